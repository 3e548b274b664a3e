// Weights and priorities through the API and the command. The engine's own tests compare with the definition.
import assert from "node:assert/strict";
import { test } from "node:test";
import { Circlet, jsonWithWeights, lossInWords } from "circlet";
import { seededRandom } from "../../scripts/bench/families.js";
import { command } from "../support/command.js";

const circlet = new Circlet();
const circletOn = (text, ...args) => command(["-", ...args], text);
const HEAVY = "h -1 -2 0\nh -3 0\n9223372036854775806 1 0\n9223372036854775805 2 0\n9223372036854775806 3 0\n";
const PENGUIN = "minimize ab*\nvary flies\n~ab(bird) -> flies\n~ab(penguin) -> ~flies\npriority ab(penguin)";
const pricesOf = async (text, options) =>
  (await circlet.solve(text, options).collect()).results.map(({ weight, levels }) => [weight, levels]);

test("each result's weight and levels are the exact sums over its members", async () => {
  const random = seededRandom(1);
  for (let round = 0; round < 60; round++) {
    const unit = round % 2 ? 2n ** 60n : 1n;
    const members = ["a", "b", "c", "d", 1, 2, 3].map((name) => ({
      name,
      maximised: random(3) === 0,
      weight: BigInt(random(7)) * unit + BigInt(random(2)),
      level: random(2),
    }));
    const literal = () => (random(2) ? "~" : "") + "abcdz"[random(5)];
    const lines = members.map(({ name, maximised, weight }) =>
      name > 0
        ? `soft [${weight}] ${name}: ${literal()}`
        : `${maximised ? "maximize" : "minimize"} [${weight}] ${name}`,
    );
    const first = members.filter(({ level }) => level === 0).map(({ name }) => name);
    const text = [...lines, `${literal()} | ${literal()} | ${literal()}`, `priority no* ${first.join(" ")} > *`].join(
      "\n",
    );
    for (const order of ["size", "weight"]) {
      const { results } = await circlet.solve(text, { order, witnesses: round % 3 }).collect();
      assert.ok(results.length > 0, text);
      for (const { set, atoms, weight, levels } of results) {
        const own = members.filter(({ name, maximised }) =>
          name > 0 ? set.includes(name) : atoms.includes(name) !== maximised,
        );
        const sum = (some) => String(some.reduce((total, member) => total + member.weight, 0n));
        const inLevels = [0, 1].map((level) => own.filter((member) => member.level === level));
        assert.equal(weight, sum(own), text);
        assert.deepEqual(
          levels,
          inLevels.map((some) => (order === "weight" ? sum(some) : String(some.length))),
          text,
        );
      }
    }
  }
});

test("a weight shows only where it says something", async () => {
  assert.deepEqual(await pricesOf("h 1 0\n1.0 -1 0"), [[undefined, undefined]]);
  assert.deepEqual(await pricesOf("h 1 0\n0.1 -1 0"), [["0.1", undefined]]);
  assert.deepEqual(await pricesOf("h 1 0\n2.5 -1 0\n7.5 -1 0"), [["10", undefined]]);
  assert.deepEqual(await pricesOf("p ccnf -\no 1 2 0\n1 0\n2 0\nv 1 a\n", { order: "weight" }), [["2", undefined]]);
  assert.deepEqual(await pricesOf(PENGUIN), [[undefined, ["0", "1"]]]);
  assert.deepEqual(await pricesOf(HEAVY, { mus: true }), [
    [undefined, undefined],
    [undefined, undefined],
  ]);
});

test("the limit on weight is exact, and is checked", async () => {
  for (const order of ["size", "weight", "any"]) {
    const done = await circlet.solve(HEAVY, { order, maxWeight: 18446744073709551611n }).collect();
    assert.deepEqual(
      [done.results.map(({ set }) => set), done.status, done.weightLimited],
      [[[2, 3]], "complete", true],
    );
  }
  const tenths = "h -1 -2 0\n0.3 1 0\n0.4 2 0";
  assert.equal((await pricesOf(tenths, { maxWeight: 0.3 })).length, 1);
  assert.equal((await pricesOf(tenths, { maxWeight: "0.399" })).length, 1);
  assert.equal((await pricesOf(tenths, { maxWeight: 1e300 })).length, 2);
  for (const options of [
    { maxWeight: -1 },
    { maxWeight: "much" },
    { maxWeight: 1, mus: true },
    { order: "weight", mus: true },
  ])
    assert.throws(() => circlet.solve(tenths, options), RangeError);
});

test("why-not names the level at which a guess loses", async () => {
  const verdict = await circlet.whyNot(PENGUIN, { trueAtoms: ["ab(penguin)"] });
  assert.deepEqual([verdict.level, verdict.model.levels, verdict.smaller.atoms], [1, ["1", "0"], ["ab(bird)"]]);
  assert.match(lossInWords(verdict, await circlet.read(PENGUIN)), /^It loses at level 1: .*ab\(penguin\)/);
});

test("JSON has weights as numbers with all their digits, and leaves names alone", () => {
  const { stdout } = circletOn(HEAVY, "--order=weight", "--json", "-n=1");
  assert.match(stdout, /^{"type":"mcs","size":2,"set":\[2,3\],"weight":18446744073709551611}\n/);
  assert.match(stdout, /"status":"limit".*"completeToWeight":18446744073709551610,/);
  const odd = { atoms: [',"weight":"1"', "weight", "1"] };
  assert.deepEqual(JSON.parse(jsonWithWeights({ ...odd, levels: ["0.5", "1"] })), { ...odd, levels: [0.5, 1] });
});

test("the command says which limit kept results out", () => {
  const text = "minimize [10] pump\nminimize [3] fuse wire\npump | fuse & wire";
  const printed = (...args) => circletOn(text, ...args).stdout;
  assert.equal(printed("--max-weight=5"), "0 minimal models of weight 5 or less. Complete up to that weight.\n");
  assert.match(printed("--order=weight", "--max-size=1"), /^size 1 {2}{pump} {2}weight 10\n.* of size 1 or less/);
  assert.match(printed("--order=weight", "-n=1"), /there may be more. All that cost 5 or less are found.\n$/);
  assert.match(printed("--order=weight", "-n=1", "--max-size=1"), /are found. Only those of size 1 or less are sought/);
  assert.equal(circletOn(text, "--max-weight=-1").status, 2);
});
