// How results read: cards and their lattice, and rows that are cut.
import assert from "node:assert/strict";
import { eventually, PHONE, pageTest } from "../support/page.js";

const seesLattice = (user, expected) =>
  eventually(async () =>
    assert.deepEqual(
      await user.page
        .locator(".result-lattice [aria-busy=false] .node")
        .evaluateAll((all) => all.map((node) => node.ariaLabel)),
      expected,
    ),
  );

pageTest("a card has its members first, and the lattice says why no other is listed", async (user) => {
  await user.write("minimize flu cold\nfix fever\nfever -> flu\ncough");
  await user.sees(".row-members", ["nothing minimised is true; also true: cough", "{flu} also true: cough, fever"]);
  await user.sees(".overview", []);
  const beaten = "model, but not minimal";
  await seesLattice(user, ["{}: minimal model", `{cold}: ${beaten}`, `{flu}: ${beaten}`, `{cold, flu}: ${beaten}`]);
  await user.chooseResult("{flu, cough, fever}");
  await seesLattice(user, ["{}: no model", "{cold}: no model", "{flu}: minimal model", `{cold, flu}: ${beaten}`]);
  await user.press(`{cold, flu}: ${beaten}`);
  await user.sees(".verdict .lost", ["cold"]);
});

pageTest("the lattice has interchangeable repairs and maximised atoms, and no list that is cut short", async (user) => {
  await user.open(["a.cnf", "p cnf 1 2\n1 0\n-1 0\n"]);
  await seesLattice(user, [
    "{}: not enough",
    "{1}: minimal repair",
    "{2}: minimal repair",
    "{1, 2}: drops more than it must",
  ]);
  await user.write("maximize a b\n~a");
  await seesLattice(user, [
    "{}: no model",
    "{¬a}: minimal model",
    "{¬b}: no model",
    "{¬a, ¬b}: model, but not minimal",
  ]);
  await user.limit("Number of results", 1);
  await user.status(/Stopped at the limit/);
  await user.sees(".result-lattice", []);
});

pageTest("wishes show as they read", async (user) => {
  await user.write("forall p in {ann, bob}: soft ~on(p)\nforall p in {ann, bob}: on(p)\nsoft a\nsoft [2] ~a");
  await user.sees(".result-card:last-child .row-members", ["drop 1 ~on(ann) 2 ~on(bob) 4 ~a"]);
});

pageTest("a ranking comes with rows, and a chart with some dozens of results", async (user) => {
  await user.write("minimize *\ncount(i in 1..11: a(i)) = 1 | b & c\nb -> a(1) & a(2) & a(3)");
  await user.sees(".overview h2", []);
  await user.write("minimize *\nforall i in 1..9: a(i) | a(i + 1)");
  await user.status(/^16 minimal/);
  await user.sees(".overview h2", ["IN MOST RESULTS"]);
  await user.write("minimize *\nforall i in 1..11: a(i) | a(i + 1)");
  await user.sees(".overview h2", ["RESULTS BY SIZE", "IN MOST RESULTS"]);
  assert.equal(await user.page.locator(".plot").getAttribute("aria-label"), "7 of size 6, 20 of size 7, 1 of size 8");
});

const LONG_ROWS = {
  // Sixty members are in half of the results, and the few that tell those apart come last.
  atoms: `minimize *\na0 | b0\n${Array.from({ length: 60 }, (_, at) => `a0 -> a_long_name_${at}\n`).join("")}forall i in 1..7: y(i) | z(i)`,
  wishes:
    "forall i in 1..30: soft a_long_wish(i) | another_long_one(i)\nforall i in 1..30: ~a_long_wish(i) & ~another_long_one(i)\nforall i in 1..9: soft p(i)\nforall i in 1..8: ~(p(i) & p(i + 1))\nforall i in 1..20: soft q(i)",
};

for (const [name, options] of Object.entries({ wide: {}, "on a phone": PHONE })) {
  pageTest(
    `a row is cut where it says so, and never in what tells it from the next: ${name}`,
    options,
    async (user) => {
      for (const [kind, text] of Object.entries(LONG_ROWS)) {
        await user.open([`${kind}.circ`, text]);
        await user.status(kind === "atoms" ? /^256 minimal/ : /^12 minimal/);
        await user.page.getByRole("tree").press("End");
        await eventually(async () => {
          const rows = await user.page
            .locator(".row .row-members")
            .evaluateAll((all) => all.map((row) => [row.textContent, row.scrollHeight <= row.clientHeight + 2]));
          assert.ok(rows.some(([words]) => /…\s\d+\smore/.test(words)));
          assert.deepEqual(
            rows.filter(([words, fits], at) => !fits || words === rows[at - 1]?.[0]),
            [],
          );
        });
      }
    },
  );
}
