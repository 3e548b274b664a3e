// npm test -- [SUITE…]: all suites, or the named ones. They run side by side, each as soon as it has what it needs.
// The page's tests wait on timers, so all else that takes long runs in the background and leaves the cores to them.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { BUILD_PACKAGES, buildAll } from "./build/all.js";
import { LINT_PACKAGES, lint } from "./lint/all.js";
import { announce, inRoot, main, run, together } from "./setup/shell.js";
import { ensureSystemPackages, installsUnasked, WEBKIT_PACKAGES, whyNoWebKit } from "./setup/system-packages.js";
import { buildFilesChanged, testWithCurrentEmscripten } from "./test/current-emscripten.js";
import { testEngine } from "./test/engine.js";
import { checkWithOtherCompilers } from "./test/toolchain.js";

/** @typedef {Parameters<typeof ensureSystemPackages>[0]} Packages */

/** @type {Packages} */
const NATIVE_PACKAGES = ["cmake", "make", "g++", "libgtest-dev"];

/** @type {Record<string, Packages>} */
const NEEDS = {
  native: NATIVE_PACKAGES,
  engine: [...NATIVE_PACKAGES, "clang", "libclang-rt-dev"],
  toolchain: [...BUILD_PACKAGES, "g++"],
  emscripten: ["git"],
  lint: LINT_PACKAGES,
  node: [...BUILD_PACKAGES, "xz-utils", "bzip2", "clasp"],
  browser: [
    ...BUILD_PACKAGES,
    "chromium-headless-shell",
    "firefox-esr",
    "xz-utils",
    "bzip2",
    "texlive-latex-base",
    ...(whyNoWebKit() ? [] : WEBKIT_PACKAGES),
  ],
  data: [...BUILD_PACKAGES, "chromium-headless-shell"],
  package: [...BUILD_PACKAGES, "git", "chromium-headless-shell", "ccache"],
};

/** @type {Record<string, () => Promise<void>>} */
const STEPS = {
  native: () => testEngine("native"),
  engine: () => testEngine("sanitize"),
  toolchain: checkWithOtherCompilers,
  emscripten: testWithCurrentEmscripten,
  lint,
};

/** Unless they are named. @type {Record<string, () => boolean>} */
const ONLY_IF = { native: () => false, emscripten: buildFilesChanged, data: () => Boolean(process.env.CIRCLET_DATA) };

/** @param {string[]} suites */
const packagesOf = (suites) => [...new Set(suites.flatMap((suite) => NEEDS[suite] ?? []))];

/** One run for them all, two files at a time. @param {string[]} suites */
async function runInNode(suites) {
  if (suites.length === 0) return;
  await together(buildAll(), ensureSystemPackages(packagesOf(suites)));
  const files = suites.flatMap((suite) =>
    readdirSync(inRoot("tests", suite))
      .filter((name) => name.endsWith(".test.js"))
      .map((name) => join("tests", suite, name)),
  );
  await run(process.execPath, ["--test", "--test-concurrency=2", "--test-reporter=spec", ...files], { stdout: true });
  announce(`these suites pass: ${suites.join(", ")}`);
}

main(async () => {
  const named = process.argv.slice(2);
  const unknown = named.find((suite) => !NEEDS[suite]);
  if (unknown) throw new Error(`there is no suite "${unknown}"; they are ${Object.keys(NEEDS).join(", ")}`);
  const suites = named.length > 0 ? named : Object.keys(NEEDS).filter((suite) => ONLY_IF[suite]?.() ?? true);
  const needed = packagesOf(suites);
  // One question, before any other output.
  if (!installsUnasked()) await ensureSystemPackages(needed);
  await together(
    // The compilers first, so that they can work while the browsers come.
    ensureSystemPackages(
      needed.filter((name) => [...BUILD_PACKAGES, "ccache", ...(NEEDS.engine ?? [])].includes(name)),
    ),
    ensureSystemPackages(needed),
    runInNode(suites.filter((suite) => !STEPS[suite])),
    ...suites.map((suite) => ensureSystemPackages(NEEDS[suite] ?? []).then(STEPS[suite])),
  );
  announce("all passed");
});
