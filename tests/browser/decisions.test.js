import assert from "node:assert/strict";
import { jsonLines } from "../support/command.js";
import { eventually, pageTest } from "../support/page.js";

const WISHES = "soft a\nsoft b\nsoft c\nsoft last: d\n~(a & b)\n~(b & c)\n~(c & d)";

pageTest(
  "decisions narrow the list, clash, follow edits, and travel in links, exports and saved work",
  async (user) => {
    await user.write("soft a\nsoft b");
    await user.status(/^Already consistent/);
    assert.equal(await user.page.getByRole("radio", { name: "keep" }).count(), 0);
    await user.write(WISHES);
    await user.decide("formula last", "keep");
    await user.decide("formula 2", "drop");
    await user.rows(["{2, 3}"]);
    await user.decide("formula 3", "keep");
    await user.sees(".clash p", /^These decisions clash: keep 3 and keep last\./);
    await user.press("Take back “keep 3”");
    await user.sees(".chip", ["keep last", "drop 2"]);

    await user.focusEditor();
    await user.page.keyboard.press("Control+Home");
    await user.page.keyboard.insertText("soft e\n");
    await user.sees(".chip", ["keep last", "drop 3"]);
    await user.rows(["{3, 4}"]);
    const done = jsonLines((await user.exported("Results as JSON Lines")).text).at(-1);
    assert.deepEqual([done.keep, done.drop, done.count], [[5], [3], 1]);
    await user.press("Share");
    const link = await user.page.getByRole("textbox", { name: "Link" }).inputValue();
    assert.match(link, /#v3\./);
    await (await user.newTab(link)).rows(["{3, 4}"]);
    await user.page.reload();
    await user.rows(["{3, 4}"]);

    await user.write(WISHES.replace("soft b\n", ""));
    await user.sees(".chip", ["keep last", "drop soft b (not in the text)"]);
    await user.rows(["{2}"]);
  },
);

pageTest("one instance is dropped in one edit, which the editor and the notice both undo", async (user) => {
  const text = "% two wishes\nforall p in {al, bo}: soft off(p): ~on(p)\non(bo)";
  await user.write(text);
  await user.rows(["{off(bo)}"]);
  await user.press("off(bo): its conflict");
  await user.sees(".inferences .through", /line 2, with p = bo/);
  for (const undo of [() => user.page.keyboard.press("Control+Z"), () => user.press("Undo")]) {
    await user.tab("Results");
    await user.press("Apply…");
    await user.sees(".diff .added code", ["+ forall p in {al, bo} where p != bo: soft off(p): ~on(p)"]);
    await user.press("Apply to the editor");
    await user.status(/^Already consistent/);
    await eventually(async () =>
      assert.ok(await user.page.evaluate(() => document.activeElement.closest(".editor") !== null)),
    );
    await undo();
    await user.rows(["{off(bo)}"]);
    await user.sees(".notice", []);
    assert.equal(await user.theoryText(), text);
  }
});

pageTest(
  "a read-only file is repaired too, with its hard marks, and a huge group is exported as far as it can be",
  async (user) => {
    const padding = `c ${"-".repeat(1000)}\n`.repeat(1001);
    await user.open(["large.cnf", `p cnf 2 3\n-1 0\n2 0\n1 0\n${padding}`]);
    await user.choose("clause 3", "hard");
    await user.rows(["{1}"]);
    await user.press("Apply…");
    await user.press("Open it in place of this file");
    await user.status(/^Already consistent/);
    assert.ok((await user.theoryText()).startsWith("p gcnf 2 2 2\n{1} 2 0\n{0} 1 0\nc -"));
    await user.press("Undo");
    await user.rows(["{1}"]);

    const pairs = Array.from({ length: 20 }, (_, at) => `${at + 1} 0\n-${at + 1} 0\n`).join("");
    await user.open(["pairs.cnf", `p cnf 20 40\n${pairs}`]);
    await user.status(/^1,048,576 minimal/);
    const { text } = await user.exported("Results as text");
    assert.match(text.slice(-200), /incomplete: it has only the first 1,000,000 of the 1,048,576/);
  },
);
