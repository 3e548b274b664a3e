import assert from "node:assert/strict";
import { test } from "node:test";
import { Circlet } from "circlet";
import { command, jsonLines } from "../support/command.js";
import { quantifiedTheory } from "../support/quantified-theory.js";

const circlet = new Circlet();

async function meaningOf(text) {
  const meaning = { queries: [], results: [] };
  for await (const event of circlet.solve(text, { witnesses: 0 })) {
    if (event.type === "query") meaning.queries.push(event.answer);
    for (const { set, atoms } of event.batch ?? []) meaning.results.push(`${set} ${atoms}`);
    if (event.type !== "start") continue;
    const { kind, atoms, roles, labels } = event.summary;
    // The expansion in the test has no labels with arguments.
    const plain = ([number, label]) => `${number} ${label.replace("(", "_").replace("-", "m").replace(")", "")}`;
    Object.assign(meaning, { kind, atoms, roles, labels: [...labels].map(plain).sort() });
  }
  meaning.results.sort();
  return meaning;
}

test("a random theory means what its expansion does, and so does its ground text", async () => {
  let rich = 0;
  for (let seed = 0; seed < 1000; seed++) {
    const { text, expanded } = quantifiedTheory(seed);
    const expected = await meaningOf(expanded);
    assert.deepEqual(await meaningOf(text), expected, `seed ${seed}:\n${text}\n${expanded}`);
    assert.deepEqual(await meaningOf(await circlet.ground(text)), expected, `seed ${seed}, ground:\n${text}`);
    if (expected.results.length > 1 && expected.atoms.length > 3) rich++;
  }
  assert.ok(rich > 150, `only ${rich} theories had several results`);
});

const WISHES = "let n = 2\nlet low = 1\ncount(i in 1..n: on(i)) <= low\nforall i in 1..n: soft on(i)\n";

test("--let replaces integers, and --ground prints the expansion", () => {
  const args = ["-", "--let", "n=3", "--let=low=2"];
  assert.equal(jsonLines(command([...args, "--json"], WISHES).stdout).at(-1).count, 3);
  assert.equal(
    command([...args, "--ground"], WISHES).stdout,
    "on(1) + on(2) + on(3) <= 2\n\n% line 4\nsoft on(1)\nsoft on(2)\nsoft on(3)\n",
  );
  for (const [value, message] of [
    ["m=3", /no "let" line names that/],
    ["n=three", /takes a name and an integer/],
    ["n=9223372036854775808", /64 bits/],
  ]) {
    const { status, stderr } = command(["-", "--let", value], WISHES);
    assert.equal(status, 2);
    assert.match(stderr, message);
  }
});

test("the command names the instance in results, cores, verdicts and conflicts", () => {
  assert.match(command(["-"], WISHES).stdout, /^size 1 {2}\{2 \(line 4, with i = 2\)\}$/m);
  assert.match(command(["-", "--trace"], WISHES).stdout, /^ {2}s2 drops line 4, with i = 2$/m);
  assert.match(command(["-", "--why-not", "1"], WISHES).stdout, /^ {2}line 4, with i = 2: soft on\(2\)$/m);
  const birds = "bird(tweety) & bird(opus)\n~flies(opus)\nforall x: bird(x) -> flies(x)";
  assert.match(
    command(["-", "--conflict"], birds).stdout,
    /^ {2}line 3, with x = opus: bird\(opus\) -> flies\(opus\)$/m,
  );
  assert.deepEqual(jsonLines(command(["-", "--conflict", "--json"], birds).stdout)[0], {
    type: "conflict",
    lines: [1, 2, 3],
    bindings: ["", "", "x = opus"],
  });
});

test("reading gives an editor the names, the instances and the size", async () => {
  const text = "let S = {b, a}\nforall x in S: p(x) | q(c)\nhide q*";
  const theory = await circlet.read(text);
  assert.deepEqual(
    theory.names.map(({ kind, name, meaning, spans }) => [kind, name, meaning, spans.map(({ column }) => column)]),
    [
      ["set", "S", "{b, a}", [5, 13]],
      ["variable", "x", "{b, a}", [8, 18]],
    ],
  );
  assert.deepEqual(theory.valueOrder, ["b", "a", "c"]);
  assert.deepEqual(theory.roles, ["fix", "fix", "hide"]);
  assert.deepEqual(theory.instance(1), { binding: "x = a", text: "p(a) | q(c)" });
  assert.deepEqual([theory.occurrence(0).instances, theory.occurrence(1).instances], [2, undefined]);
  const { unexpanded, expansionSize, statementCount } = await circlet.read(text, { largestExpansion: 3 });
  assert.deepEqual([unexpanded, expansionSize, statementCount], [true, 4, 0]);
});

test("a short text with a large expansion is solved whole", async () => {
  const { results } = await circlet.solve("minimize p\nforall i in 1..600000: p").collect();
  assert.deepEqual(
    results.map(({ atoms }) => atoms),
    [["p"]],
  );
});
