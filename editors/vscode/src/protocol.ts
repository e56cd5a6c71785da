// The parts of the server's commands that the extension uses. See docs/protocol.md.

export interface Position {
  line: number;
  character: number;
}

export interface Range {
  start: Position;
  end: Position;
}

/** An item, by its anchor or by an empty range, or else a subterm. */
export interface Target {
  uri: string;
  item?: string;
  range?: Range;
  subterm?: boolean;
}

export interface ViewOptions {
  format: "json" | "latex";
  fragment?: boolean;
  declarative?: boolean;
  skip?: number;
  steps?: number;
  derive?: boolean;
}

export interface View {
  calculus: string;
  version: number;
  item: string;
  range: Range;
  source: string;
  text?: string;
  derivation?: Derivation;
  trace?: Trace;
}

export interface Derivation {
  root?: Tree;
  legend?: string;
  hasDeclarative?: true;
  note?: string;
}

export interface Tree {
  rule: string;
  judgement: string;
  brief: string;
  premises: Tree[];
  conditions?: string[];
  range?: Range;
  error?: string;
  unmet?: string;
  cut?: true;
}

export interface Trace {
  start: string;
  steps: Step[];
  ending: "value" | "more" | "loop" | "error";
  note: string;
}

export interface Step {
  number: number;
  from: { before: string; redex: string; after: string };
  term: string;
  rules: string[];
  derivation?: Tree;
}

export interface Rule {
  name: string;
  note: string;
}

/** The argument and the result of each command. */
export interface Commands {
  "gentzen.run": [Target, { title: string } | null];
  "gentzen.derivation": [Target & ViewOptions, View | null];
  "gentzen.steps": [Target & ViewOptions, View | null];
  "gentzen.rules": [{ calculus: string; format: "json" }, { rules?: Rule[] }];
}
