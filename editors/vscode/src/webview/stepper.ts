// The steps of a term, one at a time, under the steps that led there.
import { lastStep, pageSize } from "../messages";
import type { Step, Trace } from "../protocol";
import { button, element, handleKey, prose, ruleLabel, type RuleNotes, send } from "./dom";
import { ProofTree } from "./tree";

/** How many earlier steps stay in sight. */
const historyLength = 8;

export class Stepper {
  readonly element = element("section", "stepper");
  private readonly list = element("ol", "terms");
  private readonly detail = element("div", "detail");
  private readonly counter = element("span", "counter");
  private readonly backward = [
    button("⇤ Start", "To the start (Home)", () => this.goTo(0)),
    button("← Back", "One step back (Left)", () => this.goTo(this.taken - 1)),
  ];
  private readonly forward = [
    button("Step →", "One step forward (Right)", () => this.goTo(this.taken + 1)),
    button("End ⇥", "To the end (End)", () => this.goTo(lastStep)),
  ];

  /** The steps that the server has sent, by the number of steps before each. */
  private readonly steps = new Map<number, Step>();
  private end?: { taken: number; term: string; trace: Trace };
  private taken = 0;

  constructor(
    first: Trace,
    private readonly notes: RuleNotes,
  ) {
    this.counter.role = "status";
    this.element.append(element("div", "controls", ...this.backward, ...this.forward, this.counter), this.list, this.detail);
    this.addPage(first, 0);
  }

  /** Takes in a page, and goes to the step that it was fetched for. */
  addPage(trace: Trace, show: number): void {
    for (const step of trace.steps) {
      this.steps.set(step.number - 1, step);
    }
    const last = trace.steps.at(-1);
    if (trace.ending !== "more") {
      this.end = { taken: last?.number ?? this.taken, term: last?.term ?? trace.start, trace };
    }
    this.taken = Math.min(show, last?.number ?? this.taken);
    this.draw();
  }

  onKey(event: KeyboardEvent): void {
    handleKey(event, {
      Home: () => this.goTo(0),
      ArrowLeft: () => this.goTo(this.taken - 1),
      ArrowRight: () => this.goTo(this.taken + 1),
      End: () => this.goTo(lastStep),
    });
  }

  private goTo(wanted: number): void {
    const taken = Math.max(0, Math.min(wanted, this.end?.taken ?? lastStep));
    if (this.steps.has(taken) || taken === this.end?.taken) {
      this.taken = taken;
      this.draw();
    } else {
      this.counter.textContent = "stepping…";
      send({ type: "page", skip: taken < this.taken ? Math.max(0, taken + 1 - pageSize) : taken, show: taken });
    }
  }

  private draw(): void {
    const { taken, end } = this;
    const step = this.steps.get(taken);
    const current = step ? this.stepRow(step) : termRow(taken, end?.term ?? "");
    current.ariaCurrent = "step";
    this.list.replaceChildren(...this.history().map((earlier) => this.stepRow(earlier)), current);

    if (step?.derivation) {
      this.detail.replaceChildren(element("h2", "", "Why it steps"), new ProofTree(step.derivation, this.notes).element);
    } else {
      this.detail.replaceChildren(step || !end ? "" : prose(end.trace.ending === "value" ? "ending" : "ending error", end.trace.note));
    }

    this.counter.textContent = end ? `${taken} of ${end.taken} steps` : `${taken} steps so far`;
    // Unlike `disabled`, this lets a button keep the focus.
    this.backward.forEach((control) => (control.ariaDisabled = String(taken === 0)));
    this.forward.forEach((control) => (control.ariaDisabled = String(taken === end?.taken)));
    // After the tree has been laid out, show as much of it as leaves the term in sight.
    requestAnimationFrame(() =>
      requestAnimationFrame(() => [this.detail, current].forEach((part) => part.scrollIntoView({ block: "nearest" }))),
    );
  }

  private history(): Step[] {
    const earlier: Step[] = [];
    for (let step; earlier.length < historyLength && (step = this.steps.get(this.taken - earlier.length - 1)); ) {
      earlier.unshift(step);
    }
    return earlier;
  }

  private stepRow({ number, from, rules }: Step): HTMLElement {
    const row = termRow(number - 1, from.before, element("mark", "redex", from.redex), from.after);
    row.append(element("div", "rules", "⟶", ...rules.map((rule) => ruleLabel(rule, this.notes))));
    return row;
  }
}

function termRow(taken: number, ...term: (Node | string)[]): HTMLElement {
  return element("li", "", element("span", "number", String(taken)), element("code", "term", ...term));
}
