import assert from "node:assert/strict";
import { PHONE, pageTest } from "../support/page.js";

const NAMES = ".clauses .member";

pageTest("the filter finds a clause by its number, and a variable by its number or its name", async (user) => {
  await user.open(["a.wcnf", "c 2 Diesel\np wcnf 21 5 99\n2 1 21 0\n3 -1 0\n3 -21 0\n3 -2 1 0\n3 2 0\n"]);
  await user.sees(".clauses code", ["x1 ∨ x21", "¬x1", "¬x21", "¬Diesel ∨ x1", "Diesel"]);
  for (const [filter, expected] of [
    ["2", ["2", "4", "5"]],
    ["x2", ["4", "5"]],
    ["-2", ["4"]],
    ["21", ["1", "3"]],
    ["diesel", ["4", "5"]],
    ["7", []],
  ]) {
    await user.page.getByLabel("Filter clauses").fill(filter);
    await user.sees(NAMES, expected);
  }
});

pageTest("a group's further clauses open, and so do further groups", async (user) => {
  const large = Array.from({ length: 190 }, (_, at) => `{1} ${at + 1} 0\n`).join("");
  const others = Array.from({ length: 60 }, (_, at) => `{${at + 2}} -1 0\n`).join("");
  await user.open(["a.gcnf", `p gcnf 190 250 61\n${large}${others}`]);
  await user.page.locator(".clauses").getByRole("button", { name: "and 189 more" }).click();
  await user.sees(".clauses li:first-child code:last-of-type", ["x190"]);
  await user.press("Show more groups");
  await user.sees(`.clauses li:last-child .member`, ["61"]);
});

pageTest("a phone shows each clause whole, and Apply says what becomes of hard marks", PHONE, async (user) => {
  await user.open(["a.wcnf", "12 1 2 3 4 5 6 7 8 0\n12 -1 0\nh -2 0\nh 1 0\n3 2 0\n"]);
  await user.choose("clause 1", "hard");
  await user.page.getByRole("radiogroup", { name: "Decision on clause 1" }).waitFor();
  const widths = await user.page
    .locator(".clauses .formula-lines")
    .evaluateAll((all) => all.map((lines) => [lines.clientWidth > 10, lines.scrollWidth <= lines.clientWidth]));
  assert.deepEqual(widths, Array(3).fill([true, true]));
  await user.press("Apply…");
  await user.sees("dialog .offer", /^Your hard marks are left out of the download/);
});

pageTest("scenarios are offered in natural order", async (user) => {
  await user.open(
    ["n.bnet", "targets, factors\nout, a\n"],
    ["s.lp", "scenario(1..11).\ngoal(1..11,out,1).\ncandidate(a).\n"],
  );
  await user.sees(
    ".strategy option",
    Array.from({ length: 11 }, (_, at) => String(at + 1)),
  );
});
