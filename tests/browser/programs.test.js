import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { inRoot } from "../../scripts/setup/shell.js";
import { pageTest } from "../support/page.js";

const fileOf = (name) => [name, readFileSync(inRoot("examples", name))];

pageTest("a ground program is solved, drawn, and its terms minimised", async (user) => {
  await user.open(fileOf("roads.aspif"));
  await user.status(/3 minimal answer sets. Complete/);
  await user.page.locator("svg.grid").first().waitFor();
  await user.choose("Role of all open atoms", "vary");
  await user.sees(".panel .hint", /take the place of the program's #minimize/);
  await user.status(/^8 answer sets/);
  await user.sees(".run-status .offer", /These are the stable models/);
  await user.page.locator("button.predicate").click();
  await user.choose("Role of open(port,mill)", "minimise");
  await user.status(/^2 minimal answer sets/);
  assert.match(await user.theoryText(), /^asp 1 0 0\n10 circlet: minimize open\(port,mill\)\n1 /);
  await user.choose("Role of all open atoms", "maximise");
  await user.status(/^1 minimal answer set/);
  assert.match(await user.theoryText(), /^asp 1 0 0\n10 circlet: minimize\n10 circlet: maximize open\(\*\)\n1 /);
});

pageTest("the grounder is fetched for the first program, whose errors stand in place", async (user) => {
  const fetched = () => user.page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name));
  assert.doesNotMatch((await fetched()).join(), /clingo|grounder/);
  await user.write("a :- not b\nb :- not a.");
  await user.page.getByRole("button", { name: "Add the full stop" }).first().click();
  await user.status(/^2 answer sets/);
  await user.rows(["{a}", "{b}"]);
  assert.match((await fetched()).join(), /clingo/);
  await user.choose("Role of a", "minimise");
  await user.rows(["{b}"]);
  assert.match(await user.theoryText(), /^% circlet: minimize a$/m);
});

pageTest("an endless grounding can be stopped, and the next text is solved", async (user) => {
  await user.write("p(0).\np(X+1) :- p(X).");
  await user.press("Stop reading");
  await user.sees(".run-status", /Reading was stopped/);
  await user.write("p(0).\np(X+1) :- p(X), X < 1.");
  await user.rows(["{p(0), p(1)}"]);
});
