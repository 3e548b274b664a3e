import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { allOf, Circlet, countsOfStep, literalsOf } from "circlet";
import { inRoot } from "../../scripts/setup/shell.js";

const circlet = new Circlet();
const example = (name) => readFileSync(inRoot("examples", name), "utf8");

test("under the steps so far, a trace's cores have no model, its models do, and nothing is left at its end", async () => {
  const texts = ["t2.circ", "adder.circ", "bicycle.circ", "yale-priority.circ"].map(example);
  for (const text of [...texts, "maximize a b c\n~a | ~b\n~b | ~c\n~a | ~c"]) {
    const counts = [];
    let members = [];
    const find = (literals) => circlet.findModel(text, [...counts, allOf(literals)]);
    for await (const { step } of circlet.solve(text, { trace: true })) {
      if (step?.type === "core") {
        const core = [...step.core, ...(step.costs?.given ?? [])];
        assert.equal(await find(literalsOf(core, false)), null);
        assert.notEqual(await find(literalsOf(core.slice(1), false)), null);
      }
      if (step?.type === "start") members = step.objective;
      if (step?.type === "satisfiable") {
        const values = members.map((name) => ({ name, value: step.objective.includes(name) }));
        assert.deepEqual((await find(values)).objective, step.objective);
      }
      if (step?.type === "core" || step?.type === "block") counts.push(...countsOfStep(step));
    }
    assert.ok(counts.length > 1);
    assert.equal(await find([]), null);
  }
});

test("a minimal model must be minimal without the constraints", async () => {
  const both = [allOf(literalsOf(["a", "b"], true))];
  assert.deepEqual((await circlet.findModel("minimize a b\na | b", both)).objective, ["a", "b"]);
  assert.equal(await circlet.findModel("minimize a b\na | b", both, { minimal: true }), null);
  assert.deepEqual((await circlet.findModel("minimize a b\na | b\nr -> a & b", both, { minimal: true })).atoms, ["r"]);
});
