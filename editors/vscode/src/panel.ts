// The panel beside the editor. It asks the server about the term at the cursor, and
// leaves the drawing to src/webview.
import { randomUUID } from "node:crypto";
import * as vscode from "vscode";
import { isCalculus } from "./calculi";
import { type FromWebview, type Mode, pageSize, type ToWebview } from "./messages";
import type { Position, Range, Rule, Target, View, ViewOptions } from "./protocol";
import { type Server, wasInterrupted } from "./server";
import { messageOf } from "./text";

const titles = { derivation: "Derivation", steps: "Steps" };
const firstPage = { steps: pageSize, derive: true };

/** A view, and what it was made from. */
interface Shown {
  document: vscode.TextDocument;
  target: Target;
  view: View;
}

export class Panel {
  private panel?: vscode.WebviewPanel;
  private mode: Mode = "derivation";
  private declarative = false;
  /** The editor that the panel follows, also while the panel has the focus. */
  private editor?: vscode.TextEditor;
  private shown?: Shown;
  /** The target of a lens, until it is shown. A click on one leaves the cursor where it was. */
  private clicked?: Target;
  /** The selection that the panel made last, which it must not follow. */
  private ownSelection?: vscode.Selection;
  /** Cancels the requests for one view when the next is asked for. */
  private requests = new vscode.CancellationTokenSource();
  private readonly rules = new Map<string, Rule[]>();
  private readonly listeners: vscode.Disposable;

  constructor(
    private readonly extension: vscode.Uri,
    private readonly server: Server,
  ) {
    this.follow(vscode.window.activeTextEditor);
    this.listeners = vscode.Disposable.from(
      vscode.window.onDidChangeActiveTextEditor((editor) => this.follow(editor)),
      vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => {
        if (textEditor === this.editor) {
          this.clicked = undefined;
          this.follow(textEditor);
        }
      }),
      vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (document === this.editor?.document && contentChanges.length > 0) {
          this.refresh();
        }
      }),
      vscode.workspace.onDidChangeConfiguration((change) => {
        if (change.affectsConfiguration("gentzen")) {
          this.refresh();
        }
      }),
      server.onDidStart(() => this.refresh()),
    );
  }

  dispose(): void {
    this.listeners.dispose();
    this.panel?.dispose();
  }

  /** Opens the panel on the target of a lens or a code action, or else on the cursor. */
  show(mode: Mode, target?: Target): void {
    this.mode = mode;
    this.clicked = target;
    if (this.panel) {
      this.panel.reveal(undefined, true);
      this.refresh();
    } else {
      this.open();
    }
  }

  private open(): void {
    const folder = vscode.Uri.joinPath(this.extension, "dist");
    const panel = vscode.window.createWebviewPanel(
      "gentzen",
      titles[this.mode],
      { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true },
      { enableScripts: true, localResourceRoots: [folder], retainContextWhenHidden: true },
    );
    panel.webview.html = page(panel.webview, folder);
    panel.webview.onDidReceiveMessage((message: FromWebview) => this.receive(message));
    panel.onDidDispose(() => {
      this.requests.cancel();
      this.panel = this.shown = undefined;
      this.declarative = false;
    });
    this.panel = panel;
  }

  private follow(editor: vscode.TextEditor | undefined): void {
    if (!editor || !isCalculus(editor.document)) {
      return;
    }
    this.editor = editor;
    if (this.ownSelection?.isEqual(editor.selection) && this.isCurrent(editor)) {
      return;
    }
    this.ownSelection = undefined;
    if (this.showsItemAtCursor(editor)) {
      this.post({ type: "cursor", position: toProtocol(editor.selection.active) });
    } else {
      this.refresh();
    }
  }

  private isCurrent({ document }: vscode.TextEditor): boolean {
    return this.shown?.document === document && this.shown.view.version === document.version;
  }

  private showsItemAtCursor(editor: vscode.TextEditor): boolean {
    const { shown } = this;
    return (
      shown?.target.item !== undefined &&
      this.isCurrent(editor) &&
      editor.selection.isEmpty &&
      toCode(shown.view.range).contains(editor.selection)
    );
  }

  private refresh(): void {
    if (!this.panel) {
      return;
    }
    this.panel.title = titles[this.mode];
    this.shown = undefined;
    this.post({ type: "busy" });
    const cancel = this.renewRequests();
    this.load(cancel).catch((error) => {
      if (!cancel.isCancellationRequested) {
        this.clicked = undefined;
        this.post({ type: "notice", mode: this.mode, text: messageOf(error) });
      }
    });
  }

  private async load(cancel: vscode.CancellationToken): Promise<void> {
    const { editor, mode } = this;
    if (!editor || editor.document.isClosed) {
      throw new Error("Open a file of one of the calculi.");
    }
    const asked = this.clicked?.uri === editor.document.uri.toString() ? this.clicked : targetAt(editor);
    const view = await this.ask(asked, { format: "json", ...(mode === "steps" && firstPage) }, cancel);
    const rules = await this.rulesOf(view.calculus, cancel);
    if (cancel.isCancellationRequested) {
      return;
    }
    const wholeItem = !asked.range || (toCode(asked.range).isEmpty && !asked.subterm);
    this.shown = { document: editor.document, target: wholeItem ? { uri: asked.uri, item: view.item } : asked, view };
    this.post({ type: "view", mode, view, rules });
    if (asked === this.clicked && !this.showsItemAtCursor(editor) && wholeItem) {
      const { start } = toCode(view.range);
      this.select(new vscode.Range(start, start));
    } else {
      this.post({ type: "cursor", position: toProtocol(editor.selection.active) });
    }
    this.clicked = undefined;
  }

  private async ask(target: Target, options: ViewOptions, cancel: vscode.CancellationToken): Promise<View> {
    const declarative = this.mode === "derivation" && this.declarative;
    const view = await this.server.execute(`gentzen.${this.mode}`, { ...target, ...options, declarative }, cancel);
    if (!view) {
      throw new Error(`Put the cursor in an item, or select a term, to see its ${this.mode}.`);
    }
    return view;
  }

  private async rulesOf(calculus: string, cancel: vscode.CancellationToken): Promise<Rule[]> {
    const rules =
      this.rules.get(calculus) ?? (await this.server.execute("gentzen.rules", { calculus, format: "json" }, cancel)).rules ?? [];
    this.rules.set(calculus, rules);
    return rules;
  }

  private async receive(message: FromWebview): Promise<void> {
    try {
      switch (message.type) {
        case "ready":
          return this.refresh();
        case "mode":
          this.mode = message.mode;
          return this.refresh();
        case "declarative":
          this.declarative = message.on;
          return this.refresh();
        case "select":
          return this.select(toCode(message.range));
        case "page":
          return await this.turnPage(message.skip, message.show);
        case "copy":
          return await this.copyLatex();
      }
    } catch (error) {
      if (!wasInterrupted(error)) {
        this.post({ type: "status", text: messageOf(error) });
      }
    }
  }

  private select(range: vscode.Range): void {
    if (this.editor && this.isCurrent(this.editor)) {
      this.editor.selection = this.ownSelection = new vscode.Selection(range.start, range.end);
      this.editor.revealRange(range, vscode.TextEditorRevealType.InCenterIfOutsideViewport);
    }
  }

  private async turnPage(skip: number, show: number): Promise<void> {
    if (this.shown) {
      const cancel = this.renewRequests();
      const { trace } = await this.ask(this.shown.target, { format: "json", ...firstPage, skip }, cancel);
      if (trace && !cancel.isCancellationRequested) {
        this.post({ type: "page", trace, show });
      }
    }
  }

  private async copyLatex(): Promise<void> {
    if (this.shown) {
      const { text } = await this.ask(this.shown.target, { format: "latex" }, this.requests.token);
      await vscode.env.clipboard.writeText(text ?? "");
      this.post({ type: "status", text: "Copied the LaTeX." });
    }
  }

  private renewRequests(): vscode.CancellationToken {
    this.requests.cancel();
    this.requests = new vscode.CancellationTokenSource();
    return this.requests.token;
  }

  private post(message: ToWebview): void {
    void this.panel?.webview.postMessage(message);
  }
}

/** The item at the cursor, or the selected term. */
export function targetAt({ document, selection }: vscode.TextEditor): Target {
  return { uri: document.uri.toString(), range: { start: toProtocol(selection.start), end: toProtocol(selection.end) } };
}

function toProtocol({ line, character }: vscode.Position): Position {
  return { line, character };
}

function toCode({ start, end }: Range): vscode.Range {
  return new vscode.Range(start.line, start.character, end.line, end.character);
}

/** The page may load the extension's own script and style sheet, and nothing else. */
function page(webview: vscode.Webview, folder: vscode.Uri): string {
  const nonce = randomUUID();
  const file = (name: string) => webview.asWebviewUri(vscode.Uri.joinPath(folder, name)).toString();
  const policy = `default-src 'none'; style-src 'nonce-${nonce}'; script-src 'nonce-${nonce}'; base-uri 'none'; form-action 'none'`;
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<link rel="stylesheet" nonce="${nonce}" href="${file("webview.css")}">
</head>
<body><script nonce="${nonce}" src="${file("webview.js")}"></script></body>
</html>`;
}
