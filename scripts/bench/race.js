// Results a second, beside native solvers.
import { basename } from "node:path";
import { counted, geometricMean, middleOf, row, scratchFile, table, timed, velocity } from "./measure.js";
import { asAspif, asCircumscription, claspListing, clausesIn, PRESETS } from "./rivals.js";

// So that one instance cannot carry the mean.
const LARGEST_RATIO = 1000;

/** @typedef {{ count: number, seconds: number }} Run */
/** @param {Run} ours @param {Run} theirs */
const ratioOf = (ours, theirs) => Math.min(LARGEST_RATIO, velocity(ours) / velocity(theirs));

/** The last rows of a table of ratios. @param {...number[]} columns */
function averages(...columns) {
  row("Geometric mean", "", ...columns.map(geometricMean));
  row("Median", "", ...columns.map(middleOf));
}

/** At its best preset. @param {string} path @param {number} seconds */
function claspRun(path, seconds) {
  const program = scratchFile("instance.aspif", asAspif(clausesIn(path)));
  return PRESETS.map((options) => claspListing([...options, program], seconds)).reduce((best, run) =>
    velocity(run) > velocity(best) ? run : best,
  );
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
  averages(...[0, 1].map((order) => ratios.map((ratio) => ratio[order] ?? 1)));
}

// None has a time limit of its own, and all number their results as they go.
const OTHER_RIVALS = [
  {
    command: ["circumscriptino", "-n=0"],
    counter: /c Model (\d+)/g,
    kind: "MCSes",
    option: "--order=size",
    files: /cnf$/,
    translate: asCircumscription,
  },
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
  for (const { command, counter, kind, option, files, translate } of OTHER_RIVALS) {
    if (!timed("sh", ["-c", `command -v ${command[0]}`]).stdout) {
      console.log(`\n${command[0]} is not on the PATH, so it was not raced. docs/performance.md names its source.`);
      continue;
    }
    table("Instance", `${command[0]}, ${kind} a second`, `Circlet ${option}`);
    const ratios = paths
      .filter((path) => files.test(path))
      .map((path) => {
        const input = translate ? scratchFile("instance.txt", translate(clausesIn(path))) : path;
        const run = timed("timeout", ["-k", "0.2", String(seconds), ...command, input]);
        const theirs = { count: Number([...run.stdout.matchAll(counter)].at(-1)?.[1] ?? 0), seconds: run.seconds };
        const ratio = ratioOf(counted([path, option, `--time-limit=${seconds}`]), theirs);
        row(basename(path), velocity(theirs), ratio);
        return ratio;
      });
    averages(ratios);
  }
}
