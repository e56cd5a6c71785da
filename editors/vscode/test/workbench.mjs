// Real VS Code for the tests: code-server with the built package installed, driven
// through Chromium as a user would drive it.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { chromium } from "playwright-core";

/** How long anything may take on a busy machine. PATIENCE sets it, in seconds. */
const patience = Number(process.env.PATIENCE ?? 180) * 1000;

const here = import.meta.dirname;
export const extensionFolder = path.dirname(here);

const quietSettings = {
  "workbench.startupEditor": "none",
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "workbench.activityBar.location": "hidden",
  "workbench.colorTheme": "Light Modern",
  "workbench.preferredLightColorTheme": "Light Modern",
  "workbench.preferredDarkColorTheme": "Dark Modern",
  "workbench.editor.enablePreview": false,
  "workbench.editor.useModal": "off",
  "workbench.hover.delay": 3_600_000, // no tooltip covers a tab or spoils a picture
  "workbench.reduceMotion": "on",
  "chat.disableAIFeatures": true,
  "breadcrumbs.enabled": false,
  "editor.minimap.enabled": false,
  "editor.fontFamily": "DejaVu Sans Mono",
  "editor.fontSize": 15,
  "editor.cursorBlinking": "solid",
  "editor.quickSuggestions": { other: "off" },
  "editor.scrollBeyondLastLine": false,
  "editor.hover.above": false,
  "editor.lightbulb.enabled": "off",
  "editor.occurrencesHighlight": "off",
  "files.autoSave": "off",
  "git.enabled": false,
  "security.workspace.trust.startupPrompt": "never",
};

/** Repeats a check until it stops throwing. */
export async function eventually(check) {
  const deadline = Date.now() + patience;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) {
        throw error;
      }
      await delay(100);
    }
  }
}

/** The text of each match, with the editor's no-break and zero-width characters undone. */
export async function texts(locator) {
  return (await locator.allTextContents()).map((text) => text.replaceAll("\u00a0", " ").replace(/[\u200b-\u200d]/g, "").trim());
}

/** Waits until a locator has one match for each pattern. */
export function expectTexts(locator, patterns) {
  return eventually(async () => {
    const got = await texts(locator);
    assert.ok(got.length === patterns.length && got.every((text, i) => patterns[i].test(text)), `got ${got}, want ${patterns}`);
  });
}

function findChromium() {
  const found = (process.env.PATH ?? "")
    .split(path.delimiter)
    .flatMap((folder) => ["chromium", "chromium-browser", "google-chrome"].map((name) => path.join(folder, name)))
    .find((file) => fs.existsSync(file));
  if (!found) {
    throw new Error("the tests need chromium on PATH");
  }
  return found;
}

export class Workbench {
  home = fs.mkdtempSync(path.join(os.tmpdir(), "gentzen-vscode-"));
  folder = path.join(this.home, "lessons");

  constructor() {
    fs.cpSync(path.join(here, "../../testdata"), this.folder, { recursive: true });
  }

  async start({ trusted, settings }) {
    fs.mkdirSync(path.join(this.home, "data/User"), { recursive: true });
    fs.writeFileSync(path.join(this.home, "data/User/settings.json"), JSON.stringify({ ...quietSettings, ...settings }));
    const address = await this.startCodeServer(trusted);
    this.browser = await chromium.launch({
      executablePath: findChromium(),
      chromiumSandbox: process.getuid?.() !== 0,
      args: ["--disable-gpu", "--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
      timeout: patience,
    });
    this.page = await this.browser.newPage({
      viewport: { width: 1280, height: 520 },
      deviceScaleFactor: process.env.SCREENSHOTS ? 1.5 : 1,
      permissions: ["clipboard-read", "clipboard-write"],
    });
    this.page.setDefaultTimeout(patience);
    this.panel = this.page.frameLocator("iframe.webview").frameLocator("#active-frame");
    await this.page.goto(`${address}?folder=${encodeURIComponent(this.folder)}`);
    await this.page.getByRole("treeitem", { name: "lesson.stlc" }).waitFor();
  }

  async startCodeServer(trusted) {
    const installed = execFileSync(path.join(here, "install-code-server"), { encoding: "utf8" }).trim();
    const node = path.join(installed, "node_modules/node/bin/node");
    const config = path.join(this.home, "config.yaml");
    fs.writeFileSync(config, "auth: none\n");
    const args = [
      path.join(installed, "node_modules/code-server/out/node/entry.js"),
      `--config=${config}`,
      `--user-data-dir=${this.home}/data`,
      `--extensions-dir=${this.home}/extensions`,
    ];
    const env = { PATH: process.env.PATH, HOME: this.home, EXTENSIONS_GALLERY: "{}" };
    const vsix = path.join(extensionFolder, `build/gentzen-${process.platform}-${process.arch}.vsix`);
    execFileSync(node, [...args, "--install-extension", vsix], { env });

    const disabled = ["telemetry", "update-check", "getting-started-override", "proxy", ...(trusted ? ["workspace-trust"] : [])];
    args.push("--bind-addr=127.0.0.1:0", ...disabled.map((feature) => `--disable-${feature}`));
    // In a process group of its own, so that its children end with it.
    this.server = spawn(node, args, { env, detached: true, stdio: ["ignore", "pipe", "pipe"] });
    process.once("SIGINT", () => void this.stop().finally(() => process.exit(130)));
    let log = "";
    for (const stream of [this.server.stdout, this.server.stderr]) {
      stream.on("data", (data) => (log += data));
    }
    return eventually(() => {
      const address = /listening on (http:\S+\/)/.exec(log);
      if (!address) {
        throw new Error(`code-server has not started:\n${log}`);
      }
      return address[1];
    });
  }

  async stop() {
    await this.browser?.close();
    if (this.server?.exitCode === null) {
      process.kill(-this.server.pid, "SIGKILL");
      await once(this.server, "exit");
    }
    fs.rmSync(this.home, { recursive: true, force: true, maxRetries: 10 });
  }

  /**
   * Types into the quick input, and accepts the entry that then comes first. The input
   * closes whenever something else takes the focus, so each try starts by opening it.
   */
  async quickOpen(text, entry) {
    const timeout = 10_000;
    const input = this.page.locator(".quick-input-box input:focus");
    // Not by keys, which would go into the document if the focus moved.
    const setText = (box, value) => {
      box.value = value;
      box.dispatchEvent(new Event("input", { bubbles: true }));
    };
    await eventually(async () => {
      if (!(await input.isVisible())) {
        await this.page.locator(".command-center").click({ timeout });
      }
      await input.evaluate(setText, text, { timeout });
      await this.page.locator(".quick-input-list .focused .label-name").filter({ hasText: entry }).waitFor({ timeout });
      await input.waitFor({ timeout });
    });
    await this.page.keyboard.press("Enter");
  }

  command(title) {
    return this.quickOpen(`>${title}`, title);
  }

  /** Chooses an entry of the list that a command has opened. */
  async pick(label) {
    await this.page.locator(".quick-input-list .label-name").getByText(label, { exact: true }).click();
  }

  async open(file) {
    await this.quickOpen(file, file);
    await this.page.locator(`.monaco-editor.focused[data-uri$="${file}"] .view-line`).first().waitFor();
  }

  /** Closes every editor, the panel too, and drops their changes. */
  async closeAll() {
    await this.page.keyboard.press("Escape");
    for (let count; (count = await this.page.locator(".tab").count()) > 0; ) {
      await this.page.locator(".tab").first().click();
      await this.command("View: Revert and Close Editor");
      await this.page.locator(".tab").nth(count - 1).waitFor({ state: "detached" });
    }
  }

  /** Puts the cursor at a line and column, from 1. */
  async goTo(line, column) {
    await this.page.locator(".tab").first().click();
    await this.quickOpen(`:${line}:${column}`, `line ${line}`);
    await this.status(`Ln ${line},`).waitFor();
  }

  /** Opens the hover at the cursor, once the server has one that matches. */
  async hover(pattern) {
    await this.command("Show or Focus Hover");
    await this.page.locator(".monaco-hover").filter({ hasText: pattern }).waitFor();
  }

  async inDarkTheme(look) {
    const toggle = async (themeClass) => {
      await this.command("Preferences: Toggle between Light/Dark Themes");
      await this.page.locator(`.monaco-workbench.${themeClass}`).waitFor();
    };
    await toggle("vs-dark");
    try {
      await look();
    } finally {
      await toggle("vs");
    }
  }

  /** Plays a scene, and saves a picture of the window under build/ if it fails. */
  async watch(name, play) {
    try {
      await play();
    } catch (error) {
      await this.page.screenshot({ path: path.join(extensionFolder, "build/failures", `${name.replace(/\W+/g, "-")}.png`) });
      throw error;
    }
  }

  /** Goes back to the editor, and waits for its selection. */
  async expectSelection(description) {
    await this.page.locator(".tab").first().click();
    await this.status(description).waitFor();
  }

  line(text) {
    return this.page.locator(".view-line").filter({ hasText: text });
  }

  lens(title) {
    return this.page.locator(".codelens-decoration a").filter({ hasText: title, visible: true });
  }

  status(text) {
    return this.page.locator(".statusbar-item").filter({ hasText: text });
  }

  notification(text) {
    return this.page.locator(".notification-toast").filter({ hasText: text });
  }

  /** Saves a picture in the folder that SCREENSHOTS names, or else under build/. */
  async screenshot(name) {
    const folder = process.env.SCREENSHOTS ?? path.join(extensionFolder, "build/screenshots");
    await this.page.locator(".part.editor").screenshot({ path: path.join(folder, `${name}.png`), animations: "disabled" });
  }
}
