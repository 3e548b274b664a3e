// The formatters, the linters and the type checker. With --fix, it reformats the code instead.
import { cppFilesIn, EMBIND } from "./build/cpp-sources.js";
import { tidyJobs } from "./lint/tidy-jobs.js";
import { ensureNodePackages } from "./setup/node-packages.js";
import { announce, main, run, runAll, runTool } from "./setup/shell.js";
import { ensureSystemPackages } from "./setup/system-packages.js";

const cppFiles = cppFilesIn(["engine", EMBIND, "tests"]);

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
  await runAll("clang-tidy", tidyJobs(cppFiles));
  announce("the linters and the type checker found nothing");
});
