import assert from "node:assert/strict";
import { test } from "node:test";
import { Circlet } from "circlet";
import { pickingOf, pickTask, textOfLines } from "../support/judges.js";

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
