import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { dirname } from "node:path";
import { scratchFile } from "../support/command.js";
import { pageTest } from "../support/page.js";

const NAMES = [
  "αβΩάΑ",
  "Жёлтый_їжак",
  "故障한글😀",
  "x₁yᵢ²",
  "p′q'r″",
  "größe_čaj_việt",
  "two words.and.dots",
  "a#$%&_{}~^\\b",
  '<"|>--!`[*]',
  "\\input{x}",
  "long".repeat(40),
  ...Array.from({ length: 150 }, (_, index) => `fault_number_${index}`),
];

async function exportedSteps(user) {
  const variables = NAMES.map((_, index) => index + 1).join(" ");
  const shown = NAMES.map((name, index) => `v ${index + 1} ${name}\n`).join("");
  await user.open(["names.ccnf", `p ccnf -\no ${variables} 0\n${variables} 0\n1 2 3 4 5 6 7 8 9 10 11 0\n${shown}`]);
  await user.status(/^11 minimal models\. Complete/);
  await user.tab("Steps");
  await user.sees(".step-count", /^1 of \d+$/);
  return user.exported("Steps as LaTeX");
}

pageTest("the LaTeX export is ASCII whatever the names, and its columns wrap", async (user) => {
  const { text } = await exportedSteps(user);
  assert.match(text, /^[\n -~]*$/);
  for (const expected of [String.raw`$\alpha$$\beta$$\Omega$`, String.raw`\circletchar{6545}`, "two words", "p{0.2"])
    assert.ok(text.includes(expected), expected);
});

pageTest("pdflatex sets it with no error, lost character or overflow", async (user) => {
  const { name, text } = await exportedSteps(user);
  const cwd = dirname(scratchFile(name, `\\tracinglostchars=2\n${text}`));
  const { status, stdout } = spawnSync("pdflatex", ["-interaction=nonstopmode", name], { cwd, encoding: "utf8" });
  assert.equal(status, 0, stdout);
  assert.doesNotMatch(stdout, /Overfull|Missing character/);
});
