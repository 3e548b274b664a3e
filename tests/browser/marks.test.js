// What the user has said stays with what it was said of: through edits, other tabs, Apply and undo.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { range } from "../../scripts/bench/families.js";
import { inRoot } from "../../scripts/setup/shell.js";
import { eventually, PHONE, pageTest } from "../support/page.js";

const CHAIN = "soft a\nsoft b\nsoft c\nsoft d\n~(a & b)\n~(b & c)\n~(c & d)";
const dropped = (user, names) => user.sees(".repair-members .member", names);
const guessedDrops = (user, names) => user.sees(".guess li:has(label:last-child :checked) .member", names);
const reads = (user, text) => eventually(async () => assert.equal(await user.theoryText(), text));

pageTest("a guess has no value without a control, and follows its formulas through edits and Apply", async (user) => {
  await user.write("minimize a b\na | b");
  await user.tab("Explain");
  await user.choose("Guess for a", "true");
  await user.sees(".verdict h3", ["It is minimal."]);
  await user.write("soft ~a\nsoft c\nsoft ~c");
  await user.choose("Guess for 3", "drop");
  await user.sees(".verdict h3", ["It is minimal."]);

  await user.typeAt(1, 1, "soft e\n");
  await guessedDrops(user, ["4"]);
  await user.sees(".verdict h3", ["It is minimal."]);
  await user.tab("Results");
  await user.listApart();
  await user.chooseResult("{3}");
  await user.press("Apply…");
  await user.press("Apply to the editor");
  await user.tab("Explain");
  await guessedDrops(user, ["3"]);
});

pageTest("the chosen repair outlasts a visit to its conflict and an edit, and is what Apply applies", async (user) => {
  await user.write(CHAIN);
  await user.rows(["{1, 3}", "{2, 3}", "{2, 4}"]);
  const last = user.page.getByRole("treeitem").last();
  const numbers = (await last.locator(".member").allInnerTexts()).map(Number);
  await last.click();
  await user.press(`${numbers[0]}: its conflict`);
  await user.sees('[aria-label="Repairs"] [aria-selected=true] .member', numbers.map(String));
  await user.tab("Results");
  await dropped(user, numbers.map(String));
  await user.typeAt(1, 1, "soft e\n");
  await dropped(
    user,
    numbers.map((number) => String(number + 1)),
  );
  await user.press("Apply…");
  await user.sees(
    ".diff .removed code",
    numbers.map((number) => `− soft ${"abcd"[number - 1]}`),
  );
});

pageTest("a pick among interchangeable clauses, a filter and a chosen strategy outlast another tab", async (user) => {
  const awayAndBack = async () => {
    await user.tab("Explain");
    await user.tab("Results");
  };
  await user.open(["a.cnf", "p cnf 2 3\n1 0\n-1 2 0\n-2 0\n"]);
  const picker = user.page.getByLabel(/^Which of 3/);
  await picker.selectOption("3");
  await awayAndBack();
  assert.equal(await picker.inputValue(), "3");

  await user.write("forall i in 1..10: soft p(i)\nforall i in 1..9: ~(p(i) & p(i + 1))");
  await user.status(/^16 minimal/);
  await user.page.locator(".ranking button").filter({ hasText: /^2 / }).click();
  await awayAndBack();
  await user.sees(".filter-bar", /^9 with 2 p\(2\)/);
  assert.equal((await user.sets()).length, 9);

  await user.open(
    ...["signalling.bnet", "signalling.csv"].map((name) => [name, readFileSync(inRoot("examples", name))]),
  );
  await user.status(/strategies\. Complete/);
  const last = user.page.getByRole("treeitem").last();
  const clamps = await last.locator(".member").allInnerTexts();
  await user.chooseResult(clamps.join(" "));
  await awayAndBack();
  await dropped(user, clamps);
});

pageTest("a decision stays on a clause that is changed, and does not pass to one that begins alike", async (user) => {
  await user.open(["a.wcnf", "h -1 -2 0\n3 1 0\n5 2 0\n"]);
  await user.decide("clause 2", "keep");
  await user.typeAt(3, 2, "0");
  await user.typeAt(3, 4, "2 ");
  await user.sees(".clauses code", ["x1", "x2 ∨ x2"]);
  await user.sees(".chip", ["keep 2"]);
  await user.rows(["{1}"]);

  const start = range(100).join(" ");
  const none = range(102)
    .map((variable) => `h -${variable} 0\n`)
    .join("");
  await user.open(["b.wcnf", `1 ${start} 101 0\n1 ${start} 102 0\n${none}`]);
  await user.decide("clause 2", "drop");
  await user.typeAt(1, 1, "1 200 0\n");
  await user.sees(".chip", ["drop 3"]);
});

pageTest("Ctrl+Z undoes Apply with its decisions, and a click on a role, wherever the focus is", async (user) => {
  await user.write(CHAIN);
  await user.decide("formula 2", "keep");
  await user.rows(["{1, 3}"]);
  await user.press("Apply…");
  await user.press("Apply to the editor");
  await user.status(/^Already consistent/);
  await user.page.keyboard.press("Control+Z");
  await user.sees(".chip", ["keep 2"]);
  await user.rows(["{1, 3}"]);
  await user.page.keyboard.press("Control+Z");
  await user.sees(".chip", []);
  await user.page.keyboard.press("Control+Shift+Z");
  await user.rows(["{1, 3}"]);

  await user.page.getByRole("button", { name: "Take back: keep 2" }).click();
  await user.write("minimize a\na | b");
  await user.choose("Role of b", "vary");
  await user.rows(["{b}"]);
  await user.page.keyboard.press("Control+Z");
  await reads(user, "minimize a\na | b");
});

pageTest("a phone undoes and redoes by buttons that say what they do", PHONE, async (user) => {
  const area = user.page.getByLabel("Theory text");
  await area.fill("minimize a\na | b");
  await user.choose("Role of b", "vary");
  await user.rows(["{b}"]);
  await user.press("Undo the role");
  assert.equal(await area.inputValue(), "minimize a\na | b");
  await user.press("Redo the role");
  await user.rows(["{b}"]);
});

pageTest("a task's verdict is on the text as it is, and what was typed waits in its task", async (user) => {
  await user.page.goto(`${user.host.url}?lesson=1`);
  await user.press("Task 3");
  await user.focusEditor();
  await user.page.keyboard.insertText("coffee");
  await user.press("Check");
  await user.sees(".task > .feedback", /^Right/);
  await user.focusEditor();
  await user.page.keyboard.insertText(" | tea");
  await user.sees(".task > .feedback", [""]);
  await user.press("Task 2");
  await user.press("Task 3, solved");
  await user.sees(".view-line", /coffee \| tea$/);
  await user.press("Check");
  await user.sees(".task > .feedback", /^Not yet/);
});
