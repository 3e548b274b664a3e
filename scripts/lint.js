// The formatters, the linters and the type checker. With --fix, it reformats the code instead.
import { execFile } from "node:child_process";
import { readdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { tidyJobs } from "./lint/tidy-jobs.js";
import { ensureNodePackages } from "./setup/node-packages.js";
import { announce, inRoot, main, run, runTool } from "./setup/shell.js";
import { ensureSystemPackages } from "./setup/system-packages.js";

const cppFiles = ["engine", "wasm-bindings/embind", "tests"].flatMap((folder) =>
  readdirSync(inRoot(folder), { recursive: true, encoding: "utf8" })
    .filter((name) => /\.(cpp|h)$/.test(name))
    .map((name) => join(folder, name)),
);

async function tidy() {
  const jobs = tidyJobs(cppFiles.filter((file) => file.endsWith(".cpp")));
  /** @type {string[]} */
  const findings = [];
  const work = async () => {
    for (let args = jobs.shift(); args; args = jobs.shift()) {
      await promisify(execFile)("clang-tidy", args, { cwd: inRoot(), maxBuffer: 2 ** 26 }).catch((error) =>
        findings.push(error.stdout || error.message),
      );
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  if (findings.length > 0) throw new Error(`clang-tidy:\n${findings.join("\n")}`);
}

main(async () => {
  await ensureSystemPackages([
    "clang-format",
    "clang-tidy",
    "clang",
    "g++",
    "cmake",
    "make",
    "libgtest-dev",
    "emscripten",
  ]);
  ensureNodePackages();
  if (process.argv.includes("--fix")) {
    run("clang-format", ["-i", ...cppFiles]);
    runTool("biome", ["check", "--write"]);
    return;
  }
  runTool("biome", ["ci", "--error-on-warnings"]);
  for (const project of ["tsconfig.json", "web/offline/tsconfig.json"]) runTool("tsc", ["--project", project]);
  run("clang-format", ["--dry-run", "--Werror", ...cppFiles]);
  await tidy();
  announce("the linters and the type checker found nothing");
});
