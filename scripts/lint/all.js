// The formatters, the linters and the type checker, side by side.
import { cppFilesIn, EMBIND } from "../build/cpp-sources.js";
import { ensureNodePackages } from "../setup/node-packages.js";
import { announce, run, runAll, runTool, together } from "../setup/shell.js";
import { ensureSystemPackages } from "../setup/system-packages.js";
import { tidyJobs } from "./tidy-jobs.js";

/** @type {Parameters<typeof ensureSystemPackages>[0]} */
export const LINT_PACKAGES = ["clang-format", "clang-tidy", "g++", "cmake", "make", "libgtest-dev", "emscripten"];

const cppFiles = cppFilesIn(["engine", EMBIND, "tests"]);
const options = { quiet: true, background: true };

async function lintScripts() {
  await ensureNodePackages();
  await together(
    runTool("biome", ["ci", "--error-on-warnings"], options),
    ...["tsconfig.json", "web/offline/tsconfig.json"].map((project) => runTool("tsc", ["--project", project], options)),
  );
}

async function lintCpp() {
  await ensureSystemPackages(LINT_PACKAGES);
  const jobs = await tidyJobs(cppFiles);
  await together(
    run("clang-format", ["--dry-run", "--Werror", ...cppFiles], options),
    runAll("clang-tidy", jobs, options),
  );
}

export async function lint() {
  await together(lintScripts(), lintCpp());
  announce("the linters and the type checker found nothing");
}

export async function reformat() {
  await together(ensureSystemPackages(["clang-format"]), ensureNodePackages());
  await together(run("clang-format", ["-i", ...cppFiles]), runTool("biome", ["check", "--write"]));
}
