// The public instances, against answers from clasp, clingo and MARCO.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { Circlet } from "circlet";
import { DATA, needsData } from "../support/command.js";

const circlet = new Circlet();
const source = (...path) => ({ name: path.at(-1), data: readFileSync(join(DATA, ...path)) });

function table(path) {
  const [names, ...rows] = readFileSync(join(DATA, path), "utf8")
    .split(/\r?\n/)
    .filter(Boolean)
    .map((line) => line.split("\t"));
  return rows.map((cells) => Object.fromEntries(names.map((name, index) => [name, cells[index]])));
}

function digest(sets) {
  const lines = sets.map((set) => `${set.toSorted((a, b) => (a < b ? -1 : 1)).join(" ")}\n`);
  return createHash("sha256").update(lines.sort().join("")).digest("hex").slice(0, 16);
}

async function expectRows(path, inputOf, part, options = {}) {
  const rows = table(path).filter((row) => row.digest);
  assert.ok(rows.length > 0);
  for (const row of rows) {
    const maxSize = /^\d+$/.test(row.max_size) ? Number(row.max_size) : undefined;
    const { status, results } = await circlet.solve(inputOf(row), { ...options, maxSize }).collect();
    const name = row.file ?? row.scenario;
    assert.deepEqual([status, digest(results.map((result) => result[part]))], ["complete", row.digest], name);
    if (!options.mus && options.order !== "any")
      assert.ok(
        results.every(({ size }, index) => size >= (results[index - 1]?.size ?? 0)),
        name,
      );
  }
}

test("MCSes by size", needsData, () => expectRows("mcs/expected.tsv", (row) => source(row.file), "set"));
test("MCSes in any order", needsData, () =>
  expectRows("mcs/expected.tsv", (row) => source(row.file), "set", { order: "any" }),
);
test("MUSes", needsData, () => expectRows("mus/expected.tsv", (row) => source(row.file), "set", { mus: true }));
test("intervention strategies", needsData, () =>
  expectRows(
    "interventions/expected.tsv",
    (row) => ({ network: source(row.network), scenario: source(row.scenario) }),
    "atoms",
  ),
);

test("other solvers' parser tests are read", needsData, async () => {
  for (const name of readdirSync(join(DATA, "formats")))
    assert.equal((await circlet.read(source("formats", name))).hasErrors, false, name);
});

const noCases =
  !(DATA && existsSync(join(DATA, "../inputs/cases.json"))) && "there is no inputs/cases.json beside CIRCLET_DATA";

test("the paper's examples and the awkward inputs", { skip: noCases }, async () => {
  for (const expected of Object.values(JSON.parse(source("../inputs/cases.json").data)).flat()) {
    const input = source("../inputs", expected.file);
    const { diagnostics } = await circlet.read(input);
    assert.equal(
      diagnostics.find(({ severity }) => severity === "error")?.span.line,
      expected.error_line,
      expected.file,
    );
    if (expected.error_line) continue;
    const found = { queries: [], model: [], mcs: [] };
    for await (const event of circlet.solve(input, { limit: 100 })) {
      if (event.type === "query") found.queries.push(event.answer);
      for (const { atoms, set } of event.batch ?? []) {
        found.model.push(atoms);
        found.mcs.push(set);
      }
    }
    assert.deepEqual(found.queries, expected.queries ?? [], expected.file);
    for (const kind of ["model", "mcs"])
      if (expected[kind]) assert.equal(digest(found[kind]), digest(expected[kind]), expected.file);
    if (expected.warns) assert.notEqual(diagnostics.length, 0, expected.file);
  }
});
