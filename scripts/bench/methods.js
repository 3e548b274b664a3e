// The paper's second table: solved instances and velocity, for each of its methods.
import { basename } from "node:path";
import { counted, geometricMean, row, table, velocity } from "./measure.js";

/** @param {number[]} values */
const sum = (values) => values.reduce((total, value) => total + value, 0);
/** @param {number[]} values */
const mean = (values) => sum(values) / values.length;
/** @param {{ status: string }} run */
const isSolved = ({ status }) => status === "complete";

/** @param {string[]} paths @param {number} seconds @param {readonly string[]} algorithms */
export function methodTable(paths, seconds, algorithms) {
  table("Instance", ...algorithms);
  const instances = paths.map((path) => {
    const runs = algorithms.map((name) => counted([path, `--algorithm=${name}`, `--time-limit=${seconds}`]));
    if (new Set(runs.filter(isSolved).map(({ count }) => count)).size > 1)
      throw new Error(`${path}: the counts differ`);
    row(basename(path), ...runs.map((run) => `${run.count}${isSolved(run) ? ` in ${run.seconds.toFixed(2)} s` : "+"}`));
    return runs;
  });
  for (const solvable of [true, false]) {
    const dataset = instances.filter((runs) => runs.some(isSolved) === solvable);
    if (dataset.length === 0) continue;
    table(
      `${dataset.length} solved by ${solvable ? "some" : "none"}`,
      "Solved",
      "Mean time, s",
      "Results",
      "Mean velocity",
      "Geometric mean",
    );
    algorithms.forEach((name, place) => {
      const runs = dataset.flatMap((all) => all[place] ?? []);
      const times = runs.filter(isSolved).map((run) => run.seconds);
      const velocities = runs.map(velocity);
      row(
        name,
        times.length,
        times.length > 0 ? mean(times) : "",
        sum(runs.map(({ count }) => count)),
        mean(velocities),
        geometricMean(velocities),
      );
    });
  }
}
