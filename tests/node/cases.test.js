// The paper's examples, and files as people write them, each with its right answer in tests/inputs/cases.json.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { Circlet } from "circlet";
import { inRoot } from "../../scripts/setup/shell.js";

const circlet = new Circlet();
const content = (name) => readFileSync(inRoot("tests/inputs", name));
const inAnyOrder = (sets) => sets.map((set) => set.toSorted().join(" ")).sort();

for (const expected of Object.values(JSON.parse(content("cases.json"))).flat()) {
  test(`${expected.file} has its answer`, async () => {
    const input = { name: expected.file, data: content(expected.file) };
    const { diagnostics } = await circlet.read(input);
    assert.equal(diagnostics.find(({ severity }) => severity === "error")?.span.line, expected.error_line);
    if (expected.error_line) return;
    const found = { queries: [], model: [], mcs: [] };
    for await (const event of circlet.solve(input, { limit: 100 })) {
      if (event.type === "query") found.queries.push(event.answer);
      for (const { atoms, set } of event.batch ?? []) {
        found.model.push(atoms);
        found.mcs.push(set);
      }
    }
    assert.deepEqual(found.queries, expected.queries ?? []);
    for (const kind of ["model", "mcs"])
      if (expected[kind]) assert.deepEqual(inAnyOrder(found[kind]), inAnyOrder(expected[kind]));
    if (expected.warns) assert.notEqual(diagnostics.length, 0);
  });
}
