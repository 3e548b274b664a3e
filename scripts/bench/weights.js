// The order by weight, beside native clasp: the time to the cheapest result, and to a list up to some weight.
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { WEIGHTED_FAMILIES } from "./families.js";
import { COMMAND, counted, figure, median, row, scratchFile, table, timed } from "./measure.js";
import { asAspif, asOldWcnf, claspListing, clausesIn, PRESETS } from "./rivals.js";

const MOST_SECONDS = 10;
const LIMIT = `--time-limit=${MOST_SECONDS}`;
// Where no weight is given for a list, it is that of this result.
const LIST_LENGTH = 2000;
const SHORT_LIST_LENGTH = 100;
const HARD = ["weighted-3sat-60.wcnf", "weighted-circuit-600.wcnf"];

/** @typedef {{ path: string, maxWeight?: number }} Instance */

/** @param {string | undefined} data the folder of public instances @returns {Instance[]} */
function weightedInstances(data) {
  const generated = Object.entries(WEIGHTED_FAMILIES).map(([name, make]) => ({ path: scratchFile(name, make()) }));
  if (!data) return generated;
  const rows = readFileSync(join(data, "weights/expected.tsv"), "utf8").trim().split("\n").slice(1);
  const listed = rows.map((line) => {
    const [file = "", , maxWeight] = line.split("\t");
    return { path: join(data, file), ...(maxWeight && { maxWeight: Number(maxWeight) }) };
  });
  return [...listed, ...generated];
}

/** The weight of the last of so many results. @param {string} path @param {number} count */
function weightOfResult(path, count) {
  const { stdout } = timed(process.execPath, [COMMAND, path, "--order=weight", "--json", `-n=${count}`, LIMIT]);
  return Number(JSON.parse(stdout.trim().split("\n").at(-2) ?? "{}").weight);
}

/** @param {Instance[]} instances @param {number} startUp */
function raceToCheapest(instances, startUp) {
  table("Instance", "Cheapest", "Circlet, s", "clasp, s", "Ratio");
  for (const { path } of instances) {
    const args = [
      "--opt-strategy=usc,oll,disjoint,stratify",
      "-q",
      LIMIT,
      scratchFile("old.wcnf", asOldWcnf(clausesIn(path))),
    ];
    const cheapest = weightOfResult(path, 1);
    const first = timed("clasp", args);
    const proved = first.stdout.includes("OPTIMUM FOUND");
    const optimum = /Optimization\s*: (\d+)/.exec(first.stdout)?.[1];
    if (proved && Number(optimum) !== cheapest) throw new Error(`${path}: ${cheapest}, but clasp says ${optimum}`);
    const theirs = proved ? median(5, () => timed("clasp", args).seconds) : first.seconds;
    const ours = median(5, () => counted([path, "--order=weight", "-n=1", LIMIT]).seconds) - startUp;
    row(
      basename(path),
      cheapest.toLocaleString("en"),
      ours,
      proved ? theirs : `over ${MOST_SECONDS}`,
      `${proved ? "" : "under "}${figure(ours / theirs)}`,
    );
  }
}

/** @param {Instance[]} instances */
function raceToWeight(instances) {
  table("Instance", "Up to", "Results", "Circlet, s", "clasp, s");
  for (const { path, maxWeight: given } of instances) {
    const maxWeight = given ?? weightOfResult(path, HARD.includes(basename(path)) ? SHORT_LIST_LENGTH : LIST_LENGTH);
    const ours = counted([path, "--order=weight", `--max-weight=${maxWeight}`, LIMIT]);
    const program = scratchFile("instance.aspif", asAspif(clausesIn(path), maxWeight));
    const [theirs] = PRESETS.map((options) => claspListing([...options, program], MOST_SECONDS))
      .filter(({ complete }) => complete)
      .sort((a, b) => a.seconds - b.seconds);
    const ended = ours.status === "complete";
    // Where the empty set is the one result, clasp gives it once for each model.
    if (ended && theirs && maxWeight > 0 && theirs.count !== ours.count) throw new Error(`${path}: the counts differ`);
    const tooLong = `over ${MOST_SECONDS}`;
    row(
      basename(path),
      maxWeight.toLocaleString("en"),
      ours.count.toLocaleString("en"),
      ended ? ours.seconds : tooLong,
      theirs?.seconds ?? tooLong,
    );
  }
}

/** @param {string | undefined} data */
export function weightedRace(data) {
  const instances = weightedInstances(data);
  const startUp = median(21, () => timed(process.execPath, ["-e", "0"]).seconds);
  console.log(`\nNode starts in ${figure(startUp * 1000)} ms, which the first table leaves out.`);
  raceToCheapest(instances, startUp);
  raceToWeight(instances);
}
