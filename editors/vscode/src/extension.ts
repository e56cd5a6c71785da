import * as vscode from "vscode";
import manifest from "../package.json";
import { newFile } from "./calculi";
import { Panel, targetAt } from "./panel";
import type { Target } from "./protocol";
import { run } from "./run";
import { Server } from "./server";

let server: Server;

export function activate(context: vscode.ExtensionContext): void {
  // The server would show these answers as text files. The extension has better views.
  const lensCommands: Record<string, (target: Target) => unknown> = {
    "gentzen.run": (target) => run(server, target),
    "gentzen.derivation": (target) => panel.show("derivation", target),
    "gentzen.steps": (target) => panel.show("steps", target),
  };
  server = new Server(context.extensionUri, {
    executeCommand(command, args, next): unknown {
      const own = lensCommands[command];
      if (!own) {
        return next(command, args);
      }
      const { uri, item, range, subterm } = args[0] as Target;
      return own({ uri, item, range, subterm });
    },
  });
  const panel = new Panel(context.extensionUri, server);

  const commands = {
    "gentzen.showDerivation": () => panel.show("derivation"),
    "gentzen.showSteps": () => panel.show("steps"),
    "gentzen.runAtCursor": () => {
      const editor = vscode.window.activeTextEditor;
      return editor && run(server, targetAt(editor));
    },
    "gentzen.switchRuleNames": switchRuleNames,
    "gentzen.restartServer": () => server.restart(),
    "gentzen.newFile": () => newFile(context.extensionUri),
  };
  context.subscriptions.push(
    panel,
    ...Object.entries(commands).map(([name, action]) => vscode.commands.registerCommand(name, action)),
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration("gentzen.serverPath")) {
        server.restart();
      }
    }),
  );
  server.restart();
}

export function deactivate(): Promise<void> {
  return server.stop();
}

async function switchRuleNames(): Promise<void> {
  const setting = manifest.contributes.configuration.properties["gentzen.ruleNames"];
  const settings = vscode.workspace.getConfiguration("gentzen");
  const choice = await vscode.window.showQuickPick(
    setting.enum.map((label, i) => ({ label, description: setting.enumDescriptions[i] })),
    { placeHolder: `Where to show rule names (now: ${settings.get("ruleNames", setting.default)})` },
  );
  if (choice) {
    // A workspace's value would hide a change to the user's.
    const forUser = settings.inspect("ruleNames")?.workspaceValue === undefined;
    await settings.update("ruleNames", choice.label, forUser);
  }
}
