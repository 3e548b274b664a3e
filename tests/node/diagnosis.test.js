// Diagnoses, conflict sets and suggestions of random circuits, against a table of every way their wires can be.
import assert from "node:assert/strict";
import { test } from "node:test";
import { applyFix, Circlet, combinationsOf } from "circlet";
import { range, seededRandom } from "../../scripts/bench/families.js";
import { command, jsonLines, scratchFile } from "../support/command.js";

const circlet = new Circlet();
const INPUTS = 3;
const ones = (values) => values.filter(Boolean).length;
const FUNCTIONS = {
  AND: (values) => ones(values) === values.length,
  NAND: (values) => ones(values) < values.length,
  OR: (values) => ones(values) > 0,
  NOR: (values) => ones(values) === 0,
  XOR: (values) => ones(values) % 2 === 1,
  XNOR: (values) => ones(values) % 2 === 0,
  NOT: ([value]) => !value,
  BUF: ([value]) => value,
};
const bit = (mask, at) => ((mask >> at) & 1) === 1;
const minimal = (masks) => masks.filter((mask) => !masks.some((other) => other !== mask && (other & mask) === other));
const maskOf = (set) => set.reduce((mask, number) => mask | (1 << (number - 1)), 0);
const sorted = (numbers) => numbers.toSorted((a, b) => a - b);

/** `padding` gates that nothing measures make it so large that observations are added only as they are needed. */
function randomCase(seed, { observed, padding = 0 }) {
  const below = seededRandom(seed * 7919);
  const gates = Array.from({ length: 4 + below(4) }, (_, at) => {
    const kind = Object.keys(FUNCTIONS)[below(8)];
    const inputs = Array.from({ length: /^(NOT|BUF)$/.test(kind) ? 1 : 2 + below(2) }, () => at + below(INPUTS));
    return { kind, inputs, p: [0.5, 0.25, 0.1, 0.01][below(4)] };
  });
  const wires = [...Array(INPUTS + gates.length).keys()];
  const rows = Array.from({ length: observed }, () =>
    wires.map((wire) => (below(10) < (wire < INPUTS ? 9 : wire >= wires.length - 2 ? 9 : 1) ? below(2) : "")),
  );
  for (const row of rows) row[0] = below(2);
  const bench = [
    ...wires.slice(0, INPUTS).map((wire) => `INPUT(w${wire})`),
    `OUTPUT(w${wires.at(-1)})`,
    ...gates.map(({ kind, inputs, p }, at) => `w${INPUTS + at} = ${kind}(w${inputs.join(", w")}) # p=${p}`),
    ...Array.from({ length: padding }, (_, at) => `idle${at} = NOT(w0) # p=0.1`),
  ].join("\n");
  const csv = [wires.map((wire) => `w${wire}`), ...rows].join("\n");

  const misbehaving = (state) =>
    gates.reduce((mask, { kind, inputs }, at) => {
      const due = FUNCTIONS[kind](inputs.map((wire) => bit(state, wire)));
      return due === bit(state, INPUTS + at) ? mask : mask | (1 << at);
    }, 0);
  const states = [...Array(2 ** wires.length).keys()].map((state) => ({ state, faults: misbehaving(state) }));
  const fitting = rows.map((row) =>
    states.filter(({ state }) => row.every((cell, wire) => cell === "" || Boolean(cell) === bit(state, wire))),
  );
  const statesUnder = (faulty, row) => fitting[row].filter(({ faults }) => (faults & ~faulty) === 0);
  const explains = (faulty) => rows.every((_, row) => statesUnder(faulty, row).length > 0);
  const sets = [...Array(2 ** gates.length).keys()];
  return {
    input: { circuit: { name: "c.bench", data: bench }, observations: { name: "o.csv", data: csv } },
    wires,
    rows,
    statesUnder,
    diagnoses: minimal(sets.filter(explains)),
    conflictSets: minimal(sets.filter((working) => !explains(sets.at(-1) & ~working))),
    probabilityOf: (mask) => gates.reduce((product, { p }, at) => (bit(mask, at) ? product * p : product), 1),
  };
}

async function listed(input, options) {
  const { results, status } = await circlet.solve(input, options).collect();
  assert.equal(status, "complete");
  return results;
}
const masksOf = (results) => results.map(({ set }) => maskOf(set));
const sizeOf = (mask) => mask.toString(2).replaceAll("0", "").length;

async function checkListings({ input, diagnoses, probabilityOf }, seed) {
  const bySize = masksOf(await listed(input));
  assert.deepEqual(sorted(bySize), diagnoses, `seed ${seed}`);
  assert.deepEqual(bySize.map(sizeOf), sorted(diagnoses.map(sizeOf)), `seed ${seed}`);
  const smallest = diagnoses.filter((mask) => sizeOf(mask) === sizeOf(bySize[0]));
  assert.deepEqual(sorted(masksOf(await listed(input, { smallest: true }))), smallest, `seed ${seed}`);
  const keepingFirst = diagnoses.filter((mask) => !bit(mask, 0));
  assert.deepEqual(sorted(masksOf(await listed(input, { keep: [1] }))), keepingFirst, `seed ${seed}`);

  const byProbability = await listed(input, { order: "probability", minProbability: 0.0025 });
  const likely = diagnoses.filter((mask) => probabilityOf(mask) > 0.002499);
  assert.deepEqual(sorted(masksOf(byProbability)), likely, `seed ${seed}`);
  const due = sorted(likely.map(probabilityOf)).reverse();
  for (const [at, { probability }] of byProbability.entries())
    assert.ok(Math.abs(probability / due[at] - 1) < 1e-9, `seed ${seed}`);
}

test("diagnoses are those of the definition, in each order, under each limit, and in groups", async () => {
  let several = 0;
  for (const seed of range(120)) {
    const drawn = randomCase(seed, { observed: 1 + (seed % 3) });
    await checkListings(drawn, seed);
    const groups = await listed(drawn.input, { group: true });
    const members = groups.flatMap(({ set, choices }) =>
      choices ? Array.from(combinationsOf(choices), maskOf) : maskOf(set),
    );
    assert.deepEqual(sorted(members), drawn.diagnoses, `seed ${seed}`);
    if (drawn.diagnoses.length > 2) several++;
  }
  assert.ok(several > 20, `only ${several} cases had a choice`);
});

test("so are those of a large circuit, whose observations are added as they refute candidates", async () => {
  for (const seed of range(25)) await checkListings(randomCase(seed, { observed: 5, padding: 900 }), seed);
});

test("conflict sets are the minimal sets of gates that cannot all work", async () => {
  for (const seed of range(120)) {
    const { input, conflictSets } = randomCase(seed, { observed: 1 + (seed % 3) });
    assert.deepEqual(sorted(masksOf(await listed(input, { conflictSets: true }))), conflictSets, `seed ${seed}`);
  }
});

test("a suggestion counts what each outcome leaves, and no wire does better in the worse case", async () => {
  let suggested = 0;
  for (const seed of range(120)) {
    const { input, wires, rows, diagnoses, statesUnder, probabilityOf } = randomCase(seed, {
      observed: 1 + (seed % 2),
    });
    const weighted = seed % 4 < 2;
    if (!weighted) input.circuit.data = input.circuit.data.replaceAll(/#.*/g, "");
    const left = (row, wire, value) =>
      diagnoses.filter((faulty) => statesUnder(faulty, row).some(({ state }) => bit(state, wire) === value));
    const mass = (masks) => masks.reduce((sum, mask) => sum + (weighted ? probabilityOf(mask) : 1), 0);
    const worse = (outcomes) => Math.max(...outcomes.map(mass));
    const telling = rows
      .flatMap((_, row) => wires.map((wire) => [left(row, wire, true), left(row, wire, false)]))
      .filter((outcomes) => outcomes.every(({ length }) => length > 0))
      .filter((outcomes) => outcomes.some(({ length }) => length < diagnoses.length));
    const suggestions = await circlet.suggest(input, await listed(input));
    assert.equal(suggestions.length, Math.min(10, telling.length), `seed ${seed}`);
    for (const [rank, { wire, observation, ifTrue, ifFalse }] of suggestions.entries()) {
      const outcomes = [true, false].map((value) => left(observation - 1, Number(wire.slice(1)), value));
      assert.deepEqual(
        [ifTrue, ifFalse],
        outcomes.map(({ length }) => length),
        `seed ${seed}`,
      );
      assert.ok(Math.abs(worse(outcomes) - sorted(telling.map(worse))[rank]) < 1e-9, `seed ${seed}`);
      suggested++;
    }
  }
  assert.ok(suggested > 100, `only ${suggested} suggestions were checked`);
});

test("a diagnosis implies the values that all its states share", async () => {
  for (const seed of range(40)) {
    const { input, wires, diagnoses, statesUnder } = randomCase(seed, { observed: 1 });
    const { circuit } = await circlet.read(input);
    for (const faulty of diagnoses) {
      const { implied } = await circlet.wires(input, { faulty: range(7).filter((gate) => bit(faulty, gate - 1)) });
      for (const wire of wires) {
        const values = new Set(statesUnder(faulty, 0).map(({ state }) => Number(bit(state, wire))));
        const shown = implied[circuit.wires.findIndex(({ name }) => name === `w${wire}`)];
        assert.equal(shown, values.size === 1 ? String(...values) : "-", `seed ${seed}`);
      }
    }
  }
});

const CHAIN = "INPUT(a)\nOUTPUT(d)\nb = NOT(a)\nc = NOT(b)\nd = BUF(c)\n";

test("a measurement is entered with the table's own separator, and leaves the rest of it alone", async () => {
  const entered = async (data, row, values) => {
    const input = { circuit: { name: "c.bench", data: CHAIN }, observations: { name: "o.csv", data } };
    return applyFix(data, { edits: await circlet.enter(input, row, values) });
  };
  assert.equal(await entered("a;d\n1;0\n0;0\n", 1, { b: true }), "a;d;b\n1;0;1\n0;0;\n");
  assert.equal(await entered("a,d\n1,0\n", 1, { d: null }), "a,d\n1,\n");
  assert.equal(await entered("a,d\n1,0", 2, { d: true }), "a,d\n1,0\n,1\n");
  await assert.rejects(entered("a,d\n1,0", 1, { e: true }), /no wire "e"/);
});

test("what cannot be diagnosed is refused with its place", () => {
  const refusal = (bench, csv) =>
    command(["diagnose", scratchFile("c.bench", bench), scratchFile("o.csv", csv)]).stderr;
  assert.match(refusal("INPUT(a)\nb = DFF(a)", "a\n1"), /c\.bench:2:5: DFF is a flip-flop/);
  assert.match(refusal("INPUT(a)\nb = AND(a, c)\nc = NOT(b)", "a\n1"), /c\.bench:\d:\d+: the circuit has a loop/);
  assert.match(refusal(CHAIN, "a,e\n1,0"), /o\.csv:1:3: the circuit has no wire "e"/);
  assert.match(refusal(CHAIN, "a,d\n1,2"), /o\.csv:2:3: a cell is 0 or 1/);
  assert.match(refusal(CHAIN, "a,d\n#N/A,1"), /o\.csv:2:1: a cell is 0 or 1/);
});

test("a heading may be in another case, and a column of remarks is left out", async () => {
  const input = {
    circuit: { name: "c.bench", data: CHAIN },
    observations: { name: "o.csv", data: "A,D,Remarks\n1,0,hot" },
  };
  assert.deepEqual(sorted(masksOf(await listed(input))), [1, 2, 4]);
});

test("a theory has conflict sets and suggestions too", () => {
  const lines = (...args) => jsonLines(command(["examples/pump.circ", "--json", ...args]).stdout).slice(0, -1);
  assert.deepEqual(
    lines("--conflict-sets")
      .map(({ set }) => set.join())
      .sort(),
    ["blocked,outage,worn(left)", "blocked,outage,worn(right)"],
  );
  const { wire, ifTrue, ifFalse } = lines("--suggest").find(({ type }) => type === "measurement");
  assert.deepEqual([wire, ifTrue, ifFalse], ["pressure", 1, 2]);
});
