// Whether a rule takes an atom from being external is clasp's to say, so here it is asked.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import { Circlet } from "circlet";
import { range, seededRandom } from "../../scripts/bench/families.js";

const ATOMS = 5;
const PROGRAMS = 200;

/** Rules and externals in any order. With so few atoms, many a rule can derive nothing. */
function randomProgram(seed) {
  const below = seededRandom(seed);
  const atom = () => 1 + below(ATOMS);
  const literal = () => (below(3) ? atom() : -atom());
  const list = (count, make) => Array.from({ length: count }, make);
  const counted = (items) => [items.length, ...items].join(" ");
  const rule = () => {
    const isChoice = below(3) === 0;
    const head = list([0, 1, 1, 1, 1, 2][below(6)], atom);
    // clasp 3.3 loses answer sets where a choice has one of its own atoms in a weight body, externals or not.
    const terms = list(1 + below(3), literal).filter((term) => !isChoice || !head.includes(Math.abs(term)));
    const sum = `1 ${1 + below(5)} ${counted(terms.map((term) => `${term} ${1 + below(3)}`))}`;
    return `1 ${Number(isChoice)} ${counted(head)} ${below(5) ? `0 ${counted(list(below(3), literal))}` : sum}`;
  };
  const external = () => `5 ${atom()} ${[0, 0, 0, 1, 1, 2, 3][below(7)]}`;
  const lines = range(3 + below(7)).map(() => (below(5) < 2 ? external() : below(20) ? rule() : `6 1 ${literal()}`));
  return ["asp 1 0 0", ...lines, ...range(ATOMS).map((shown) => `4 2 a${shown} 1 ${shown}`), "0", ""].join("\n");
}

const spelled = (sets) => [...new Set(sets.map((atoms) => atoms.toSorted().join(" ")))].sort();

function answerSetsOfClasp(input, ...options) {
  const { stdout } = spawnSync("clasp", ["0", "--outf=2", ...options], { input, encoding: "utf8" });
  return spelled((JSON.parse(stdout).Call[0].Witnesses ?? []).map(({ Value }) => Value));
}

test("programs with externals in heads have the answer sets that clasp gives", async () => {
  const circlet = new Circlet();
  for (const seed of range(PROGRAMS)) {
    const program = randomProgram(seed);
    const { results } = await circlet.solve(program).collect();
    if (!results) continue;
    assert.deepEqual(spelled(results.map(({ atoms }) => atoms)), answerSetsOfClasp(program), program);
  }
});
