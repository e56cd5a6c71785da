// The server's process: finding it, starting it, and saying what to do when it fails.
import { execFile } from "node:child_process";
import { randomUUID } from "node:crypto";
import { promisify } from "node:util";
import * as vscode from "vscode";
import {
  CloseAction,
  ErrorAction,
  ExecuteCommandRequest,
  LanguageClient,
  LSPErrorCodes,
  type Middleware,
  ResponseError,
} from "vscode-languageclient/node";
import { documentSelector } from "./calculi";
import type { Commands } from "./protocol";
import { messageOf, withoutLinks } from "./text";

export class Server {
  private readonly log = vscode.window.createOutputChannel("Gentzen", { log: true });
  private readonly started = new vscode.EventEmitter<void>();
  readonly onDidStart = this.started.event;
  /** The latest start. Each waits for the one before, so only one server ever runs. */
  private client: Promise<LanguageClient | undefined> = Promise.resolve(undefined);

  constructor(
    private readonly extension: vscode.Uri,
    private readonly middleware: Middleware,
  ) {}

  restart(): void {
    this.client = this.stop().then(() => this.start());
  }

  async stop(): Promise<void> {
    const client = await this.client;
    if (client?.isRunning()) {
      await client.dispose().catch((error) => this.log.warn(messageOf(error)));
    }
  }

  async execute<C extends keyof Commands>(
    command: C,
    argument: Commands[C][0],
    cancel: vscode.CancellationToken,
  ): Promise<Commands[C][1]> {
    const client = await this.client;
    if (!client?.isRunning()) {
      throw new Error("The server is not running. Use the command “Gentzen: Restart Server”.");
    }
    // With a token of ours, the server adds no progress indicator to the caller's.
    const params = { command, arguments: [argument], workDoneToken: randomUUID() };
    return (await client.sendRequest(ExecuteCommandRequest.type, params, cancel)) as Commands[C][1];
  }

  private async start(): Promise<LanguageClient | undefined> {
    const configured = vscode.workspace.getConfiguration("gentzen").get("serverPath", "");
    const binary = process.platform === "win32" ? "gentzen.exe" : "gentzen";
    const command = configured || vscode.Uri.joinPath(this.extension, "dist", "server", binary).fsPath;
    // Not the workspace, or an untrusted one could supply the file that a relative path names.
    const options = { cwd: this.extension.fsPath };
    try {
      // A trial run fails with a clearer cause than the client's own start does.
      const { stdout } = await promisify(execFile)(command, ["version"], { ...options, timeout: 30_000 });
      if (!stdout.startsWith("gentzen")) {
        throw new Error("it is some other program");
      }
      const client = this.newClient(command, options);
      await client.start();
      this.started.fire();
      return client;
    } catch (error) {
      this.log.error(messageOf(error));
      const cause = (error as NodeJS.ErrnoException).code === "ENOENT" ? "there is no such file" : messageOf(error);
      const remedy = configured
        ? "Correct the setting gentzen.serverPath, or clear it to use the server inside the extension."
        : `Install the extension's package for ${process.platform}-${process.arch}, or name a binary in the setting gentzen.serverPath.`;
      void this.report(`Gentzen cannot start ${command}: ${cause}. ${remedy}`, "Open Settings", () =>
        vscode.commands.executeCommand("workbench.action.openSettings", "gentzen.serverPath"),
      );
      return undefined;
    }
  }

  private newClient(command: string, options: { cwd: string }): LanguageClient {
    const closed = () => {
      const message = "The Gentzen server has stopped. Restart it; if it stops again, its log may say why.";
      void this.report(message, "Restart", () => this.restart());
      return { action: CloseAction.DoNotRestart, handled: true };
    };
    return new LanguageClient(
      "gentzen",
      "Gentzen",
      { command, args: ["lsp"], options },
      {
        documentSelector,
        outputChannel: this.log,
        middleware: this.middleware,
        initializationOptions: vscode.workspace.getConfiguration("gentzen"),
        synchronize: { configurationSection: "gentzen" },
        errorHandler: { closed, error: () => ({ action: ErrorAction.Continue, handled: true }) },
      },
    );
  }

  private async report(message: string, remedy: string, apply: () => unknown): Promise<void> {
    const choice = await vscode.window.showErrorMessage(withoutLinks(message), remedy, "Show Log");
    if (choice === remedy) {
      apply();
    } else if (choice) {
      this.log.show();
    }
  }
}

/** Whether a command ended because the user cancelled it or edited its item. */
export function wasInterrupted(error: unknown): boolean {
  return (
    error instanceof ResponseError &&
    (error.code === LSPErrorCodes.RequestCancelled || error.code === LSPErrorCodes.ContentModified)
  );
}
