import assert from "node:assert/strict";
import { test } from "node:test";
import { applyFix, Circlet } from "circlet";
import { quantifiedTheory } from "../support/quantified-theory.js";
import { FORMATS, randomFile, VARIABLES } from "../support/random-files.js";

const circlet = new Circlet();
const ASSIGNMENTS = [...Array(2 ** VARIABLES).keys()];
const bitsOf = (atoms) => atoms.reduce((bits, atom) => bits | (1 << (atom.replace("x", "") - 1)), 0);
const commentsIn = (text) => text.match(/a remark|within|c 1 x1/g);

for (const format of Object.keys(FORMATS)) {
  test(`a repaired ${format} file reads back satisfiable, and any one member put back breaks it`, async () => {
    let members = 0;
    for (let seed = 0; seed < 25; seed++) {
      const { text, statements } = randomFile(format, seed);
      const holdsWithout = (set, bits) => statements.every(({ number, holds }) => set.includes(number) || holds(bits));
      const before = await circlet.read(text);
      for (const { set } of (await circlet.solve(text, { limit: 2 }).collect()).results) {
        const repair = await circlet.repair(text, set);
        const context = `${text}\nwithout ${set}:\n${repair.text}`;
        const after = await circlet.read(repair.text);
        assert.equal(applyFix(text, repair), repair.text, context);
        assert.deepEqual([after.format, after.diagnostics], [before.format, []], context);
        assert.equal(after.statementCount, statements.filter(({ number }) => !set.includes(number)).length, context);
        assert.deepEqual(commentsIn(repair.text), commentsIn(text), context);
        assert.ok(holdsWithout(set, bitsOf(await circlet.satisfy(repair.text))), context);
        for (const member of set) {
          const fewer = set.filter((number) => number !== member);
          assert.equal(await circlet.satisfy((await circlet.repair(text, fewer)).text), null, context);
          assert.ok(!ASSIGNMENTS.some((bits) => holdsWithout(fewer, bits)), context);
          members++;
        }
      }
    }
    assert.ok(members > 15, `only ${members} members were put back`);
  });

  test(`a conflict of a ${format} file is exported as a file that has no model`, async () => {
    let exported = 0;
    for (let seed = 0; seed < 25; seed++) {
      const { text, statements } = randomFile(format, seed);
      const conflict = await circlet.readConflict(text);
      const hasModel = (some) => ASSIGNMENTS.some((bits) => some.every(({ holds }) => holds(bits)));
      assert.equal(conflict === null, hasModel(statements), text);
      if (!conflict) continue;
      const indexes = [...new Set(conflict.steps.map(({ statement }) => statement))];
      const file = await circlet.excerpt(text, indexes);
      assert.ok(!hasModel(indexes.map((index) => statements[index])), text);
      assert.equal((await circlet.read(file)).statementCount, indexes.length, file);
      assert.equal(await circlet.satisfy(file), null, file);
      exported++;
    }
    assert.ok(exported > 5);
  });
}

test("a WBO file whose top cost limits its results is repaired within that cost, and its conflicts stay conflicts", async () => {
  let limited = 0;
  for (let seed = 0; seed < 25; seed++) {
    const free = randomFile("wbo", seed).text;
    const top = 3 + (seed % 9);
    const text = free.replace("soft: 99", `soft: ${top}`);
    const setsOf = async (input, options) =>
      (await circlet.solve(input, options).collect()).results.map(({ set }) => set).sort();
    const sets = await setsOf(text);
    assert.deepEqual(sets, await setsOf(free, { maxWeight: top - 1 }), text);
    if (sets.length < (await setsOf(free)).length) limited++;
    for (const set of sets) assert.deepEqual(await setsOf((await circlet.repair(text, set)).text), [[]], text);
    const conflict = await circlet.readConflict(text);
    if (!conflict) continue;
    const indexes = conflict.steps.map(({ statement }) => statement);
    assert.equal(await circlet.satisfy(await circlet.excerpt(text, indexes)), null, text);
  }
  assert.ok(limited > 5);
});

test("a theory with variables loses just the dropped instances, and its atoms keep their roles", async () => {
  const linesOf = async (text) =>
    (await circlet.ground(text)).split("\n").filter((line) => !/^(%|$|vary \*|(hide )?individuals)/.test(line));
  // Individuals may come in another order, and with them the parts of a formula.
  const bagOf = (lines) =>
    lines
      .map((line) =>
        line
          .split(/[ ()]+/)
          .filter(Boolean)
          .sort()
          .join(" "),
      )
      .sort();
  let partly = 0;
  for (let seed = 0; seed < 600; seed += 2) {
    const { text } = quantifiedTheory(seed);
    const before = await circlet.read(text);
    if (before.kind !== "mcs") continue;
    const isDropped = (number) => (number * 7 + seed) % 5 < 3;
    const dropped = Array.from({ length: before.counts.soft }, (_, index) => index + 1).filter(isDropped);
    const repaired = (await circlet.repair(text, dropped)).text;
    let number = 0;
    const expected = (await linesOf(text)).filter((line) => !line.startsWith("soft") || !isDropped(++number));
    assert.deepEqual(bagOf(await linesOf(repaired)), bagOf(expected), `${text}\n${repaired}`);
    const after = await circlet.read(repaired);
    for (const [index, atom] of after.atoms.entries())
      assert.equal(after.roles[index], before.roles[before.atoms.indexOf(atom)] ?? "hide", repaired);
    if (repaired.split("where").length > text.split("where").length) partly++;
  }
  assert.ok(partly > 20, `only ${partly} lines lost some of their instances`);
});
