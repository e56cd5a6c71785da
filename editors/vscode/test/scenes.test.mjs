// What a user does with the extension, in one window of real VS Code.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { after, before, describe, test } from "node:test";
import { eventually, expectTexts, extensionFolder, texts, Workbench } from "./workbench.mjs";

const code = new Workbench();

before(async () => {
  // No run may end by itself before the test has cancelled it.
  await code.start({ trusted: true, settings: { "gentzen.timeout": 3600 } });
  await code.command("View: Toggle Primary Side Bar Visibility");
});
after(() => code.stop());

/** A test that starts with one file open, and leaves a picture behind if it fails. */
function scene(name, file, play) {
  test(name, () =>
    code.watch(name, async () => {
      await code.closeAll();
      await code.open(file);
      await play();
    }),
  );
}

const judgement = (text) => code.panel.getByRole("treeitem", { name: text }).first();
const button = (name) => code.panel.getByRole("button", { name });
const current = (part) => code.panel.locator(`[aria-current=step] ${part}`);

describe("the editor", () => {
  scene("marks an error as it is typed, and clears it when it is mended", "lesson.stlc", async () => {
    await code.goTo(8, 15);
    await code.page.keyboard.type("x");
    await code.page.locator(".squiggly-error").waitFor();
    await code.hover(/truex.*TYPING_VAR/s);
    await code.page.keyboard.press("Backspace");
    await code.page.locator(".squiggly-error").waitFor({ state: "detached" });
  });

  scene("shows a type and its rule on hover", "church.fomega", async () => {
    await code.lens("⟶").waitFor();
    await code.goTo(6, 33);
    await code.hover(/n : Nat.*T_VAR/s);
    await code.screenshot("vscode-hover");
  });

  scene("shows a quick result unasked, and renews it", "lesson.stlc", async () => {
    await code.lens("⟶ true : Bool").nth(1).waitFor();
    await code.goTo(8, 15);
    await code.page.keyboard.press("Control+Backspace");
    await code.page.keyboard.type("false");
    await code.lens("⟶ false : Bool").waitFor();
  });

  scene("runs a lens, and cancels one", "runs.disco", async () => {
    await code.lens("▶ run").nth(1).waitFor();
    await code.lens("▶ run").first().click();
    await code.lens("⟶ 50000005000000").waitFor();
    await code.lens("▶ run").click();
    await code.notification("Running").getByRole("button", { name: "Cancel" }).click();
    await code.status("The run was cancelled").waitFor();
  });

  scene("shows rule names, and switches them", "lesson.stlc", async () => {
    const hints = async () => (await texts(code.line(/^not.b.*=/)))[0].match(/TYPING_[A-Z]+?(?=TYPING|[^A-Z]|$)/g) ?? [];
    for (const [choice, check] of [
      ["all", (names) => names.includes("TYPING_FALSE") && names.includes("TYPING_IF")],
      ["off", (names) => names.length === 0],
      ["line", (names) => names.length === 1],
    ]) {
      await code.command("Gentzen: Switch Rule Names");
      await code.pick(choice);
      await eventually(async () => assert.ok(check(await hints()), `${choice} shows ${await hints()}`));
    }
  });

  scene("comments a line, and flags no symbol as confusable", "runs.disco", async () => {
    await code.lens("▶ run").first().waitFor();
    assert.equal(await code.page.locator(".unicode-highlight").count(), 0);
    await code.goTo(9, 1);
    await code.page.keyboard.press("Control+/");
    await code.line(/^--.sum.0.10000000/).waitFor();
  });

  scene("starts a new file of each calculus from its example", "lesson.stlc", async () => {
    const { languages } = JSON.parse(fs.readFileSync(path.join(extensionFolder, "package.json"))).contributes;
    for (const { aliases } of languages) {
      await code.command("Gentzen: New File from an Example");
      await code.pick(aliases[0]);
      await code.status(aliases[0]).waitFor();
      await code.page.keyboard.press("Control+End");
      await code.lens("derivation").first().waitFor();
      assert.equal(await code.page.locator(".squiggly-error").count(), 0);
    }
  });
});

describe("the derivation panel", () => {
  scene("opens from a lens, and selects the source of a judgement", "lesson.stlc", async () => {
    await code.lens("derivation").first().click();
    await judgement("twice not true : Bool").waitFor();
    await judgement("⊢ twice not :").click();
    await code.expectSelection("Ln 8, Col 10 (9 selected)");
    await judgement("⊢ true : Bool").click();
    await code.expectSelection("Ln 8, Col 15 (4 selected)");
  });

  scene("follows the cursor, a selection and typing", "lesson.stlc", async () => {
    await code.goTo(6, 1);
    await code.command("Gentzen: Show Derivation");
    await judgement("⊢ f (f x) :").waitFor();
    await code.screenshot("vscode-derivation");

    await code.goTo(3, 31);
    await expectTexts(code.panel.locator(".judgement[aria-selected]"), [/⊢ true : Bool$/]);
    await code.page.keyboard.press("End");
    await code.page.keyboard.press("Control+Shift+ArrowLeft");
    await expectTexts(code.panel.getByRole("treeitem"), [/⊢ true : Bool$/]);

    await code.page.keyboard.type("not");
    await code.panel.locator(".error").waitFor();
    await code.goTo(4, 1);
    await code.panel.getByText("Put the cursor in an item").waitFor();
  });

  scene("draws a failed premise in the theme's red", "lesson.stlc", async () => {
    await code.goTo(10, 18);
    await code.page.keyboard.press("Shift+Home");
    await code.page.keyboard.type("twice false");
    await code.command("Gentzen: Show Derivation");
    const unmet = code.panel.locator(".judgement.unmet");
    await expectTexts(unmet, [/⊢ false : \w → \w$/]);
    const colour = (node) => node.evaluate((element) => globalThis.getComputedStyle(element).color);
    const [red, green] = (await colour(unmet)).match(/\d+/g).map(Number);
    assert.ok(red > 2 * green, await colour(unmet));

    const light = await colour(judgement("⊢ twice :"));
    await code.inDarkTheme(async () => {
      await eventually(async () => assert.notEqual(await colour(judgement("⊢ twice :")), light));
      await code.screenshot("vscode-error");
    });
  });

  scene("folds and moves by keyboard and by mouse", "lesson.stlc", async () => {
    await code.lens("derivation").first().click();
    await judgement("twice not true : Bool").click();
    const shown = code.panel.getByRole("treeitem");
    const focused = code.panel.locator(".judgement:focus");
    assert.equal(await shown.count(), 5);
    await code.page.keyboard.press("ArrowUp");
    await expectTexts(focused, [/⊢ twice not :/]);
    await code.page.keyboard.press("Space");
    await eventually(async () => assert.equal(await shown.count(), 3));
    await code.page.keyboard.press("ArrowRight");
    await code.page.keyboard.press("Enter");
    await code.expectSelection("(4 selected)");
    await code.panel.locator(".folded").click();
    await eventually(async () => assert.equal(await shown.count(), 5));
  });

  scene("folds a large tree, but not the way to its failure", "runs.disco", async () => {
    const sum = (depth) => (depth === 0 ? "1" : `(${sum(depth - 1)} + ${sum(depth - 1)})`);
    await code.page.keyboard.press("Control+A");
    await code.page.keyboard.insertText(`${sum(7).replace(/1(\)*)$/, "true$1")} + 1`);
    await code.command("Gentzen: Show Derivation");
    await judgement(/⊢ true .* 𝔹/).waitFor();
    assert.ok((await code.panel.locator(".folded").count()) > 0);
  });

  scene("copies the LaTeX", "lesson.stlc", async () => {
    await code.lens("derivation").first().click();
    await button("Copy LaTeX").click();
    await code.panel.getByText("Copied").waitFor();
    assert.match(await code.page.evaluate(() => navigator.clipboard.readText()), /^\\documentclass.*\\begin\{prooftree\}.*twice/s);
  });

  scene("offers the declarative rules, and counts astral characters", "runs.disco", async () => {
    await code.goTo(17, 1);
    await code.command("Gentzen: Show Derivation");
    await button("Declarative").click();
    await judgement(/⊢ 1 \+ 2 : ℕ, by TY_/).click();
    await code.expectSelection("(5 selected)");
    await code.page.keyboard.type("7");
    await code.line(/𝔹\),.7\)/).waitFor();
  });

  scene("keeps the user's text as text, under a strict policy", "markup.numstr", async () => {
    await code.lens('"<img src=x>$(zap)"').waitFor();
    await code.lens("derivation").click();
    await judgement("<img src=x>").waitFor();
    await button("Steps").click();
    await expectTexts(current(".redex"), [/<img src=x>/]);
    assert.equal(await code.panel.locator("img").count(), 0);
    const policy = await code.panel.locator("meta[http-equiv=Content-Security-Policy]").getAttribute("content");
    assert.match(policy, /^default-src 'none'/);
    assert.doesNotMatch(policy, /unsafe|https?:|\*/);
  });
});

describe("the stepper", () => {
  scene("goes forward, back and to the end", "lesson.stlc", async () => {
    await code.lens("steps").last().click();
    await expectTexts(current(".redex"), [/^\(λb\..*\) false$/]);
    await expectTexts(current(".rule"), [/^RED_AX_APP$/]);
    await button("End").click();
    await expectTexts(current(".term"), [/^true$/]);
    await button("Back").click();
    await expectTexts(current(".rule"), [/^RED_IF_FALSE$/]);
    await code.page.keyboard.press("Home");
    await expectTexts(current(".number"), [/^0$/]);
    await code.page.keyboard.press("ArrowRight");
    await expectTexts(current(".number"), [/^1$/]);

    await code.goTo(8, 1);
    await expectTexts(current(".term"), [/^twice not true$/]);
    await button("Step →").click();
    await button("Step →").click();
    await expectTexts(current(".rule"), [/^RED_CTX_APP_ARG$/, /^RED_AX_APP$/]);
    await code.screenshot("vscode-steps");
  });

  scene("gives up seeking an end when the cursor moves on", "runs.disco", async () => {
    await code.goTo(12, 1);
    await code.command("Gentzen: Show Steps");
    await button("End").click();
    await code.panel.getByText("stepping…").waitFor();
    await code.goTo(15, 1);
    await expectTexts(current(".term"), [/^sum 0 40$/]);
  });

  scene("crosses the pages of a long trace in both directions", "runs.disco", async () => {
    const walk = async (key, from, by) => {
      for (let i = 1; i <= 30; i++) {
        await code.page.keyboard.press(key);
        await expectTexts(current(".number"), [new RegExp(`^${from + i * by}$`)]);
      }
    };
    await code.goTo(15, 1);
    await code.command("Gentzen: Show Steps");
    await current(".term").click();
    await walk("ArrowRight", 0, 1);
    await code.page.keyboard.press("End");
    await expectTexts(current(".term"), [/^820$/]);
    await walk("ArrowLeft", Number(await current(".number").textContent()), -1);
  });
});
