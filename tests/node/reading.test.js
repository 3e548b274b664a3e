// What a reading tells an editor, so that it need not parse the text.
import assert from "node:assert/strict";
import { test } from "node:test";
import { Circlet } from "circlet";

const circlet = new Circlet();
const namesOf = (theory, indexes) => Array.from(indexes, (atom) => theory.atoms[atom]);
const formulasOf = async (text) => {
  const theory = await circlet.read(text);
  return Array.from({ length: theory.statementCount }, (_, index) => theory.formulaText(index));
};

test("a mention stands for just the atoms of its instances", async () => {
  const theory = await circlet.read("p(1) | p(3)\nforall j in 1..2, i in 1..3 where i != 2: p(2*i) | q(j) | r");
  const [written, , doubled, other, plain] = Array.from({ length: 5 }, (_, index) => theory.occurrence(index));
  assert.deepEqual(namesOf(theory, doubled.atoms), ["p(2)", "p(6)"]);
  assert.deepEqual(namesOf(theory, other.atoms), ["q(1)", "q(2)"]);
  assert.deepEqual([written.atoms, plain.atoms], [undefined, undefined]);
});

test("a variable has its binder and its scope, also in a line that is not finished", async () => {
  const theory = await circlet.read(
    "let E = {(1,2)}\nforall (x, y) in E: count(i in x..y: p(i)) = 1 % why\nforall u, v: (exists w in {a}: p(w) ) | q(",
  );
  const parts = theory.names.map(({ name, binder, scope }) => [
    name,
    ...[binder, scope].map((span) => span && theory.textAt(span)),
  ]);
  assert.deepEqual(parts, [
    ["E", undefined, undefined],
    ["x", "(x, y) in E", ", y) in E: count(i in x..y: p(i)) = 1 % why"],
    ["y", "(x, y) in E", ") in E: count(i in x..y: p(i)) = 1 % why"],
    ["i", "i in x..y", " in x..y: p(i)"],
    ["u", "u, v", ", v: (exists w in {a}: p(w) ) | q("],
    ["v", "u, v", ": (exists w in {a}: p(w) ) | q("],
    ["w", "w in {a}", " in {a}: p(w) "],
  ]);
});

test("facts are what hard statements state outright, in any spelling and format", async () => {
  for (const [text, expected] of [
    ["a ∧ b and ~c. % d\nd | e\nsoft f\nquery g\nforall i in 1..2: p(i)", ["a", "b", "p(1)", "p(2)"]],
    ["c 1 rain\nh 1 0\nh -3 0\n1 2 0", ["rain"]],
    ["asp 1 0 0\n1 0 1 1 0 0\n1 1 1 2 0 0\n4 1 a 1 1\n4 1 b 1 2\n0\n", ["a"]],
  ]) {
    const theory = await circlet.read(text);
    assert.deepEqual(namesOf(theory, theory.facts), expected);
  }
});

test("a formula's text has no keyword, weight, label or comment", async () => {
  assert.deepEqual(
    await formulasOf(
      "soft [2] l( 1, a ): (a | % either\n b)\nsoft(c)\nquery\ta\nforall i in 1..1: soft [i] l(i): p(i)\nsoft exists i in 1..2: p(i)\nsoft | d",
    ),
    ["(a | b)", "(c)", "a", "p(1)", "exists i in 1..2: p(i)", "soft | d"],
  );
  assert.deepEqual(await formulasOf("h 1 0\n0.5  -1\n 2 0\n"), ["1 0", "-1 2 0"]);
  assert.deepEqual(await formulasOf("p cnf 2 1\n1 2 0\n"), ["1 2 0"]);
  assert.deepEqual(await formulasOf("c 1 rain\nh 1 0\n5 -1 0\n"), ["rain", "¬rain"]);
});

test("statements come with their words, whatever the layout, and comments with their places", async () => {
  const theory = await circlet.read(
    "% 𝑎 title\nlet n=2\nminimize p*;\na |\n) # broken\nforall i in 1..n: p(i) // all\n  -> q.\nsoft 𝑎 % last",
  );
  assert.deepEqual(
    theory.writtenStatements().map(({ kind, span, words }) => [kind, span.line, words.join(" ")]),
    [
      ["let", 2, "let n = 2"],
      ["role", 3, "minimize p *"],
      ["hard", 6, "forall i in 1 .. n : p ( i ) -> q"],
      ["soft", 8, "soft 𝑎"],
    ],
  );
  assert.deepEqual(theory.comments().map(theory.textAt), ["% 𝑎 title", "# broken", "// all", "% last"]);
  assert.equal(theory.plainTextAt(theory.writtenStatements()[2].span), "forall i in 1..n: p(i) -> q.");
  const cnf = await circlet.read("c note\np cnf 1 1\n1 0\n");
  assert.deepEqual([cnf.writtenStatements(), cnf.comments()], [[], []]);
});
