// npm test -- [SUITE…]: all suites, or the named ones.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { buildAll } from "./build/all.js";
import { buildTogether } from "./build/cmake.js";
import { announce, inRoot, main, run, runAll } from "./setup/shell.js";
import { ensureSystemPackages, WEBKIT_PACKAGES, whyNoWebKit } from "./setup/system-packages.js";
import { checkWithNewestClang } from "./test/toolchain.js";

/** @type {Record<string, Parameters<typeof ensureSystemPackages>[0]>} */
const NEEDS = {
  engine: ["cmake", "make", "g++", "clang", "libgtest-dev", "libclang-rt-dev"],
  toolchain: ["cmake", "make", "emscripten"],
  node: ["xz-utils", "bzip2", "clasp"],
  browser: ["chromium", "firefox-esr", "xz-utils", "bzip2", ...(whyNoWebKit() ? [] : WEBKIT_PACKAGES)],
  package: ["git", "chromium"],
};

const SUITES_IN_NODE = ["node", "browser", "package"];

// More than there are cores, because a few tests take most of the time.
const ENGINE_SHARDS = 8;

/** @param {"native" | "sanitize"} build */
async function testEngine(build) {
  const command = [inRoot("build", build, "engine-tests"), "--gtest_brief=1"];
  const shards = Array.from({ length: ENGINE_SHARDS }, (_, index) => [
    `GTEST_TOTAL_SHARDS=${ENGINE_SHARDS}`,
    `GTEST_SHARD_INDEX=${index}`,
    ...command,
  ]);
  await runAll("env", shards);
  announce(`the engine's tests pass (${build})`);
}

/** Two files at a time: a page's test spends much of its time waiting. @param {string[]} suites */
function runInNode(suites) {
  const files = suites.flatMap((suite) =>
    readdirSync(inRoot("tests", suite))
      .filter((name) => name.endsWith(".test.js"))
      .map((name) => join("tests", suite, name)),
  );
  if (files.length > 0)
    run(process.execPath, ["--test", "--test-concurrency=2", "--test-reporter=spec", ...files], { stdout: true });
}

main(async () => {
  const suites = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(NEEDS);
  const unknown = suites.find((suite) => !NEEDS[suite]);
  if (unknown) throw new Error(`there is no suite "${unknown}"; they are ${Object.keys(NEEDS).join(", ")}`);
  await ensureSystemPackages([...new Set(suites.flatMap((suite) => NEEDS[suite] ?? []))]);

  const needsBundle = suites.some((suite) => SUITES_IN_NODE.includes(suite));
  if (suites.includes("engine")) {
    if (needsBundle) await ensureSystemPackages(["emscripten"]);
    await buildTogether(needsBundle ? ["sanitize", "wasm", "native"] : ["sanitize", "native"]);
    await testEngine("native");
    await testEngine("sanitize");
  }
  if (suites.includes("toolchain")) await checkWithNewestClang();
  if (!needsBundle) return;
  await buildAll();
  // The package's tests build dist/ anew, so they come last and alone.
  runInNode(suites.filter((suite) => suite === "node" || suite === "browser"));
  runInNode(suites.filter((suite) => suite === "package"));
});
