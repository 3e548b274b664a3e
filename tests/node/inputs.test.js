import assert from "node:assert/strict";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { Circlet } from "circlet";
import { range } from "../../scripts/bench/families.js";
import { command, scratchFile, xz } from "../support/command.js";

const circlet = new Circlet();
const answerOf = async (input, options) => (await circlet.solve(input, options).collect()).results;

const SAMPLES = {
  theory: "% größe\nminimize größe b\ngröße | b\n",
  cnf: "c größe\np cnf 2 3\n1 0\n-1 2 0\n-2 0\n",
  gcnf: "p gcnf 1 2 2\n{1} 1 0\n{2} -1 0\n",
  wcnf: "p wcnf 2 3 9\n9 -1 -2 0\n1 1 0\n1 2 0\n",
  "wcnf of 2022": "h -1 -2 0\n1 1 0\n1 2 0\n",
  "wcnf with fractions": "0.5 1 0\n1e-2 -1 0\n",
  opb: "* größe\nmin: +2 x1 +1 x2 ;\n+1 x1 +1 x2 >= 1 ;\n",
  wbo: "* größe\nsoft: 6 ;\n[2] +1 x1 x2 >= 1 ;\n[3] -1 x1 >= 0 ;\n",
  aspif: "asp 1 0 0\n1 0 2 1 2 0 0\n2 0 2 1 1 2 1\n4 7 größe 1 1\n4 1 b 1 2\n0\n",
  knf: "p knf 2 2\nk 2 1 2 0\n-1 0\n",
  "cnf+": "p cnf+ 2 2\n1 2 >= 2\n1 2 <= 1\n",
  "wcnf+": "p wcnf+ 2 2 9\n1 1 2 >= 2\n2 1 2 <= 1\n",
  ccnf: "p ccnf -\no 1 2 0\n1 2 0\nv 1 größe\nv 2 b\n",
  circ: "p circ\nw -1\nw -2\n1 2 0\nv 1 größe\nv 2 b\nn 2\n",
};

const utf16 = (text) => Buffer.from(text, "utf16le");
const SAVINGS = {
  "UTF-8 with a mark": (text) => Buffer.from(`\uFEFF${text}`),
  "UTF-16 LE": (text) => utf16(`\uFEFF${text}`),
  "UTF-16 BE": (text) => utf16(`\uFEFF${text}`).swap16(),
  "UTF-16 without a mark": utf16,
  "Latin-1": (text) => Buffer.from(text, "latin1"),
  gzip: gzipSync,
  xz,
  "gzip of UTF-16": (text) => gzipSync(utf16(`\uFEFF${text}`)),
};

function* savings(text) {
  for (const [name, save] of Object.entries(SAVINGS)) {
    for (const lineEnd of ["\n", "\r\n", "\r"])
      yield [`${name}, ${JSON.stringify(lineEnd)}`, save(text.replaceAll("\n", lineEnd))];
  }
}

for (const [format, text] of Object.entries(SAMPLES)) {
  test(`${format} gives the same answer however it is saved`, async () => {
    const clean = await answerOf(text);
    assert.ok(clean.length >= 2);
    for (const [how, bytes] of savings(text)) assert.deepEqual(await answerOf(bytes), clean, how);
  });
}

test("a network and its scenarios give the same answer however they are saved", async () => {
  const scenarios = [...savings("SG:out\n1\n")];
  for (const [index, [how, data]] of [...savings("out, größe\n")].entries()) {
    const [strategy] = await answerOf({ network: { data }, scenario: { data: scenarios[index][1] } });
    assert.deepEqual(strategy.atoms, ["+größe"], how);
  }
});

test("nesting works 1,000 deep, in both kinds of thread, and is refused beyond", async () => {
  const nested = (depth) => `vary *\nminimize a\n${"(b ^ ~a & b + ".repeat(depth)}a${" >= 1)".repeat(depth)}`;
  for (const thread of ["caller", "worker"])
    assert.equal((await new Circlet({ thread }).solve(nested(1000)).collect()).status, "complete");
  await assert.rejects(answerOf(nested(1001)), /1,000 deep/);
});

test("a chain of a million operands and a sum of 100,000 literals are solved", async () => {
  const atoms = (count) => range(count).map((index) => `x${index}`);
  assert.deepEqual(
    (await answerOf(`minimize *\n${atoms(1_000_000).join(" | ")}`, { limit: 2 })).map(({ size }) => size),
    [1, 1],
  );
  assert.deepEqual(
    (await answerOf(`minimize *\n${atoms(100_000).join(" + ")} >= 2`, { limit: 2 })).map(({ size }) => size),
    [2, 2],
  );
  assert.deepEqual(
    (await answerOf(`minimize *\n${atoms(100_000).join(" + ")} >= 50000`, { limit: 2 })).map(({ size }) => size),
    [50_000, 50_000],
  );
  assert.deepEqual(
    (await answerOf(`minimize *\n${atoms(100_000).join(" & ")}`)).map(({ size }) => size),
    [100_000],
  );
});

test("two CNF files are not taken for a network and its scenarios", () => {
  const file = scratchFile("twice.cnf", "p cnf 2 2\n1 0\n-1 2 0\n");
  const { status, stderr } = command(["interventions", file, file]);
  assert.equal(status, 2);
  assert.match(stderr, /^[^\n]*twice.cnf:1:1: this is a DIMACS CNF file, and so is the other;[^\n]*\n$/);
});
