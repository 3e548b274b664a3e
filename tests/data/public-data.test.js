// The public instances, against answers from clasp, clingo and MARCO.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { Circlet } from "circlet";
import { pageTest } from "../support/page.js";

const DATA = process.env.CIRCLET_DATA;
assert.ok(DATA, "this suite needs CIRCLET_DATA to name the folder of public instances");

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

test("MCSes by size", () => expectRows("mcs/expected.tsv", (row) => source(row.file), "set"));
test("MCSes in any order", () => expectRows("mcs/expected.tsv", (row) => source(row.file), "set", { order: "any" }));
test("MUSes", () => expectRows("mus/expected.tsv", (row) => source(row.file), "set", { mus: true }));
test("intervention strategies", () =>
  expectRows(
    "interventions/expected.tsv",
    (row) => ({ network: source(row.network), scenario: source(row.scenario) }),
    "atoms",
  ));

test("the totals and probabilities of fault trees", async () => {
  const rows = table("trees/expected.tsv");
  assert.ok(rows.length > 0);
  for (const row of rows) {
    const { count, probability } = await circlet.totalByDiagram(source(row.file));
    assert.equal(count, BigInt(row.count), row.file);
    assert.ok(Math.abs(probability / row.probability - 1) < 1e-5, row.file);
  }
});

test("other solvers' parser tests are read", async () => {
  for (const name of readdirSync(join(DATA, "formats")))
    assert.equal((await circlet.read(source("formats", name))).hasErrors, false, name);
});

pageTest("the page streams the 2,605 MCSes of a Daimler file", async (user) => {
  await user.open(["C170_FR_SZ_96.cnf", readFileSync(join(DATA, "mcs/daimler/C170_FR_SZ_96.cnf"))]);
  await user.status(/^2,605 minimal correction subsets\. Complete/);
});
