// The manual's examples are run as they stand:
//   a `console` block's "$ circlet" lines must print what follows them;
//   a `circ` or `js` block must give the `text` block that follows it.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { inRoot } from "../../scripts/setup/shell.js";
import { command } from "../support/command.js";

const PAGES = [
  "README.md",
  ...readdirSync(inRoot("docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const withoutTimes = (text) => text.replace(/"seconds":[\d.]+/g, "");

function* examplesOf(text) {
  const blocks = [...text.matchAll(/^```(\w*)\n(.*?)^```/gms)].map(([, language, code]) => ({ language, code }));
  for (const [index, { language, code }] of blocks.entries()) {
    const expected = blocks[index + 1]?.code;
    if (language === "circ") yield { code, expected, run: () => command(["-"], code).stdout };
    if (language === "js")
      yield {
        code,
        expected,
        run: () =>
          execFileSync(process.execPath, ["--input-type=module", "-e", code], { cwd: inRoot(), encoding: "utf8" }),
      };
    if (language !== "console") continue;
    for (const [, args, printed] of code.matchAll(/^\$ circlet (.*)\n([^$]*)/gm))
      yield { code: args, expected: printed, run: () => command(args.split(" ")).stdout };
  }
}

let count = 0;
for (const page of PAGES) {
  const text = readFileSync(inRoot(page), "utf8");
  for (const { code, expected, run } of examplesOf(text)) {
    test(`${page}, example ${++count}: ${code.split("\n")[0]}`, () =>
      assert.equal(withoutTimes(run()), withoutTimes(expected)));
  }
  test(`${page} links only to files that exist`, () => {
    const targets = [...text.matchAll(/\]\((?!https?:)([^)#]+)/g)].map(([, target]) => target);
    assert.deepEqual(
      targets.filter((target) => !existsSync(join(inRoot(dirname(page)), target))),
      [],
    );
  });
}

test("the API's manual names every export", async () => {
  const manual = readFileSync(inRoot("docs/api.md"), "utf8");
  const names = Object.keys(await import("circlet"));
  assert.deepEqual(
    names.filter((name) => !new RegExp(`[\`{] ?${name}\\b`).test(manual)),
    [],
  );
});

test("the manual has examples to run", () => assert.ok(count >= 10));
