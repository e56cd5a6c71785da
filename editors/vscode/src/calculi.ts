import * as vscode from "vscode";
import manifest from "../package.json";

const languages = manifest.contributes.languages;

/** The documents that the server is given. */
export const documentSelector = languages.map(({ id }) => ({ language: id }));

export function isCalculus(document: vscode.TextDocument): boolean {
  return languages.some(({ id }) => id === document.languageId);
}

/** Asks for a calculus, and opens its example as an untitled document. */
export async function newFile(extension: vscode.Uri): Promise<void> {
  const choice = await vscode.window.showQuickPick(
    languages.map(({ id, aliases }) => ({ id, label: aliases[0] ?? id, description: `.${id}` })),
    { placeHolder: "Choose a calculus", matchOnDescription: true },
  );
  if (choice) {
    const example = await vscode.workspace.fs.readFile(vscode.Uri.joinPath(extension, "dist", "examples", choice.id));
    const content = Buffer.from(example).toString();
    await vscode.window.showTextDocument(await vscode.workspace.openTextDocument({ language: choice.id, content }));
  }
}
