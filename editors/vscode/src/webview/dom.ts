import type { FromWebview } from "../messages";

declare function acquireVsCodeApi(): { postMessage(message: FromWebview): void };
const host = acquireVsCodeApi();

export function send(message: FromWebview): void {
  host.postMessage(message);
}

/** Makes an element. Strings become text nodes, so no text is ever read as HTML. */
export function element<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[K] {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

export function button(label: string, tooltip: string, action: () => void): HTMLButtonElement {
  const made = element("button", "", label);
  made.title = tooltip;
  made.addEventListener("click", action);
  return made;
}

/** The explanation of each rule, by its name. */
export type RuleNotes = Map<string, string>;

export function ruleLabel(name: string, notes: RuleNotes): HTMLElement {
  const label = element("span", "rule", name);
  label.title = notes.get(name) ?? "";
  return label;
}

/** Takes the action for a plain key, and leaves every other key to VS Code. */
export function handleKey(event: KeyboardEvent, actions: Record<string, () => void>): void {
  const action = actions[event.key];
  if (action && !event.altKey && !event.ctrlKey && !event.metaKey && !event.defaultPrevented) {
    event.preventDefault();
    action();
  }
}

/** A message of the server's, which has code between backquotes. */
export function prose(className: string, text: string): HTMLElement {
  return element("p", className, ...text.split("`").map((part, i) => (i % 2 === 1 ? element("code", "", part) : part)));
}
