// The grammars, run by VS Code's own tokenizer.
import assert from "node:assert/strict";
import fs from "node:fs";
import { createRequire } from "node:module";
import { test } from "node:test";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";
import { grammar } from "../scripts/languages.mjs";

await oniguruma.loadWASM(fs.readFileSync(createRequire(import.meta.url).resolve("vscode-oniguruma/release/onig.wasm")));
const registry = new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async (scope) => grammar(scope.replace("source.", "")),
});

/** Each highlighted piece of a line, with the first part of its scope. */
async function highlight(calculus, line) {
  const { tokens } = (await registry.loadGrammar(`source.${calculus}`)).tokenizeLine(line, textmate.INITIAL);
  return tokens
    .filter(({ scopes }) => scopes.length > 1)
    .map(({ startIndex, endIndex, scopes }) => `${scopes.at(-1).split(".")[0]}‹${line.slice(startIndex, endIndex)}›`)
    .join(" ");
}

for (const [calculus, line, want] of [
  ["stlc", "λiffy. if' x1 true", "storage‹λ› constant‹true›"],
  ["stlc", "#type ?goal -- if", "keyword‹#type› variable‹?goal› comment‹-- if›"],
  ["stlc", "{- a {- b -} if -} if", "comment‹{-› comment‹ a › comment‹{-› comment‹ b › comment‹-}› comment‹ if › comment‹-}› keyword‹if›"],
  ["fomega", "Λa. forall true", "storage‹Λ› keyword‹forall›"],
  ["disco", "{-1 if 3x", "keyword‹-› constant‹1› keyword‹if› constant‹3›"],
  ["disco", "{? 𝔹 ?}", "keyword‹{?› support‹𝔹› keyword‹?}›"],
  ["numstr", String.raw`len("\"--") if`, String.raw`support‹len› string‹"› constant‹\"› string‹--› string‹"›`],
  ["generic", "ifNothing[Bool](nothing)", "keyword‹ifNothing› support‹Bool› constant‹nothing›"],
]) {
  test(`${calculus} highlights ${line}`, async () => assert.equal(await highlight(calculus, line), want));
}
