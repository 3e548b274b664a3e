// Writing and teaching with priorities, weights and maximised atoms.
import assert from "node:assert/strict";
import { expectNoViolation } from "../support/axe.js";
import { eventually, PHONE, pageTest } from "../support/page.js";

const entry = (label) => `[data-entry="${label}"] dd`;
const lines = (...all) => all.join("\n");

async function goTo({ page }, line, column) {
  await page.keyboard.press("Control+Home");
  for (let at = 1; at < line; at++) await page.keyboard.press("ArrowDown");
  for (let at = 1; at < column; at++) await page.keyboard.press("ArrowRight");
}

pageTest("the plain editor colours and describes them, and role edits keep them", PHONE, async (user) => {
  const area = user.page.getByLabel("Theory text");
  const reads = (...expected) => eventually(async () => assert.equal(await area.inputValue(), lines(...expected)));
  await area.fill(lines("maximize [2] a", "soft [5] count(i in 1..2: p(i)) = 1", "priority a", "maximize | priority"));
  await user.sees(".plain-editor .keyword", ["maximize", "soft", "count", "in", "priority"]);
  await user.sees(".plain-editor .weight", ["[2]", "[5]"]);
  await user.sees(".plain-editor .atom.maximize", ["a", "a"]);
  await goTo(user, 1, 14);
  await user.sees(".cursor-note", /^a is maximised, with weight 2 and level 1\./);
  await goTo(user, 3, 10);
  await user.sees(".cursor-note", ["Level 1 of 2, which matters most, has: a"]);

  await area.fill(lines("minimize [3] a b", "priority a > b % why", "a | b | c"));
  await user.choose("Role of c", "minimise");
  await reads("minimize [3] a b", "minimize c", "priority a > b % why", "a | b | c");
  await user.choose("Role of b", "maximise");
  await reads("minimize [3] a", "minimize c", "maximize [3] b", "priority a > b % why", "a | b | c");
  await user.choose("Role of a", "vary");
  await reads("minimize c", "maximize [3] b", "vary a", "priority b % why", "a | b | c");
  await user.sees(".panel [role=status]", /^The weight and priority went too/);

  await area.fill(lines("forall i in 1..3: minimize [2*i] p(i)", "p(1) | p(2) | p(3)"));
  await user.choose("Role of all p atoms", "maximise");
  await reads("forall i in 1..3: maximize [2*i] p(i)", "p(1) | p(2) | p(3)");
  await user.press("p 3 atoms");
  await user.choose("Role of p(2)", "minimise");
  await reads("maximize [2] p(1)", "maximize [6] p(3)", "minimize [4] p(2)", "p(1) | p(2) | p(3)");

  await area.fill(lines("minimize a", "priority a > b* > bc*", "a | bc"));
  await user.choose("Role of bc", "minimise");
  await user.sees(".panel [role=alert]", /the priority line would have an error: "bc" cannot be in level 3/);
});

pageTest("renaming keeps weights and levels", async (user) => {
  const renames = async (before, [line, column], name, after) => {
    await user.write(lines(...before));
    await goTo(user, line, column);
    await user.page.keyboard.press("F2");
    await user.page.locator(".rename-input").fill(name);
    await user.page.keyboard.press("Enter");
    await user.sees(".view-line", after);
  };
  await renames(["ab1 | ab2", "minimize [3] ab*", "priority ab1 > ab2"], [1, 1], "odd", [
    "odd | ab2",
    "minimize [3] ab* odd",
    "priority odd > ab2",
  ]);
  await renames(["a1 | a2 | b1", "minimize *", "priority b* > a*"], [1, 1], "b2", [
    "b2 | a2 | b1",
    "minimize *",
    "priority b1 > a* b2",
  ]);
  const predicate = ["let n = 2", "forall i in 1..n: p(i,1) | q", "minimize [n] p* q", "priority p(n,*) > p(1,1)"];
  const replacing = (old, name) => predicate.map((line) => line.replace(new RegExp(`\\b${old}\\b`, "g"), name));
  await renames(predicate, [2, 19], "bad", replacing("p", "bad"));
  await renames(predicate, [1, 5], "last", replacing("n", "last"));
});

pageTest("the steps show weighted cores and levels", async (user) => {
  await user.example("A dark room");
  await user.tab("Steps");
  await user.press("Next core");
  await user.sees(
    ".narration p",
    /The core costs 2, the weight of its lightest member, so the bound on weight rises to 2/,
  );
  await user.press("Forward");
  await user.sees(".narration p", /bad\(cable\) keeps 5 and bad\(fuse\) keeps 1/);
  await user.sees(`${entry("O")} ins`, ["bad(cable) [5]", "bad(fuse) [1]", "y1 [2]", "y2 [2]"]);
  await user.sees(".algorithm .added", ["it costs w, their least weight", "each x pays w, and leaves O at 0"]);

  await user.write(
    lines(
      "minimize [2] a",
      "minimize [3] b c",
      "maximize [2] d",
      "a | b",
      "~a -> c | ~d",
      "a -> c",
      "priority a b > c d",
    ),
  );
  await user.sees(`${entry("O")} li`, ["level 1 {a [2], b [3]}", "level 2 {c [3], ¬d [2]}"]);
  await user.press("Next model");
  await user.sees(entry("Lower bound"), ["weights (2, 3) by level"]);
  await user.press("Next core");
  await user.sees(`${entry("Blocking")} li`, ["¬a ∨ ¬c", "a → ¬b"]);
  await user.page.getByRole("button", { name: "{a, b}, weight (5, 0): blocked" }).waitFor();
  await user.press("Forward");
  await user.sees(".narration p", /The members that matter less return to O/);
  await expectNoViolation(user, "weighted steps");
  const { text } = await user.exported("Steps as Markdown");
  assert.match(
    text.replaceAll("\\", ""),
    /\| 1 \| \{a \[2\], b \[3\]\} > \{c \[3\], ¬d \[2\]\} \| core \{a, b\}, level 1, cost 2 \|.*\| \(2, 0\) \|/,
  );

  await user.page.getByRole("button", { name: "{b, c}, weight (3, 3)" }).click();
  await user.sees(".verdict .example .result-text", ["{b, c, d}"]);
  await user.sees(".necessity p", /Take away c at level 2, and this line fails:/);
});

pageTest("explanations follow priorities and maximised atoms", async (user) => {
  await user.example("Penguins, with a priority");
  await user.tab("Explain");
  await user.sees(".query .price", ["levels (0, 1)"]);
  await user.choose("Guess for ab_penguin(tweety)", "true");
  await user.sees(".verdict", /It loses at level 1: the other does without \{ab_penguin\(tweety\)\}/);
  await user.sees(".level-table .decisive", ["level 1 {ab_penguin(tweety)} {}"]);
  await expectNoViolation(user, "a loss at a level");

  await user.write(lines("maximize [4] al bo", "~(al & bo)"));
  await user.sees(".verdict", /another beats it\. The other also makes \{(al|bo)\} true/);
  await user.choose("Guess for al", "true");
  await user.sees(".verdict", /^It is minimal\. size 1 \{al\} weight 4 Add bo, and this line fails/);

  await user.write(lines("soft [2] a", "soft ~a"));
  await user.sees('[aria-label="Repairs and conflicts"]', /Weights do not apply to conflicts/);
});
