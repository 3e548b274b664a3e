// A term is equal only to itself. So a theory with terms must mean what it does with each instance written out, over
// atoms that have no arguments.
import assert from "node:assert/strict";
import { test } from "node:test";
import { Circlet } from "circlet";
import { range, seededRandom } from "../../scripts/bench/families.js";

const circlet = new Circlet();

/** A term is a name, an integer, or a list of its function and its arguments. */
const spelled = (term, comma = ",") =>
  Array.isArray(term)
    ? `${term[0]}(${term
        .slice(1)
        .map((part) => spelled(part, comma))
        .join(comma)})`
    : String(term);
const bound = (term, values) =>
  Array.isArray(term) ? [term[0], ...term.slice(1).map((part) => bound(part, values))] : (values[term] ?? term);
const distinct = (terms) => [...new Map(terms.map((term) => [spelled(term), term])).values()];

const OPERATIONS = {
  union: (left, right) => distinct([...left, ...right]),
  inter: (left, right) => left.filter((term) => right.some((other) => spelled(other) === spelled(term))),
  minus: (left, right) => left.filter((term) => right.every((other) => spelled(other) !== spelled(term))),
};

function randomTheory(seed) {
  const below = seededRandom(Math.imul(seed, 0x9e3779b1));
  const any = (items) => items[below(items.length)];
  const term = (leaves, depth) => {
    const shape = depth > 0 ? below(4) : 0;
    if (shape < 2) return any(leaves);
    return shape === 2 ? ["f", term(leaves, depth - 1)] : ["g", term(leaves, depth - 1), term(leaves, depth - 1)];
  };
  const set = () => distinct(range(2).map(() => term(["a", 1], 1)));
  const [left, right, operation] = [set(), set(), any(["union", "union", "inter", "minus"])];
  const members = OPERATIONS[operation](left, right);
  const written = (one) => spelled(one, any([",", ", "]));
  const lines = [`let S = {${left.map(written)}} ${operation} {${right.map(written)}}`];
  const clauses = [];
  for (const _ of range(2)) {
    const open = () => term(["x", "y", "x", "y", "a", 1], 2);
    const [first, second, isEqual] = [any(["x", "y"]), open(), below(3) > 0];
    const literals = range(2).map(() => [below(4) ? "" : "~", open()]);
    const formula = literals.map(([sign, argument]) => `${sign}p(${written(argument)})`).join(" | ");
    lines.push(`forall x, y in S where ${first} ${isEqual ? "=" : "!="} ${written(second)}: ${formula}`);
    for (const x of members)
      for (const y of members) {
        const instanceOf = (one) => spelled(bound(one, { x, y }));
        if ((instanceOf(first) === instanceOf(second)) === isEqual)
          clauses.push(literals.map(([sign, argument]) => [sign, `p(${instanceOf(argument)})`]));
      }
  }
  return { text: ["minimize *", ...lines].join("\n"), clauses };
}

async function resultsOf(text, nameOf = (atom) => atom) {
  const { results } = await circlet.solve(text).collect();
  return results.map(({ atoms }) => atoms.map(nameOf).sort().join(" ")).sort();
}

test("a random theory with terms means what its instances do, and so does its ground text", async () => {
  let rich = 0;
  for (const seed of range(400)) {
    const { text, clauses } = randomTheory(seed);
    const atoms = [...new Set(clauses.flat().map(([, atom]) => atom))];
    const plain = clauses.map((clause) => clause.map(([sign, atom]) => `${sign}n${atoms.indexOf(atom)}`).join(" | "));
    const expected = await resultsOf(["minimize *", ...plain].join("\n"), (name) => atoms[name.slice(1)]);
    assert.deepEqual((await circlet.read(text)).atoms.toSorted(), atoms.toSorted(), text);
    assert.deepEqual(await resultsOf(text), expected, text);
    assert.deepEqual(await resultsOf(await circlet.ground(text)), expected, text);
    if (expected.length > 1) rich++;
  }
  assert.ok(rich > 100, `only ${rich} theories had several results`);
});
