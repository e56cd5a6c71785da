// The panel's page: a toolbar, and under it a derivation, a stepper or a notice.
import type { Mode, ToWebview } from "../messages";
import type { Rule, View } from "../protocol";
import { DerivationView } from "./derivation";
import { button, element, prose, send } from "./dom";
import { Stepper } from "./stepper";

const tabs = {
  derivation: button("Derivation", "The proof tree of the term", () => send({ type: "mode", mode: "derivation" })),
  steps: button("Steps", "The evaluation of the term", () => send({ type: "mode", mode: "steps" })),
};
const declarative = button("Declarative", "Use the declarative rules", () => {
  const on = declarative.ariaPressed !== "true";
  declarative.ariaPressed = String(on);
  send({ type: "declarative", on });
});
const copy = button("Copy LaTeX", "Copy this as a LaTeX document", () => send({ type: "copy" }));
const status = element("span", "status");
const main = element("main", "");

let content: DerivationView | Stepper | undefined;

function setMode(mode: Mode, view?: View): void {
  for (const [name, tab] of Object.entries(tabs)) {
    tab.ariaPressed = String(name === mode);
  }
  declarative.hidden = !view?.derivation?.hasDeclarative;
  copy.hidden = !view;
  status.textContent = "";
  main.ariaBusy = null;
}

function showView({ source, derivation, trace }: View, rules: Rule[]): void {
  const notes = new Map(rules.map(({ name, note }) => [name, note]));
  content = trace ? new Stepper(trace, notes) : new DerivationView(derivation ?? {}, notes);
  main.replaceChildren(element("pre", "source", source), content.element);
}

function receive(message: ToWebview): void {
  switch (message.type) {
    case "busy":
      main.ariaBusy = "true";
      break;
    case "view":
      setMode(message.mode, message.view);
      showView(message.view, message.rules);
      break;
    case "notice":
      setMode(message.mode);
      content = undefined;
      main.replaceChildren(prose("notice", message.text));
      break;
    case "cursor":
      if (content instanceof DerivationView) {
        content.markCursor(message.position);
      }
      break;
    case "page":
      if (content instanceof Stepper) {
        content.addPage(message.trace, message.show);
      }
      break;
    case "status":
      status.textContent = message.text;
      break;
  }
}

status.role = "status";
declarative.ariaPressed = "false";
declarative.hidden = copy.hidden = true;
document.body.append(element("header", "", element("nav", "", tabs.derivation, tabs.steps), status, declarative, copy), main);

window.addEventListener("message", (event: MessageEvent<ToWebview>) => receive(event.data));
document.addEventListener("keydown", (event) => {
  if (content instanceof Stepper) {
    content.onKey(event);
  }
});
send({ type: "ready" });
