// MCSes a second, beside native clasp; and what each acceleration adds.
import { readFileSync } from "node:fs";
import { basename, extname } from "node:path";
import { counted, geometricMean, row, scratchFile, table, timed, velocity } from "./measure.js";
import { asAspif, clausesOf, DOMAIN_OPTIONS } from "./rivals.js";

/** @param {string} path @param {number} seconds */
function claspRun(path, seconds) {
  const program = scratchFile("instance.aspif", asAspif(clausesOf(readFileSync(path, "latin1"), extname(path))));
  const run = timed("clasp", [...DOMAIN_OPTIONS, "0", "-q", `--time-limit=${Math.ceil(seconds)}`, program]);
  const [, count, more] = /Models\s+: (\d+)(\+?)/.exec(run.stdout) ?? [];
  return { count: Number(count), complete: !more, seconds: run.seconds };
}

/** @param {string[]} paths @param {number} seconds */
export function race(paths, seconds) {
  table("Instance", "clasp, MCSes a second", "By size", "Any order");
  const ratios = paths.map((path) => {
    const theirs = claspRun(path, seconds);
    const ours = ["size", "any"].map((order) => counted([path, `--order=${order}`, `--time-limit=${seconds}`]));
    if (theirs.complete && ours.some(({ status, count }) => status === "complete" && count !== theirs.count))
      throw new Error(`${path}: the counts differ`);
    const ratio = ours.map((run) => velocity(run) / velocity(theirs));
    row(basename(path), velocity(theirs), ...ratio);
    return ratio;
  });
  row("Geometric mean", "", ...[0, 1].map((order) => geometricMean(ratios.map((ratio) => ratio[order] ?? 1))));
}

/** @param {string[]} paths @param {number} seconds @param {readonly string[]} accelerations @param {string} order */
export function ablation(paths, seconds, accelerations, order) {
  /** @param {string[]} options */
  const velocities = (options) =>
    paths.map((path) => velocity(counted([path, `--time-limit=${seconds}`, `--order=${order}`, ...options])));
  const full = velocities([]);
  table("Acceleration", "Mean gain", "Least", "Most");
  for (const names of [...accelerations, accelerations.join()]) {
    const gains = velocities([`--without=${names}`]).map((without, index) => (full[index] ?? 1) / without);
    row(names.includes(",") ? "all together" : names, geometricMean(gains), Math.min(...gains), Math.max(...gains));
  }
}
