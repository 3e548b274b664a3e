import assert from "node:assert/strict";
import { command, scratchFile } from "../support/command.js";
import { pageTest } from "../support/page.js";

const CNF = "c 1 Gold\np cnf 3 4\n1 0 −1\n# within\n2 0\n-2 0 c after\n-1 -2 0\n%\n0\n";

async function openMarked(user, file, label, rows) {
  await user.open(file);
  await user.sees(".file-name", [file[0]]);
  await user.choose(label, "hard");
  await user.rows(rows);
}

const solved = ({ name, text }) => command([scratchFile(name, text)]).stdout.match(/\{.*?\}/g);

pageTest("a marked CNF exports as GCNF with its numbers, as WCNF, and as it is", async (user) => {
  await openMarked(user, ["a.cnf", CNF], "clause 1", ["{2}", "{3, 4}"]);
  const gcnf = await user.exported("The theory");
  assert.deepEqual(gcnf, {
    name: "a-hard.gcnf",
    text: "c 1 Gold\np gcnf 3 4 4\n{0} 1 0\nc # within\n{2} -1 2 0\n{3} -2 0\nc after\n{4} -1 -2 0\nc skipped: %\nc skipped: 0\n",
  });
  assert.deepEqual(solved(gcnf), ["{2}", "{3, 4}"]);
  const wcnf = await user.exported("The theory as WCNF");
  assert.match(wcnf.text, /^c 1 Gold\np wcnf 3 4 4\n4 1 0\n/);
  assert.deepEqual(solved(wcnf), ["{1}", "{2, 3}"]);
  await user.sees(".notice", /lower numbers/);
  assert.deepEqual(await user.exported("The text, without hard marks"), { name: "a.cnf", text: CNF });
});

pageTest("marked WCNF and GCNF keep their formats, weights and groups", async (user) => {
  for (const [name, text, label, expected] of [
    ["a.wcnf", "p wcnf 2 3 9\n9 2 0\n5 1 0\n7 -1 0", "clause 1", "p wcnf 2 3 8\n8 2 0\n8 1 0\n7 -1 0\n"],
    ["b.wcnf", "h 2 0\n5 1 0\n7 -1", "clause 1", "h 2 0\nh 1 0\n7 -1 0\n"],
    ["c.gcnf", "p gcnf 2 3 2\n{1} 2 0\n{2} -1 0\n{1} 1 0", "group 1", "p gcnf 2 3 2\n{0} 2 0\n{2} -1 0\n{0} 1 0\n"],
  ]) {
    await openMarked(user, [name, text], label, ["{2}"]);
    assert.equal(await user.theoryText(), expected);
  }
});

pageTest("where a file cannot hold the marks, the page says so", async (user) => {
  for (const [name, text] of [
    ["a.knf", "p knf 2 2\nk 2 1 2 0\n-1 0\n"],
    ["b.cnf", "p cnf+ 2 2\n1 2 >= 2\n-1 0\n"],
  ]) {
    await openMarked(user, [name, text], "clause 1", ["{2}"]);
    assert.equal(await user.theoryText(), `c Clauses made hard: 1.\n${text}`);
    await user.sees(".notice", /marks are only a comment/);
  }
  await user.focusEditor();
  await user.page.keyboard.type("?");
  assert.match(await user.theoryText(), /\?$/);
  await user.sees(".notice", /without its hard marks/);
});

pageTest("exports of results and steps say which clauses were hard", async (user) => {
  await openMarked(user, ["a.cnf", CNF], "clause 4", ["{1}", "{2}"]);
  await user.choose("clause 1", "hard");
  await user.status(/^1 minimal correction subset\. Complete/);
  const textOf = async (item) => (await user.exported(item)).text;
  assert.match(await textOf("Results as CSV"), /\r\nhard,,"\{1, 4\}",,.*\r\ncomplete,/);
  assert.match(await textOf("Results as JSON Lines"), /"type":"done".*"hard":\[1,4\]\}\n$/);
  assert.match(await textOf("Results as text"), /\nClauses made hard: 1, 4\.\n1 minimal/);
  await user.tab("Steps");
  await user.sees(".step-count", /^1 of/);
  for (const item of ["Steps as Markdown", "Steps as LaTeX"]) assert.match(await textOf(item), /made hard: 1, 4\./);
});
