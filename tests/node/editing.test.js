import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { applyFix, Circlet, InputError } from "circlet";

const circlet = new Circlet();
const refused = (promise, message) => assert.rejects(promise, { name: "RangeError", message });

async function edited(text, change, options) {
  const result = await circlet.edit(text, change, options);
  assert.equal(applyFix(text, result), result.text);
  return result;
}

test("a role comes with its edits, and with what was lost", async () => {
  const theory = "minimize [3] 𝑎 b\npriority 𝑎 > b\nsoft 𝑎 | b";
  const { text, edits, lost } = await edited(theory, { type: "role", atoms: ["𝑎"], role: "vary" });
  assert.equal(text, "minimize [3] b\nvary 𝑎\npriority b\nsoft 𝑎 | b");
  assert.ok(edits.every(({ span }) => span.endLine < 3));
  assert.deepEqual(lost, ["weight", "priority"]);
  assert.deepEqual(await edited(theory, { type: "role", atoms: ["b"], role: "minimize" }), {
    text: theory,
    edits: [],
    lost: [],
  });
});

test("roles take the place of a program's own costs, once", async () => {
  const program = readFileSync("examples/roads.aspif", "utf8");
  const { atoms } = await circlet.read(program);
  const first = await edited(program, { type: "role", atoms, role: "vary" });
  assert.deepEqual(first.lost, ["costs"]);
  const second = await edited(first.text, { type: "role", atoms, role: "maximize" });
  assert.match(second.text, /^asp 1 0 0\n10 circlet: minimize\n10 circlet: maximize open\(\*\)\n1 /);
  assert.deepEqual(second.lost, []);
});

test("a renaming edits just the name within each formula, also when a role line must follow", async () => {
  const theory = "soft 𝑎 | ab1\nminimize ab*\npriority ab*\nab2";
  const at = { line: 1, column: 12 };
  const span = { line: 1, column: 11, endLine: 1, endColumn: 14 };
  assert.deepEqual(await circlet.renamable(theory, at), { span, name: "ab1" });
  const { text, edits } = await edited(theory, { type: "rename", at, to: "odd" });
  assert.equal(text, "soft 𝑎 | odd\nminimize ab* odd\npriority ab* odd\nab2");
  assert.deepEqual(edits[0], { span, text: "odd" });
  assert.equal(edits.length, 3);
  await refused(circlet.edit(theory, { type: "rename", at, to: "ab2" }), "There already is an atom ab2.");
  await refused(circlet.renamable("a |", at), "Renaming needs a text without errors.");
});

test("only the variables of an unexpanded theory can be renamed", async () => {
  const theory = "q\nforall i in 1..99: p(i)";
  const light = { largestExpansion: 10 };
  const { text } = await edited(theory, { type: "rename", at: { line: 2, column: 8 }, to: "j" }, light);
  assert.equal(text, "q\nforall j in 1..99: p(j)");
  await refused(circlet.renamable(theory, { line: 1, column: 1 }, light), /so large a theory/);
  await refused(circlet.edit(theory, { type: "role", atoms: ["p(1)"], role: "vary" }, light), /so large a theory/);
});

test("lines and comments are added, and clauses made hard", async () => {
  assert.equal((await edited("a | b", { type: "line", text: "minimize *" })).text, "minimize *\na | b");
  assert.equal((await edited("a | b", { type: "comment", text: "Either." })).text, "% Either.\na | b");
  const wcnf = "h 2 0\n5 1 0\n7 −1 0\n";
  assert.equal((await edited(wcnf, { type: "harden", soft: [1] })).text, "h 2 0\nh 1 0\n7 -1 0\n");
  const { text, lost } = await edited(wcnf, { type: "harden", soft: [1], format: "gcnf" });
  assert.deepEqual([text, lost], ["p gcnf 2 3 2\n{0} 2 0\n{0} 1 0\n{2} -1 0\n", ["weight"]]);
});

test("a bad change is a RangeError, and bad input an InputError", async () => {
  for (const [change, message] of [
    [{ type: "role", atoms: ["z"], role: "vary" }, /no atom "z"/],
    [{ type: "role", atoms: "a", role: "vary" }, /must be a list/],
    [{ type: "role", atoms: ["a"], role: "P" }, /role must be/],
    [{ type: "rename", at: { line: 0, column: 1 }, to: "b" }, /a line and a column/],
    [{ type: "rename", at: { line: 9, column: 9 }, to: "b" }, /Only an atom/],
    [{ type: "line" }, /must be a string/],
    [{ type: "harden", soft: [2] }, /no soft formula 2/],
    [{ type: "harden", soft: [1] }, /only plain ones/],
    [{ type: "erase" }, /type of a change/],
  ])
    await refused(circlet.edit("soft a", change), message);
  await assert.rejects(circlet.edit("a |", { type: "line", text: "vary a" }), InputError);
});
