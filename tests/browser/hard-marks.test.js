import assert from "node:assert/strict";
import { eventually, PHONE, pageTest } from "../support/page.js";

const CNF = "p cnf 3 4\n1 0\n-1 0\n2 0\n-2 0\n";

/** The clauses that the panel shows as hard, as "number text", once it is of the present text. */
const expectHard = (user, expected) =>
  user.sees(
    ".clauses li:has(label:last-child :checked:enabled) :is(.member, code)",
    expected.flatMap((entry) => entry.split(/ (.*)/, 2)),
  );

async function keys({ page }, ...presses) {
  for (const press of presses) await page.keyboard.press(press);
}

async function goToLine(user, line) {
  await user.page.locator(".monaco-editor .view-lines, .plain-editor textarea").click();
  await keys(user, "Control+Home", ...Array(line - 1).fill("ArrowDown"));
}

async function openMarked(user, editor, file, label) {
  await user.page.waitForSelector(editor);
  await user.open(file);
  await user.choose(label, "hard");
}

for (const [editor, options] of [
  [".monaco-editor", {}],
  [".plain-editor", PHONE],
]) {
  pageTest(`a mark follows its clause through typing, errors and undo, in ${editor}`, options, async (user) => {
    await openMarked(user, editor, ["a.cnf", CNF], "clause 3");
    await user.rows(["{1, 4}", "{2, 4}"]);

    // Half typed, the new clause is read as one with the marked clause. Whole, it is the marked one's twin.
    await goToLine(user, 4);
    await user.page.keyboard.type("2 ");
    await expectHard(user, ["3 x2 ∨ x2"]);
    await user.page.keyboard.type("0\n");
    await expectHard(user, ["4 x2"]);
    await user.rows(["{1, 5}", "{2, 5}"]);

    await goToLine(user, 2);
    await user.page.keyboard.type("?");
    await user.sees(".problems li", /error/);
    await keys(user, "Home", "Shift+ArrowDown", "Delete");
    await expectHard(user, ["3 x2"]);
    await user.rows(["{4}"]);

    await goToLine(user, 4);
    await keys(user, "Delete", "1", "End", "Backspace", "0");
    await expectHard(user, ["3 x1"]);
    await user.rows(["{1, 2}", "{1, 4}"]);

    await goToLine(user, 4);
    await keys(user, "End", "Backspace", "Backspace", "Backspace");
    await user.rows(["{2}", "{3}"]);
    await expectHard(user, []);
    await eventually(async () => {
      await keys(user, "Control+Z");
      await user.page.locator(".clauses input:enabled").first().waitFor();
      assert.equal((await user.texts(".clauses code"))[2], "x1");
    });
    await expectHard(user, ["3 x1"]);
  });

  pageTest(`a mark follows its clause through pastes, in ${editor}`, options, async (user) => {
    await openMarked(user, editor, ["a.cnf", CNF], "clause 3");
    await goToLine(user, 4);
    await keys(user, "Shift+ArrowDown", "Control+X");
    await user.rows(["{1}", "{2}"]);
    await goToLine(user, 2);
    await keys(user, "Control+V");
    await expectHard(user, ["1 x2"]);
    await keys(user, "Control+A");
    await user.page.keyboard.insertText("p cnf 3 4\n-2 0\n3 2 0\n2 0\n-2 0\n");
    await expectHard(user, ["3 x2"]);
    await user.rows(["{1, 4}"]);
  });
}

pageTest("marks follow several edits at once, moved lines and comments", async (user) => {
  await openMarked(user, ".monaco-editor", ["a.cnf", CNF], "clause 2");
  await user.choose("clause 4", "hard");
  await goToLine(user, 3);
  await user.page.locator(".view-line", { hasText: "-2" }).click({ modifiers: ["Alt"], position: { x: 1, y: 10 } });
  await user.page.keyboard.type("3 0\n");
  await expectHard(user, ["3 ¬x1", "6 ¬x2"]);
  await goToLine(user, 5);
  await keys(user, "Alt+ArrowUp");
  await expectHard(user, ["4 ¬x1", "6 ¬x2"]);
  await goToLine(user, 5);
  await user.page.keyboard.type("c ");
  await expectHard(user, ["5 ¬x2"]);
  await keys(user, "Backspace", "Backspace");
  await expectHard(user, ["4 ¬x1", "6 ¬x2"]);
});

pageTest("in WCNF a mark counts soft clauses only", async (user) => {
  await openMarked(user, ".monaco-editor", ["a.wcnf", "h 3 0\n4 2 0\n5 1 0\n6 -1 0\n"], "clause 2");
  await goToLine(user, 2);
  await keys(user, "Delete", "h");
  await expectHard(user, ["1 x1"]);
  await user.sees(".clause-weight", ["weight 5", "weight 6"]);
  await user.rows(["{2}"]);
});

pageTest("in GCNF a mark stays with its group, and passes to no other", async (user) => {
  await openMarked(user, ".monaco-editor", ["a.gcnf", "p gcnf 2 3 9\n{1} -1 0\n{2} 1 0\n{2} 2 0\n"], "group 2");
  const relabel = async (line, group) => {
    await goToLine(user, line);
    await keys(user, "ArrowRight", "Delete", group);
  };
  await relabel(4, "1");
  await expectHard(user, ["2 x1"]);
  await relabel(3, "7");
  await expectHard(user, ["7 x1"]);
  await goToLine(user, 3);
  await keys(user, "Shift+ArrowDown", "Delete");
  await relabel(3, "7");
  await user.sees(".clauses code", ["¬x1", "x2"]);
  await user.page.locator(".clauses input:enabled").first().waitFor();
  await expectHard(user, []);
});

pageTest("saved work and links hold the right marks, even while the text has errors", async (user) => {
  await openMarked(user, ".monaco-editor", ["a.cnf", CNF], "clause 3");
  await goToLine(user, 2);
  await user.page.keyboard.type("?\n3 0\n");
  await user.sees(".problems li", /error/);
  await user.press("Share");
  const link = await user.page.getByRole("textbox", { name: "Link" }).inputValue();
  await user.page.reload();
  for (const reader of [user, await user.newTab(link)]) {
    await reader.page.bringToFront();
    await reader.page.waitForSelector(".monaco-editor");
    await goToLine(reader, 2);
    await keys(reader, "Delete");
    await reader.rows(["{2, 5}", "{3, 5}"]);
  }
  await user.page.reload();
  await expectHard(user, ["4 x2"]);
});

async function withSaved({ context }, text, hard) {
  const entry = JSON.stringify({ version: 1, files: [{ name: "a.cnf", text }], hard, revision: "r", savedAt: 1 });
  await context.addInitScript((stored) => location.host && localStorage.setItem("circlet:work:a", stored), entry);
}

pageTest("marks follow what is typed before the engine has loaded", { ...PHONE, visit: false }, async (tools) => {
  await withSaved(tools, CNF, [3]);
  let release;
  const typed = new Promise((resolve) => {
    release = resolve;
  });
  await tools.context.route("**/*.wasm", (route) => typed.then(() => route.continue()));
  const user = await tools.newTab();
  await goToLine(user, 2);
  await user.page.keyboard.type("3 0\n");
  release();
  await user.rows(["{2, 5}", "{3, 5}"]);
});

pageTest(
  "a saved number that an error makes doubtful is reported, and not used",
  { ...PHONE, visit: false },
  async (tools) => {
    await withSaved(tools, CNF.replace("-1", "?-1"), [1, 3]);
    const user = await tools.newTab();
    await user.sees(".notice", /mark them hard again: 3\./);
    await goToLine(user, 3);
    await keys(user, "Delete");
    await user.rows(["{2, 3}", "{2, 4}"]);
  },
);
