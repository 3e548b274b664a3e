// What each acceleration adds, on the kind of problem that it is for.
import { readFileSync } from "node:fs";
import { COUNTING_PROBLEMS } from "./counting.js";
import { setCovers, vertexCovers, WEIGHTED_FAMILIES } from "./families.js";
import { geometricMean, middleOf, row, table } from "./measure.js";
import { opposedPairs, weightedLevels } from "./stalls.js";

const REPEATS = 3;
// It is run like the others, and so shows the noise.
const CONTROL = "(none)";

/** @typedef {{ title: string, texts: string[], options: import("circlet").SolveOptions, names: string[] }} Trial */

/** @param {string[]} paths @returns {Trial[]} */
function trials(paths) {
  const texts = paths.map((path) => readFileSync(path, "utf8"));
  const simplifications = ["blocked-clauses", "elimination", "twins"];
  const rotations = ["rotation", "deep-rotation", "swaps"];
  return [
    {
      title: "By size",
      texts,
      options: {},
      names: [CONTROL, ...simplifications, ...rotations, "local-search", "shared-blocking", "supports", "proof-cores"],
    },
    { title: "Any order", texts, options: { order: "any" }, names: ["certificates", "cores"] },
    {
      title: "By weight",
      texts: Object.values(WEIGHTED_FAMILIES).map((make) => make()),
      options: { order: "weight", limit: 2000 },
      names: ["strata", "sweeps"],
    },
    { title: "Covering", texts: [vertexCovers(45, 90), setCovers(24, 30)], options: {}, names: ["covers"] },
    {
      title: "Counting",
      texts: Object.values(COUNTING_PROBLEMS).map(([theory]) => theory),
      options: { limit: 2000 },
      names: ["known-bounds", "implied-counts", "relaxation"],
    },
    {
      title: "Opposed pairs",
      texts: [opposedPairs(3000)],
      options: { order: "weight", limit: 1 },
      names: ["easy-cores"],
    },
    { title: "Weights and levels", texts: [weightedLevels(4)], options: { order: "weight" }, names: ["side-list"] },
  ];
}

/** @param {string[]} paths @param {number} timeLimit */
export async function gains(paths, timeLimit) {
  const { ACCELERATIONS, Circlet } = await import("circlet");
  const all = trials(paths);
  const untried = ACCELERATIONS.filter((name) => !all.some(({ names }) => names.includes(name)));
  if (untried.length > 0) throw new Error(`no row for ${untried}`);
  const circlet = new Circlet({ thread: "caller" });

  /** Results for a second, and for a unit of work. @param {string} text @param {Trial} trial @param {string} off */
  async function rates(text, { options }, off) {
    const without = ACCELERATIONS.filter((name) => name === off);
    for await (const event of circlet.solve(text, { ...options, timeLimit, without })) {
      if (event.type === "done") return [event.seconds, event.work ?? 1].map((cost) => Math.max(1, event.count) / cost);
    }
    throw new Error("a run did not end");
  }

  /** For each name, its gains in time and in work. @param {string} text @param {Trial} trial */
  async function gainsOn(text, trial) {
    const runs = ["", ...trial.names].map((off) => ({ off, repeats: /** @type {number[][]} */ ([]) }));
    // In turn, so that a slow spell of the machine falls on all alike.
    for (let repeat = 0; repeat < REPEATS; repeat++) {
      for (const { off, repeats } of runs) repeats.push(await rates(text, trial, off));
    }
    const [full = [], ...others] = runs.map(({ repeats }) =>
      [0, 1].map((by) => middleOf(repeats.map((rate) => rate[by] ?? 0))),
    );
    return others.map((without) => without.map((rate, by) => (full[by] ?? 0) / rate));
  }

  table("Acceleration", "Run", "Mean gain", "Least", "Most", "Mean gain in work");
  for (const trial of all) {
    /** @type {number[][][]} */
    const measured = [];
    for (const text of trial.texts) measured.push(await gainsOn(text, trial));
    for (const [index, name] of trial.names.entries()) {
      const [inTime = [], inWork = []] = [0, 1].map((by) => measured.map((each) => each[index]?.[by] ?? 0));
      row(name, trial.title, geometricMean(inTime), Math.min(...inTime), Math.max(...inTime), geometricMean(inWork));
    }
  }
  circlet.close();
}
