import assert from "node:assert/strict";
import { test } from "node:test";
import { Circlet } from "circlet";
import {
  addTask,
  asLesson,
  lessonWith,
  pickingOf,
  pickTask,
  rolesTask,
  textOfLines,
  verdictOn,
} from "../support/judges.js";

const read = (lines) => new Circlet().read(textOfLines(lines));

const BIRD = ["minimize ab", "vary flies", "bird", "bird & ~ab -> flies", "query flies"];

test("no Pick exercise is made where nothing would be picked", async () => {
  await assert.rejects(pickTask(await read(BIRD), []), /no model where bird is false, so there is nothing to pick/);
  await assert.rejects(pickTask(await read([...BIRD, "~bird"]), ["bird"]), /has no model, so there is nothing/);
  assert.deepEqual((await pickingOf(await pickTask(await read(BIRD), ["bird"]))).answer, [0]);
});

test("a Pick task with nothing to pick cannot be set", async () => {
  for (const [task, reason] of [
    [{ pick: "minimal", theory: BIRD, where: [] }, /no model where bird is false/],
    [{ pick: "minimal", theory: ["soft a", "b & ~b"] }, /has no model, so/],
    [{ pick: "models", theory: ["a", "~a"] }, /has no model, so/],
    [{ pick: "conflicts", theory: ["soft a", "soft b"] }, /soft formulas have no conflict/],
  ])
    await assert.rejects(pickingOf({ kind: "pick", ask: "?", ...task }), reason);
});

async function atEachPlace(task, line, expected) {
  for (let at = 0; at <= task.theory.length; at++)
    assert.match(await verdictOn(task, task.theory.toSpliced(at, 0, line)), expected, `“${line}” as line ${at + 1}`);
}

const WISHES = ["soft a", "", "soft b", "soft c", "~(a & b)", "~(a & c)"];

test("a soft formula without a label may be added at any place", async () => {
  for (const line of [1, 3, 4])
    await atEachPlace(await addTask(await read(WISHES), line), WISHES[line - 1], /^Right\.$/);
  const repeated = ["forall i in 1..2: soft p(i)", "soft q", "~(q & p(1))"];
  await atEachPlace(await addTask(await read(repeated), 1), "forall j in 1..2: soft p(j)", /^Right\.$/);
});

test("the question and the reasons quote the soft formulas", async () => {
  const task = await addTask(await read(WISHES), 1);
  assert.equal(
    task.ask,
    "Add one line so that the results are just `{your line}`, `{“soft b”, “soft c”}`. It must be a soft formula.",
  );
  await atEachPlace(task, "soft ~b", /^Not yet. \{“soft b”\} is a result, and should not be.$/);
  const twice = await rolesTask(await read(["minimize b", "soft a", "soft a", "a -> b"]));
  assert.match(twice.ask, /\{copy 1 of “soft a”, copy 2 of “soft a”\}/);
  const labelled = await addTask(await read(["soft a", "soft last: ~a"]), 2);
  assert.match(labelled.ask, /It must be a soft formula, labelled `last`\.$/);
});

test("a line is wrong that gives the goal's numbers to other formulas", async () => {
  const task = await addTask(await read(["soft a", "soft b", "soft ~a"]), 3);
  // As the first line, this one has the results {1} and {3}, just as the lecturer's theory has.
  await atEachPlace(task, "soft ~b", /^Not yet. \{“soft b”\} is a result/);
});

// As the first release made them. They are in links, and must never be changed.
const SHARED_BY_NUMBERS = {
  kind: "add",
  theory: ["soft b", "soft c", "~(a & b)", "~(a & c)"],
  ask: "Add one line so that the results are just `{1}`, `{2, 3}`.",
  results: [["1"], ["2", "3"]],
  without: [],
  hideResults: true,
};
const SHARED_BY_INSTANCES = {
  kind: "add",
  theory: ["minimize p*", "seen(bo) & seen(al)", "forall x: query p(x)"],
  ask: "Add one line so that `p(al)` holds in all minimal models, and `p(bo)` holds in no minimal model.",
  answers: ["all", "none"],
  without: [],
  hideResults: true,
};

test("an exercise that was shared with bare numbers takes its line anywhere", async () => {
  const { theory } = SHARED_BY_NUMBERS;
  await atEachPlace(SHARED_BY_NUMBERS, "soft a", /^Right/);
  assert.equal(await verdictOn(SHARED_BY_NUMBERS, ["soft a", ...theory]), "Right.");
  assert.match(await verdictOn(SHARED_BY_NUMBERS, [...theory, "soft a"]), /the results have other numbers/);
  await atEachPlace(SHARED_BY_NUMBERS, "soft ~b", /^Not yet. \{“soft.*”\} .*A number in the question stands for/);
});

test("the queries of a forall keep their answers, whichever individual comes first", async () => {
  const made = await addTask(await read(SHARED_BY_INSTANCES.theory.toSpliced(1, 0, "p(al)")), 2);
  for (const task of [SHARED_BY_INSTANCES, { ...made, ask: "In the lecturer's own words." }]) {
    await atEachPlace(task, "p(al)", /^Right\.$/);
    await atEachPlace(task, "p(bo)", /^Not yet/);
  }
});

test("the instances of a soft formula keep their names, whichever individual comes first", async () => {
  const task = await addTask(await read(["~p(al)", "seen(bo) & seen(al)", "forall x: soft p(x)"]), 1);
  await atEachPlace(task, "~p(al)", /^Right\.$/);
  await atEachPlace(task, "~p(bo)", /^Not yet. \{“soft p\(bo\)”\} is a result/);
});

test("the added line must be of the kind that was left out", async () => {
  const theory = ["minimize a b", "a | b", "priority a > b", "query b"];
  const task = await addTask(await read(theory), 3);
  await atEachPlace(task, "priority a", /^Right/);
  await atEachPlace(task, "~a", /is a plain formula, and this task asks for a priority line/);
});

test("an exercise has the lowest version that can hold it", async () => {
  const versionOf = (task) => asLesson(lessonWith("Exercise", [task])).version;
  assert.equal(versionOf(await rolesTask(await read(BIRD))), 1);
  assert.equal(versionOf(await addTask(await read(BIRD), 4)), 2);
});
