// Choosing, losing and restarting the server, in a workspace that starts untrusted.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { after, before, test } from "node:test";
import { eventually, extensionFolder, Workbench } from "./workbench.mjs";

const code = new Workbench();

// A server that the workspace names. It notes the id of each process that serves.
const wrapper = path.join(code.home, "wrapper");
const starts = () => fs.readFileSync(`${wrapper}.starts`, "utf8").split("\n").filter(Boolean).map(Number);

function nameServer(file) {
  fs.mkdirSync(path.join(code.folder, ".vscode"), { recursive: true });
  fs.writeFileSync(path.join(code.folder, ".vscode/settings.json"), JSON.stringify({ "gentzen.serverPath": file }));
}

let lastNumber = 100;

/** Shows that some server answers, by a value that no earlier test has asked for. */
async function expectAnswer() {
  lastNumber++;
  await code.goTo(1, 1);
  await code.page.keyboard.press("Control+A");
  await code.page.keyboard.type(String(lastNumber));
  await code.lens(`[${lastNumber}]`).waitFor();
}

before(async () => {
  const script = `#!/bin/sh\n[ "$1" = lsp ] && echo $$ >>"$0.starts"\nexec "$0.real" "$@"\n`;
  fs.writeFileSync(wrapper, script, { mode: 0o755 });
  fs.writeFileSync(`${wrapper}.starts`, "");
  fs.symlinkSync(path.join(extensionFolder, "dist/server/gentzen"), `${wrapper}.real`);
  nameServer(wrapper);
  await code.start({ trusted: false });
  await code.open("markup.numstr");
});
after(() => code.stop());

const scene = (name, play) => test(name, () => code.watch(name, play));

scene("an untrusted workspace cannot choose the server", async () => {
  await code.status("Restricted Mode").waitFor();
  await expectAnswer();
  assert.deepEqual(starts(), []);
});

scene("a trusted workspace can", async () => {
  await code.command("Workspaces: Manage Workspace Trust");
  await code.page.getByRole("button", { name: /^Trust\b/ }).first().click();
  await eventually(() => assert.equal(starts().length, 1));
  await expectAnswer();
});

scene("the restart command replaces the server", async () => {
  await code.command("Gentzen: Restart Server");
  await eventually(() => assert.equal(starts().length, 2));
  await eventually(() => assert.throws(() => process.kill(starts()[0], 0), { code: "ESRCH" }));
  await expectAnswer();
});

scene("a crash gets a message with a way back", async () => {
  process.kill(starts().at(-1), "SIGKILL");
  await code.notification("server has stopped").getByRole("button", { name: "Restart" }).click();
  await expectAnswer();
});

scene("a missing server gets a message that names the setting", async () => {
  nameServer(path.join(code.home, "nowhere"));
  await code.notification(/nowhere: there is no such file.*gentzen\.serverPath/).waitFor();
  nameServer("");
  await expectAnswer();
});
