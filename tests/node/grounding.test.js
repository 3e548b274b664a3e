// Programs in clingo's own language.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { applyFix, Circlet } from "circlet";
import { inRoot } from "../../scripts/setup/shell.js";
import { command, jsonLines } from "../support/command.js";

const circlet = new Circlet();
after(() => circlet.close());

const ENDLESS = "p(0).\np(X+1) :- p(X).\n";
const example = (name) => readFileSync(inRoot("examples", name), "utf8");
const errorsOf = async (text, reader = circlet) =>
  (await reader.read(text)).diagnostics.filter(({ severity }) => severity === "error");

async function answerSets(text, options) {
  const { results } = await circlet.solve(text, options).collect();
  return results.map(({ atoms }) => atoms.toSorted().join(" ")).sort();
}

test("a program has the results of what gringo prints for it, and of its own ground text", async () => {
  const expected = await answerSets(example("roads.aspif"));
  assert.equal(expected.length, 3);
  assert.deepEqual(await answerSets(example("roads.lp")), expected);
  assert.deepEqual(await answerSets(await circlet.ground(example("roads.lp"))), expected);
});

test("a head cycle has the answer set that shifting would lose", async () => {
  assert.deepEqual(await answerSets("a | b.\na :- b.\nb :- a.\n"), ["a b"]);
});

test("an error stands at its place, which counts characters", async () => {
  const [{ span, message }] = await errorsOf('q("é"). p(X) :- not q(X).\n');
  assert.match(message, /^X is unsafe/);
  assert.deepEqual([span.line, span.column], [1, 9]);
});

test("a missing full stop is named at the end of its rule, and its fix works", async () => {
  for (const text of ["a :- not b\nb :- not a.\n", "a :- not b.\nb :- not a % why\n"]) {
    const [{ message, fixes }] = await errorsOf(text);
    assert.match(message, /full stop/);
    assert.deepEqual(await answerSets(applyFix(text, fixes[0])), ["a", "b"]);
  }
});

test("--let sets a constant, and refuses a name that the program lacks", () => {
  const text = "#const n = 2.\n1 { p(1..n) } 1.\n";
  const count = (...args) => jsonLines(command(["-", "--json", ...args], text).stdout).at(-1).count;
  assert.deepEqual([count(), count("--let", "n=5")], [2, 5]);
  const { status, stderr } = command(["-", "--let", "m=5"], text);
  assert.equal(status, 2);
  assert.match(stderr, /"m", but the program has no such constant/);
});

test("what is not supported is refused by name at its line, but not in a comment", async () => {
  const lines = { "#script (lua) #end.": /scripts/, '#include "x.lp".': /#include/, "#edge (1,2).": /#edge/ };
  for (const [line, name] of Object.entries(lines)) {
    const [{ span, message }] = await errorsOf(`a :- not b.\n${line}\n`);
    assert.match(message, name);
    assert.equal(span.line, 2);
    assert.deepEqual(await answerSets(`a :- not b.\n% ${line}\n`), ["a"]);
  }
});

test("an endless grounding ends at a limit, and the next program is solved", async () => {
  const small = new Circlet({ memoryLimit: 2 ** 25 });
  const [{ message }] = await errorsOf(ENDLESS, small);
  assert.match(message, /given up at the limit of 32 MB/);
  assert.equal((await small.solve("a :- not b.").collect()).count, 1);
  small.close();
});

test("grounding that is stopped gives no answer", async () => {
  await assert.rejects(circlet.read(ENDLESS, { signal: AbortSignal.timeout(200) }), { name: "TimeoutError" });
  const { stdout } = command(["-", "--json", "--time-limit", "0.3"], ENDLESS);
  assert.equal(jsonLines(stdout).at(-1).status, "timeout");
});

test("a role is written into the source, as a comment", async () => {
  const source = "{ a; b }.\n:- not a, not b.\n";
  const { text } = await circlet.edit(source, { type: "role", atoms: ["a", "b"], role: "minimize" });
  assert.equal(text.replace(/^% circlet: minimize .*\n/m, ""), source);
  assert.deepEqual(await answerSets(source), ["a", "a b", "b"]);
  assert.deepEqual(await answerSets(text), ["a", "b"]);
});

test("rules with an arrow and a not can be made a program, if the text has nothing else", async () => {
  const offerFor = async (text) =>
    (await circlet.read(text)).diagnostics
      .flatMap(({ fixes = [] }) => fixes)
      .find(({ label }) => /program/.test(label));
  const text = "p ← not q % or\nq <- not p.\nr(1) ← p ∧ not s";
  assert.deepEqual(await answerSets(applyFix(text, await offerFor(text))), ["p r(1)", "q"]);
  const commas = "p ← not q, r\nr";
  assert.deepEqual(await answerSets(applyFix(commas, await offerFor(commas))), ["p r"]);
  for (const other of ["minimize p", "p | q", "r <- (p & q)"])
    assert.equal(await offerFor(`${other}\np <- not q`), undefined);
});
