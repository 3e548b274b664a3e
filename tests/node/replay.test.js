// The stepper rebuilds O from a trace. The engine's later cores and models say whether it has it right.
import assert from "node:assert/strict";
import { test } from "node:test";
import { Circlet } from "circlet";
import { pageModule } from "../support/page-module.js";

const { FrameList, replay, belowBound, costOf, knownSubsets } = await pageModule(
  "steps/frames.ts",
  "steps/replay.ts",
  "steps/subsets.ts",
);

const ATOMS = [..."abcdef"];

function randomTheory(seed) {
  let state = seed;
  const below = (count) => {
    state = (Math.imul(state, 1103515245) + 12345) >>> 0;
    return (state >>> 16) % count;
  };
  const roles = ATOMS.map((atom) => `${below(5) ? "minimize" : "maximize"} [${below(4)}] ${atom}`);
  const literal = () => `${below(5) ? "" : "~"}${ATOMS[below(ATOMS.length)]}`;
  const clauses = Array.from({ length: 3 + below(4) }, () => Array.from({ length: 2 + below(2) }, literal).join(" | "));
  const priority = ["", "priority a b c", "priority a b > c d"][below(3)];
  return [...roles, "vary z", "z -> a", ...clauses, priority].join("\n");
}

async function framesOf(text, order) {
  const list = new FrameList();
  let count = 0;
  for await (const event of new Circlet().solve(text, { trace: true, order })) {
    if (event.type === "step") list.addStep(event.step);
    if (event.type === "results") list.addResults(event.batch);
    if (event.type === "done") ({ count } = event);
  }
  return { frames: list.frames, count };
}

function checkCore({ frame: { step }, standings }) {
  for (const name of step.found) assert.ok(standings.has(name), `${name} is not in O`);
  if (!step.costs) return;
  const { cost, kept, level } = step.costs;
  const weights = step.core.map((name) => Number(standings.get(name).weight));
  assert.equal(Math.min(...weights), Number(cost));
  assert.deepEqual(
    step.core.map((name, at) => [standings.get(name).level, String(weights[at] - cost)]),
    kept.map((weight) => [level, weight]),
  );
}

const subsetOf = (names, { start }) => names.reduce((bits, name) => bits | (1 << start.objective.indexOf(name)), 0);

/** All of O is false in a model: it has none of its atoms, and no more of a core than the y atoms allow. */
function checkModel(state) {
  const isTrue = new Set(state.frame.step.objective);
  for (const { core, fresh } of state.cores) {
    const count = core.filter((name) => isTrue.has(name)).length;
    for (const name of fresh.slice(0, Math.max(0, count - 1))) isTrue.add(name);
  }
  assert.deepEqual(
    state.objective.filter((name) => isTrue.has(name)),
    [],
  );
  const subset = subsetOf(state.frame.step.objective, state);
  assert.deepEqual(costOf(subset, state), state.bounds);
  assert.ok(!belowBound(state)(subset) && !knownSubsets(state, []).isBlocked(subset));
}

test("the replayed state agrees with the engine, for random weights, levels and maximised atoms", async () => {
  const seen = new Set();
  for (let seed = 1; seed <= 60; seed++) {
    const text = randomTheory(seed);
    const hasModel = await new Circlet().lattice(text, []);
    for (const order of ["size", "weight"]) {
      const { frames, count } = await framesOf(text, order);
      frames.forEach((frame, at) => {
        const state = replay(frames.slice(0, at + 1));
        if (frame.kind === "core") checkCore(state);
        if (frame.kind === "model") checkModel(state);
        if (frame.kind === "core" || frame.kind === "end") {
          const [isBelow, { isBlocked }] = [belowBound(state), knownSubsets(state, [])];
          const missed = hasModel.findIndex(
            (has, subset) => has && !isBlocked(subset) && (state.ended || isBelow(subset)),
          );
          assert.equal(missed, -1, text);
        }
        if (frame.kind === "report") {
          const members = state.model.objective.filter((name) => !name.startsWith("¬"));
          for (const { atoms } of frame.results)
            assert.ok(
              members.every((name) => atoms.includes(name)),
              text,
            );
        }
        const { given = [], breaksTies, restarted } = frame.step?.costs ?? {};
        const cases = { given: given.length > 0, breaksTies, restarted, release: frame.kind === "release" };
        for (const [name, occurs] of Object.entries(cases)) if (occurs) seen.add(name);
      });
      const { results, waiting } = replay(frames);
      assert.deepEqual([results.length, waiting], [count, 0], text);
    }
  }
  assert.deepEqual([...seen].sort(), ["breaksTies", "given", "release", "restarted"]);
});
