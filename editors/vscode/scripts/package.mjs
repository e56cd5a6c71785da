// Builds build/gentzen-TARGET.vsix, with the server inside, for each target named:
// all six by default, or "host" for this machine's.
import { createVSIX } from "@vscode/vsce";
import esbuild from "esbuild";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { calculi, configuration, grammar } from "./languages.mjs";

const systems = { linux: "linux", darwin: "darwin", win32: "windows" };
const processors = { x64: "amd64", arm64: "arm64" };
const allTargets = Object.keys(systems).flatMap((system) => Object.keys(processors).map((cpu) => `${system}-${cpu}`));

const repository = path.resolve(import.meta.dirname, "../../..");
process.chdir(path.dirname(import.meta.dirname));

function write(file, text) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, text);
}

async function buildShared() {
  fs.rmSync("dist", { recursive: true, force: true });
  const options = { bundle: true, minify: true, target: "es2022", outdir: "dist" };
  await esbuild.build({ ...options, entryPoints: ["src/extension.ts"], platform: "node", external: ["vscode"] });
  await esbuild.build({ ...options, entryPoints: ["src/webview/main.ts", "src/webview/main.css"], entryNames: "webview" });
  for (const calculus of calculi) {
    write(`dist/languages/${calculus}.tmLanguage.json`, JSON.stringify(grammar(calculus)));
    write(`dist/languages/${calculus}.configuration.json`, JSON.stringify(configuration(calculus)));
    write(`dist/examples/${calculus}`, example(calculus));
  }
}

/** The tour of a calculus, or else its first example that needs no other file. */
function example(calculus) {
  const folder = path.join(repository, "testdata/examples");
  const files = fs.readdirSync(folder).filter((file) => file.endsWith(`.${calculus}`));
  const text = [...files.filter((file) => file.startsWith("tour.")), ...files.sort()]
    .map((file) => fs.readFileSync(path.join(folder, file), "utf8"))
    .find((text) => !/^import\b/m.test(text));
  if (text === undefined) {
    throw new Error(`${folder} has no .${calculus} file without an import`);
  }
  return text;
}

async function buildPackage(target) {
  const [system, processor] = target.split("-");
  fs.rmSync("dist/server", { recursive: true, force: true });
  // Given a folder, Go names the binary itself, with .exe for Windows.
  execFileSync("go", ["build", "-trimpath", "-ldflags=-s -w", "-o", path.resolve("dist/server") + path.sep, "./cmd/gentzen"], {
    cwd: repository,
    env: { ...process.env, CGO_ENABLED: "0", GOOS: systems[system], GOARCH: processors[processor] },
    stdio: "inherit",
  });
  fs.mkdirSync("build", { recursive: true });
  await createVSIX({
    target,
    packagePath: `build/gentzen-${target}.vsix`,
    dependencies: false, // esbuild has bundled them
    allowMissingRepository: true,
    skipLicense: true,
  });
}

const named = process.argv.slice(2).map((target) => (target === "host" ? `${process.platform}-${process.arch}` : target));
const unknown = named.find((target) => !allTargets.includes(target));
if (unknown !== undefined) {
  console.error(`unknown target ${unknown}: choose from host, ${allTargets.join(", ")}`);
  process.exit(2);
}
await buildShared();
for (const target of named.length > 0 ? named : allTargets) {
  await buildPackage(target);
}
