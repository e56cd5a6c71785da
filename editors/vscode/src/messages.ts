// What the panel and its webview say to each other.
import type { Position, Range, Rule, Trace, View } from "./protocol";

export type Mode = "derivation" | "steps";

export type ToWebview =
  | { type: "busy" }
  | { type: "view"; mode: Mode; view: View; rules: Rule[] }
  | { type: "notice"; mode: Mode; text: string }
  | { type: "cursor"; position: Position }
  | { type: "page"; trace: Trace; show: number }
  | { type: "status"; text: string };

export type FromWebview =
  | { type: "ready" }
  | { type: "mode"; mode: Mode }
  | { type: "declarative"; on: boolean }
  | { type: "select"; range: Range }
  | { type: "page"; skip: number; show: number }
  | { type: "copy" };

/** The steps in one page of a trace. */
export const pageSize = 25;

/** A step beyond every trace's end. To skip this far gives the last page. */
export const lastStep = 2 ** 31 - 1;
