import assert from "node:assert/strict";
import { test } from "node:test";
import { Circlet } from "circlet";

const circlet = new Circlet();

test("satisfy gives a witness of each result, with its minimised, maximised and fixed atoms", async () => {
  const theory = "minimize m\nmaximize x\nfix f\nsoft a: z\nsoft ~z\nsoft y\nf -> m | ~y\nx -> z";
  const isDecided = (atom) => "mxf".includes(atom);
  const { results } = await circlet.solve(theory).collect();
  assert.ok(results.length > 3);
  for (const { set, atoms } of results) {
    const trueAtoms = atoms.filter(isDecided);
    const model = await circlet.satisfy(theory, { drop: set, trueAtoms });
    assert.deepEqual(model.filter(isDecided), trueAtoms);
    assert.equal((await circlet.whyNot(theory, { dropped: set, trueAtoms: model })).type, "minimal");
  }
  assert.equal(await circlet.satisfy(theory), null);
  assert.equal(await circlet.satisfy(theory, { drop: ["a"], trueAtoms: ["x"] }), null);
  await assert.rejects(circlet.satisfy(theory, { drop: [1], hard: [1] }), /1 is hard/);
  await assert.rejects(circlet.satisfy(theory, { drop: [4] }), /no soft formula 4/);
  await assert.rejects(circlet.satisfy(theory, { trueAtoms: ["w"] }), /no atom "w"/);
});

test("a witness takes no proof that the result is minimal", async () => {
  const theory = `let n = 14
    forall p in 1..n: soft seated(p): exists s in 1..n-1: at(p,s)
    forall p, q in 1..n, s in 1..n-1 where p < q: ~(at(p,s) & at(q,s))`;
  const model = await circlet.satisfy(theory, { drop: [1], trueAtoms: [], signal: AbortSignal.timeout(10_000) });
  assert.equal(model.length, 13);
});
