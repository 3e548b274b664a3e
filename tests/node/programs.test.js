import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { Circlet } from "circlet";
import { inRoot } from "../../scripts/setup/shell.js";
import { command, jsonLines } from "../support/command.js";

const ROADS = readFileSync(inRoot("examples/roads.aspif"), "utf8");
const modelsOf = (args, text) =>
  jsonLines(command(["-", "--json", ...args], text).stdout).filter(({ type }) => type === "model");

test("members that no term shows count in the size, weight and levels, and stay out of the atoms", () => {
  // One of three atoms is true. The first two are not shown, and the third costs at the higher priority.
  const text = "asp 1 0 0\n1 0 3 1 2 3 0 0\n2 0 2 1 5 2 7\n2 1 1 -3 -4\n4 1 c 1 3\n4 4 fact 0\n0\n";
  assert.deepEqual(modelsOf(["--order", "weight"], text), [
    { type: "model", size: 1, atoms: ["fact"], weight: 5, levels: [0, 5] },
    { type: "model", size: 1, atoms: ["fact"], weight: 7, levels: [0, 7] },
  ]);
  assert.equal(modelsOf(["--max-weight", "6"], text).length, 1);
  assert.match(command(["-"], text).stdout, /^size 1 {2}\{fact\} {2}weight/);
});

test("--minimize takes the place of #minimize, may be repeated, and reaches why-not", async () => {
  const args = ["--minimize", "open(port,*)", "--minimize", "open(mine,mill)"];
  const sizes = modelsOf([...args, "--circ-wit", "1"], ROADS).map(({ size, weight }) => [size, weight]);
  assert.deepEqual(sizes, [
    [1, undefined],
    [2, undefined],
  ]);
  const guess = "open(port,mill),open(port,farm),open(farm,mine)";
  assert.match(command(["-", "--why-not", guess], ROADS).stdout, /is minimal/);
  assert.match(command(["-", "--why-not", guess, ...args], ROADS).stdout, /beats/);
  assert.match(command(["-", ...args], "a | b").stderr, /for answer set programs/);
  await assert.rejects(new Circlet().read(ROADS, { minimize: "open*" }), /list of patterns/);
});

test("a guess that only a loop would support is told so", () => {
  const { stdout } = command(["-", "--why-not", "open(mill,farm),open(farm,mine),open(mine,mill)"], ROADS);
  const [, line] = /line (\d+): the loop through .* cannot derive itself/.exec(stdout);
  assert.match(ROADS.split("\n")[line - 1], /^1 0 1 \d+ 0 2 /);
  assert.match(
    command(["-", "--why-not", "open(port,farm)"], ROADS).stdout,
    /needs (its rule|one of its 2 rules): #\d+ :- .*open\(/,
  );
});

test("what needs soft formulas is refused, and never answered without the loops", () => {
  for (const option of ["--mus", "--read-conflict", "--export-conflict", "--repair=1"]) {
    const { status, stderr } = command(["-", option], ROADS);
    assert.equal(status, 2, option);
    assert.match(stderr, /soft formulas/);
  }
});

test("--minimize is refused for a file that is no program, whatever is asked", () => {
  for (const option of ["--count", "--compare", "--conflict", "--read-conflict", "--repair=1"]) {
    const { status, stderr } = command(["-", "--minimize=x", option], "p cnf 1 2\n1 0\n-1 0\n");
    assert.equal(status, 2, option);
    assert.match(stderr, /patterns to minimise are for answer set programs/);
  }
});
