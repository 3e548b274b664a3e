import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { ALGORITHM_NAMES, Circlet, countsOfStep, literalsOf } from "circlet";
import { inRoot } from "../../scripts/setup/shell.js";
import { command, jsonLines } from "../support/command.js";

const circlet = new Circlet();
const textOf = (name) => readFileSync(inRoot("examples", name), "utf8");
const setsOf = async (text, options) =>
  (await circlet.solve(text, options).collect()).results.map(({ set, atoms }) => `${set} ${atoms}`).sort();

test("every algorithm gives the default's results, also under decisions and limits", async () => {
  const cases = [
    ["t2.circ", {}],
    ["bicycle.circ", { keep: ["budget"], drop: ["looks"] }],
    ["bicycle.circ", { maxSize: 2, hard: [1] }],
  ];
  for (const [name, options] of cases) {
    const expected = await setsOf(textOf(name), options);
    assert.ok(expected.length > 1);
    for (const algorithm of ALGORITHM_NAMES)
      assert.deepEqual(await setsOf(textOf(name), { ...options, algorithm }), expected, algorithm);
  }
});

test("what an algorithm cannot do is refused by its name", async () => {
  const refuses = (options, message) =>
    assert.rejects(async () => setsOf(textOf("penguins-priority.circ"), options), { name: "RangeError", message });
  await refuses({ algorithm: "lbx" }, /^LBX cannot take priorities; ONE, PMRES, K and OPTSAT can$/);
  await refuses({ algorithm: "camus", order: "weight" }, /^CAMUS cannot take weights/);
  await refuses({ algorithm: "optsat", order: "size" }, /^OPTSAT cannot list in order of size/);
  await refuses({ algorithm: "k", mus: true }, /^K lists .* not MUSes/);
  await refuses({ algorithm: "k", groupSize: 0 }, /from 1 up/);
  await refuses({ algorithm: "one", groupSize: 2 }, /only the algorithm "k"/);
  await refuses({ algorithm: "toString" }, /there is no algorithm/);
});

test("what a trace says that a core adds allows one true member, and no second", async () => {
  const text = "minimize *\na | b | c | d | e";
  for (const options of [{ algorithm: "one" }, { algorithm: "pmres" }, { algorithm: "k", groupSize: 3 }]) {
    let core;
    for await (const { step } of circlet.solve(text, { ...options, trace: true }))
      if (step?.type === "core") core = step;
    const under = (atLeast) =>
      circlet.findModel(text, [
        ...countsOfStep(core),
        { literals: literalsOf(core.fresh, false), atLeast: 4 },
        { literals: literalsOf(core.core, true), atLeast },
      ]);
    assert.equal((await under(1)).objective.length, 1);
    assert.equal(await under(2), null);
  }
});

test("the two examples are won by the methods that their comments name", async () => {
  const figures = async (name, key) =>
    Object.fromEntries(
      await Promise.all(
        ALGORITHM_NAMES.map(async (algorithm) => [
          algorithm,
          (await circlet.measure(textOf(name), algorithm)).total[key],
        ]),
      ),
    );
  const { one, pmres, k, camus, ...unordered } = await figures("cores-win.circ", "conflicts");
  assert.deepEqual([one, pmres, k], [0, 0, 0]);
  assert.ok(Object.values(unordered).every((count) => count > 0 && count < camus));
  const there = await figures("cores-win.circ", "assignments");
  const here = await figures("bounds-win.circ", "assignments");
  assert.ok(there.one < there.camus && here.optsat < here.camus && here.camus < here.one);
  assert.equal((await figures("bounds-win.circ", "addedAtoms")).one, 3);
});

test("the command counts calls, traces each method, and compares them", () => {
  const file = inRoot("examples", "bounds-win.circ");
  const traced = jsonLines(command([file, "--algorithm", "els", "--trace", "--json"]).stdout);
  const { calls } = traced.at(-1);
  assert.equal(calls, traced.filter(({ type }) => type === "ask" || type === "probe").length);
  const byCores = jsonLines(command([file, "--algorithm", "pmres", "--trace", "--json"]).stdout);
  assert.equal(
    byCores.at(-1).calls - byCores.at(-1).shrinkingCalls,
    byCores.filter(({ type }) => type === "solve").length,
  );
  const compared = jsonLines(command([file, "--compare", "--json"]).stdout).filter(({ type }) => type === "effort");
  assert.deepEqual(
    compared.map(({ algorithm, count, complete }) => [algorithm, count, complete]),
    ALGORITHM_NAMES.map((name) => [name, 4, true]),
  );
  assert.equal(compared.find(({ algorithm }) => algorithm === "els").calls, calls);
  assert.match(
    command([file, "--algorithm", "camus", "--trace"]).stdout,
    /bound the size by 1\nsolve within the bound\n {2}minimal model/,
  );
  assert.match(command([file, "--group-size", "2"]).stderr, /belongs to --algorithm k/);
});

test("the first result of a method that keeps no order is not called the smallest", () => {
  const { stdout } = command([inRoot("examples", "bicycle.circ"), "--algorithm", "lbx", "-n", "1", "--shape"]);
  assert.match(stdout, /So far: The smallest repair/);
});
