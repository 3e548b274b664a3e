// What an engineer must be able to do with nothing but the page.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { chains } from "../../scripts/bench/families.js";
import { inRoot } from "../../scripts/setup/shell.js";
import { expectNoViolation } from "../support/axe.js";
import { PHONE, pageTest } from "../support/page.js";

const CAR = `c 1 order
c 2 diesel
c 3 petrol
c 4 filter
p cnf 5 7
1 0
-1 2 3 0
5 4 0
-2 4 0
-2 -4 0
-3 4 0
c a rule that was added last
-3 -4 0
`;
// Three bids, of which the first shuts out the others.
const AUCTION = "h -1 -2 0\nh -1 -3 0\nh -2 -3 0\n9 1 0\n7 2 0\n4 3 0\n";
const exampleFile = (name) => [name, readFileSync(inRoot("examples", name))];

for (const [name, options] of Object.entries({ wide: {}, "on a phone": PHONE })) {
  pageTest(`a conflict is read as clauses, and the repaired file is taken away: ${name}`, options, async (user) => {
    await user.open(["car.cnf", CAR]);
    await user.press("Read this conflict");
    await user.sees(".inferences .opening", ["Suppose that diesel is true."]);
    await user.sees(".inference > code", [
      "order",
      "diesel → filter",
      "diesel → ¬filter",
      "order ∧ ¬diesel → petrol",
      "petrol → filter",
      "petrol → ¬filter",
    ]);
    await expectNoViolation(user, "a conflict");
    const conflict = await user.download(() => user.press("Download this conflict"));
    assert.deepEqual(conflict, { name: "car-conflict.cnf", text: CAR.replace("5 7", "5 6").replace("5 4 0\n", "") });

    await user.press("7: Drop it, and see repairs");
    await user.rows(["{7}"]);
    await user.press("Apply…");
    await user.sees(".diff code", ["− p cnf 5 7", "+ p cnf 5 6", "− -3 -4 0"]);
    await user.press("Show a model");
    await user.sees(".model code", /^order, petrol, filter/);
    await expectNoViolation(user, "a diff");
    const repaired = await user.download(() => user.press("Download the repaired file"));
    assert.deepEqual(repaired, { name: "car-repaired.cnf", text: CAR.replace("5 7", "5 6").replace("-3 -4 0\n", "") });
  });
}

pageTest("a clause of the cheapest repair is refused, and the next cheapest is found", async (user) => {
  await user.open(["auction.wcnf", AUCTION]);
  await user.headedRows(["weight 11 {2, 3}", "weight 13 {1, 3}", "weight 16 {1, 2}"]);
  await user.sees(".shape .proved", /The cheapest repair has weight 11\./);
  await user.page
    .locator(".detail")
    .getByRole("radiogroup", { name: "Decision on clause 2" })
    .getByRole("radio", { name: "keep" })
    .click();
  await user.headedRows(["weight 13 {1, 3}"]);
  await user.sees(".shape .proved", /The cheapest repair has weight 13\./);
  await user.press("Undo the last decision");
  await user.status(/^3 minimal correction subsets\. Complete/);
});

pageTest("a flood of results says what it has in common, and what of that is proved", async (user) => {
  await user.open(["flood.cnf", `${chains(7, 8)}\n0\n100 101 0\n`.replace(/^p cnf.*/, "p cnf 101 58")]);
  await user.status(/^2,097,152 minimal correction subsets\. Complete/);
  await user.sees(".repair-member", /^(any one of 8: .*\n){7}57 ⊥$/);
  await user.sees(".shape .proved", /All repairs share 8 soft clauses.*involve 57 soft clauses; the other 1 is/);
  await user.sees(".so-far", []);
  await user.press("Limits");
  await user.page.getByLabel("Number of results").fill("2");
  await user.choose("Interchangeable repairs", "apart");
  await user.sees(".so-far", /share 7 soft clauses.*involve 9 soft clauses/);
});

pageTest("a node is forbidden, and a strategy of one's own says which goal it misses, and why", async (user) => {
  await user.open(exampleFile("signalling.bnet"), exampleFile("signalling.csv"));
  await user.rows(["−akt", "+pten", "−pi3k"]);
  await user.choose("Decision on akt", "forbid");
  await user.rows(["+pten", "−pi3k"]);
  await user.chooseResult("+pten");
  await user.page.locator(".paths .clamp", { hasText: "+pten" }).waitFor();
  assert.deepEqual((await user.page.locator(".has-chosen .paths text").allTextContents()).sort(), [
    "+death",
    "+pten",
    "−akt",
    "−growth",
    "−pi3k",
  ]);
  await expectNoViolation(user, "a strategy");

  await user.press("Try your own");
  await user.choose("Guess for akt", "+ on");
  await user.sees(
    ".verdict",
    /against your decisions: forbid akt.*In scenario 1, growth should be off \(−\) but is on \(\+\)/,
  );
  await user.sees(".trails li", /death is off because akt is clamped on: \+akt → −death/);
  await expectNoViolation(user, "why not");
  await user.press("Share");
  const visitor = await user.newTab(await user.page.getByRole("textbox", { name: "Link" }).inputValue());
  await visitor.sees(".verdict", /forbid akt.*growth should be off/);
});
