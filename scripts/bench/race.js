// Results a second, beside native solvers; and what each acceleration adds.
import { readFileSync } from "node:fs";
import { basename, extname } from "node:path";
import { counted, geometricMean, row, scratchFile, table, timed, velocity } from "./measure.js";
import { asAspif, clausesOf, DOMAIN_OPTIONS } from "./rivals.js";

// So that one instance cannot carry the mean.
const LARGEST_RATIO = 1000;

/** @typedef {{ count: number, seconds: number }} Run */
/** @param {Run} ours @param {Run} theirs */
const ratioOf = (ours, theirs) => Math.min(LARGEST_RATIO, velocity(ours) / velocity(theirs));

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
    const ratio = ours.map((run) => ratioOf(run, theirs));
    row(basename(path), velocity(theirs), ...ratio);
    return ratio;
  });
  row("Geometric mean", "", ...[0, 1].map((order) => geometricMean(ratios.map((ratio) => ratio[order] ?? 1))));
}

// Neither has a time limit of its own, and both number their results as they go.
const OTHER_RIVALS = [
  {
    command: ["cmp-mcs", "-enum", "-mr"],
    counter: /coMSS\((\d+)\)/g,
    kind: "MCSes",
    option: "--order=any",
    files: /cnf$/,
  },
  { command: ["unimus"], counter: /Found MUS #(\d+)/g, kind: "MUSes", option: "--mus", files: /\.cnf$/ },
];

/** @param {string[]} paths @param {number} seconds */
export function raceOthers(paths, seconds) {
  for (const { command, counter, kind, option, files } of OTHER_RIVALS) {
    if (!timed("sh", ["-c", `command -v ${command[0]}`]).stdout)
      throw new Error(`${command[0]} is not on the PATH; docs/performance.md says where it comes from`);
    table("Instance", `${command[0]}, ${kind} a second`, `Circlet ${option}`);
    const ratios = paths
      .filter((path) => files.test(path))
      .map((path) => {
        const run = timed("timeout", ["-k", "0.2", String(seconds), ...command, path]);
        const theirs = { count: Number([...run.stdout.matchAll(counter)].at(-1)?.[1] ?? 0), seconds: run.seconds };
        const ratio = ratioOf(counted([path, option, `--time-limit=${seconds}`]), theirs);
        row(basename(path), velocity(theirs), ratio);
        return ratio;
      });
    row("Geometric mean", "", geometricMean(ratios));
  }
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
