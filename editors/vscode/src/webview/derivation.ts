// A derivation: its tree, what went wrong in it, and a word on the rule in focus.
import type { Derivation, Position, Tree } from "../protocol";
import { element, prose, ruleLabel, type RuleNotes } from "./dom";
import { ProofTree } from "./tree";

const keys = "Click a judgement to select its source, or a rule to fold it. Keys: arrows, Enter, Space.";

export class DerivationView {
  readonly element = element("section", "derivation");
  private readonly tree?: ProofTree;

  constructor({ root, legend, note }: Derivation, notes: RuleNotes) {
    const explanation = element("div", "explanation");
    const explain = ({ rule }: Tree) => explanation.replaceChildren(ruleLabel(rule, notes), prose("", notes.get(rule) ?? ""));
    if (root) {
      this.tree = new ProofTree(root, notes, explain);
      this.element.append(this.tree.element, ...errorsIn(root).map((error) => prose("error", error)));
    }
    if (legend) {
      this.element.append(element("p", "legend", `where Γ = ${legend}`));
    }
    if (note) {
      this.element.append(prose("notice", note));
    }
    if (root) {
      explain(root);
      this.element.append(explanation, element("p", "keys", keys));
    }
  }

  markCursor(position: Position): void {
    this.tree?.markCursor(position);
  }
}

function errorsIn(tree: Tree): string[] {
  return [...tree.premises.flatMap(errorsIn), ...(tree.error ? [tree.error] : [])];
}
