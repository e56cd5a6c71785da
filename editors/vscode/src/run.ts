import { setTimeout as delay } from "node:timers/promises";
import * as vscode from "vscode";
import type { Target } from "./protocol";
import { type Server, wasInterrupted } from "./server";
import { messageOf, withoutLinks } from "./text";

/** A run that takes longer gets a notification with a Cancel button. */
const quickMilliseconds = 300;

/** Runs an item. The server puts the result in its lens. */
export async function run(server: Server, target: Target): Promise<void> {
  const source = new vscode.CancellationTokenSource();
  const running = server.execute("gentzen.run", target, source.token).then(
    (result) => tell(result?.title ?? "There is nothing to run here."),
    (error) => {
      if (wasInterrupted(error)) {
        tell("The run was cancelled.");
      } else {
        void vscode.window.showErrorMessage(withoutLinks(messageOf(error)));
      }
    },
  );
  if ((await Promise.race([running, delay(quickMilliseconds, "slow")])) === "slow") {
    const options = { location: vscode.ProgressLocation.Notification, title: "Running…", cancellable: true };
    await vscode.window.withProgress(options, (_, button) => {
      button.onCancellationRequested(() => source.cancel());
      return running;
    });
  }
  source.dispose();
}

function tell(text: string): void {
  vscode.window.setStatusBarMessage(text, 10_000);
}
