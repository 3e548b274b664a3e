// Each example's answer, and what its comment promises when it says "Try".
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { Circlet } from "circlet";
import { inRoot } from "../../scripts/setup/shell.js";
import { command, jsonLines } from "../support/command.js";

const textOf = (name) => readFileSync(inRoot("examples", name), "utf8");

/** The distinct values of P, and the queries' answers. */
async function answerOf(text) {
  const answer = { minimal: new Set(), queries: [], count: 0 };
  let summary;
  for await (const event of new Circlet().solve(text)) {
    summary ??= event.summary;
    if (event.type === "query") answer.queries.push(event.answer);
    for (const { set, atoms } of event.batch ?? []) {
      const minimised = atoms.filter((atom) => summary.roles[summary.atoms.indexOf(atom)] === "minimize");
      answer.minimal.add([...set.map((number) => summary.labels.get(number)), ...minimised].join(" "));
      answer.count++;
    }
  }
  return [answer.count, [...answer.minimal].sort(), ...answer.queries];
}

const adding = (line) => (text) => `${text}${line}\n`;
const asItIs = (text) => text;
const swappingLevels = (text) => text.replace(/^priority (.*) > (.*)$/m, "priority $2 > $1");
const yellow = (country) => `colour(${country},yellow)`;
const X = ["x0", "x1", "x2"];
const FIXES = [
  "commute budget no_fuss",
  "commute budget weekends",
  "hills stairs no_fuss",
  "hills stairs weekends",
  "looks no_fuss",
  "looks weekends",
  "stairs budget weekends",
];

const CASES = [
  ["wet-grass.circ", asItIs, [2, ["rain", "sprinkler"]]],
  ["wet-grass.circ", adding("~rain"), [1, ["sprinkler"]]],
  ["symptoms.circ", asItIs, [2, ["cold malaria", "flu"]]],
  ["symptoms.circ", (text) => text.replace("\nwinter\n", "\n"), [3, ["allergy", "cold malaria", "flu"]]],
  ["textbook.circ", asItIs, [1, ["Ab(chilly)"], "all", "none"]],
  ["textbook.circ", adding("Bird(opus)."), [1, ["Ab(chilly)"], "all", "none", "all"]],
  ["closed-world.circ", asItIs, [2, ["abroad oslo", "abroad rome"], "none"]],
  ["closed-world.circ", adding("oslo -> skiing"), [2, ["abroad oslo skiing", "abroad rome"], "some"]],
  ["stable.lp", asItIs, [2, [""]]],
  ["stable.lp", (text) => text.replace("rain :- not walk.", ""), [1, [""]]],
  ["cores-win.circ", asItIs, [2, ["a b", "b d"]]],
  ["bounds-win.circ", asItIs, [4, [..."abcd"]]],
  ["t1.circ", asItIs, [4, X]],
  ["t1.circ", adding("vary a b"), [4, X]],
  ["t2.circ", asItIs, [8, ["x0", "x0 x1 x2", "x1", "x2"]]],
  ["t2.circ", adding("vary r"), [4, X]],
  ["tweety.circ", asItIs, [1, [""], "all"]],
  ["tweety.circ", (text) => text.replace("\nvary", "\nfix"), [2, ["", "ab(tweety)"], "some"]],
  ["tweety.circ", adding("bird(opus) & penguin(opus)"), [1, ["ab(opus) penguin(opus)"], "all", "none"]],
  ["nixon.circ", asItIs, [2, ["ab(quaker)", "ab(republican)"], "some", "all"]],
  ["penguins.circ", asItIs, [2, ["ab_bird(tweety)", "ab_penguin(tweety)"], "some"]],
  ["penguins.circ", adding("priority ab_penguin* > ab_bird*"), [1, ["ab_bird(tweety)"], "all"]],
  ["penguins-priority.circ", asItIs, [1, ["ab_bird(tweety)"], "all"]],
  ["penguins-priority.circ", swappingLevels, [1, ["ab_penguin(tweety)"], "none"]],
  ["yale-priority.circ", asItIs, [1, ["ab(alive,2)"], "all"]],
  ["yale-priority.circ", swappingLevels, [1, ["ab(loaded,1)"], "none"]],
  ["yale.circ", asItIs, [2, ["ab(alive,2)", "ab(loaded,1)"], "some"]],
  ["yale.circ", adding("~ab(loaded,1)"), [1, ["ab(alive,2)"], "all"]],
  ["adder.circ", asItIs, [3, ["bad(and2) bad(xor2)", "bad(or1) bad(xor2)", "bad(xor1)"]]],
  ["adder.circ", adding("on(xor1)"), [2, ["bad(and2) bad(xor2)", "bad(or1) bad(xor2)"]]],
  ["bicycle.circ", asItIs, [7, FIXES]],
  ["conflict.circ", asItIs, [0, []]],
  ["timetable.circ", asItIs, [12, ["at(ai,evening)", "at(logic,evening)", "at(sat,evening)"]]],
  ["colouring.circ", asItIs, [54, ["be", "de", "fr", "lu"].map(yellow)]],
  ["colouring.circ", adding("~colour(lu,yellow)"), [48, ["be", "de", "fr"].map(yellow)]],
];

for (const [name, change, expected] of CASES) {
  test(`${name}${change === asItIs ? "" : ", changed"}`, async () =>
    assert.deepEqual(await answerOf(change(textOf(name))), expected));
}

test("in penguins-priority.circ, a Tweety who flies loses at level 1", async () => {
  const guess = { trueAtoms: ["ab_penguin(tweety)", "flies(tweety)"] };
  const { type, level } = await new Circlet().whyNot(textOf("penguins-priority.circ"), guess);
  assert.deepEqual([type, level], ["beaten", 1]);
});

test("dark-room.circ lists the same diagnoses in another order when bulbs last longer", async () => {
  const diagnoses = async (text) =>
    (await new Circlet().solve(text, { order: "weight" }).collect()).results.map(
      ({ atoms, weight }) => `${atoms.filter((atom) => atom.startsWith("bad")).join(" ")}: ${weight}`,
    );
  const text = textOf("dark-room.circ");
  assert.deepEqual(await diagnoses(text), ["bad(fuse): 3", "bad(bulb1) bad(bulb2): 4", "bad(cable): 7"]);
  assert.deepEqual(await diagnoses(text.replace("minimize [2]", "minimize [4]")), [
    "bad(fuse): 3",
    "bad(cable): 7",
    "bad(bulb1) bad(bulb2): 8",
  ]);
});

test("signalling.bnet", () => {
  const lines = jsonLines(
    command(["interventions", "examples/signalling.bnet", "examples/signalling.csv", "--json"]).stdout,
  );
  assert.deepEqual(lines.flatMap(({ set }) => set ?? []).sort(), ["+pten", "-akt", "-pi3k"]);
});

test("ring-road.circ has a Perrin number of models", () => {
  const perrin = [3, 0, 2];
  while (perrin.length <= 41) perrin.push(perrin.at(-2) + perrin.at(-3));
  assert.equal(
    command(["examples/ring-road.circ", "--count"]).stdout,
    `${perrin[41].toLocaleString("en")} minimal models. Complete.\n`,
  );
});

test("queens.circ has the known numbers of solutions", async () => {
  for (const [n, count] of [
    [4, 2],
    [6, 4],
    [8, 92],
  ])
    assert.equal((await new Circlet().solve(textOf("queens.circ"), { let: { n } }).collect()).count, count);
});

test("sudoku.circ has one solution, and more without any clue", async () => {
  const text = textOf("sudoku.circ");
  const { results } = await new Circlet().solve(text).collect();
  assert.equal(results.length, 1);
  const cells = results[0].atoms.map((atom) => atom.match(/\d/g).map(Number));
  const boxOf = (r, c) => [Math.ceil(r / 3), Math.ceil(c / 3)];
  for (const keyOf of [([r, c]) => [r, c], ([r, , d]) => [r, d], ([, c, d]) => [c, d], ([r, c, d]) => [boxOf(r, c), d]])
    assert.equal(new Set(cells.map((cell) => String(keyOf(cell)))).size, 81);
  assert.equal((await new Circlet().solve(text.replace("(1,4,3),", ""), { limit: 2 }).collect()).count, 2);
});

test("no example has a warning", async () => {
  for (const name of readdirSync(inRoot("examples")).filter((file) => file.endsWith(".circ"))) {
    assert.deepEqual((await new Circlet().read(textOf(name))).diagnostics, [], name);
  }
});

test("an example's comments fit a phone's width, so that no word wraps onto a line of its own", () => {
  for (const name of readdirSync(inRoot("examples"))) {
    const comments = textOf(name)
      .split("\n")
      .filter((line) => /^[%c#] /.test(line));
    assert.deepEqual(
      comments.filter((line) => line.length > 52),
      [],
      name,
    );
  }
});
