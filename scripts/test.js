// npm test -- [SUITE…]: all suites, or the named ones.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { buildAll } from "./build/all.js";
import { buildWithCmake } from "./build/cmake.js";
import { inRoot, main, run } from "./setup/shell.js";
import { ensureSystemPackages } from "./setup/system-packages.js";
import { checkWithNewestClang } from "./test/toolchain.js";

/** @type {Record<string, Parameters<typeof ensureSystemPackages>[0]>} */
const NEEDS = {
  engine: ["cmake", "make", "g++", "clang", "libgtest-dev", "libclang-rt-dev"],
  toolchain: ["cmake", "make", "emscripten"],
  node: ["xz-utils"],
  browser: ["chromium", "firefox-esr", "xz-utils"],
  package: ["git", "chromium"],
};

main(async () => {
  const suites = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(NEEDS);
  const unknown = suites.find((suite) => !NEEDS[suite]);
  if (unknown) throw new Error(`there is no suite "${unknown}"; they are ${Object.keys(NEEDS).join(", ")}`);
  await ensureSystemPackages([...new Set(suites.flatMap((suite) => NEEDS[suite] ?? []))]);

  if (suites.includes("engine")) {
    for (const build of /** @type {const} */ (["native", "sanitize"]))
      run(join(buildWithCmake(build), "engine-tests"), ["--gtest_brief=1"], { stdout: true });
  }
  if (suites.includes("toolchain")) await checkWithNewestClang();
  const files = suites
    .filter((suite) => suite !== "engine" && suite !== "toolchain")
    .flatMap((suite) =>
      readdirSync(inRoot("tests", suite))
        .filter((name) => name.endsWith(".test.js"))
        .map((name) => join("tests", suite, name)),
    );
  if (files.length === 0) return;
  await buildAll();
  // One file at a time: the package's tests build dist/ anew.
  run(process.execPath, ["--test", "--test-concurrency=1", "--test-reporter=spec", ...files], { stdout: true });
});
