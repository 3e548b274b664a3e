// npm run bench -- [FOLDER | FILE…] [--parts race,rivals,methods,accelerations,costs,loops,counting,stalls,variables,weights,repairs,diagnosis,trees,load,browser] [--seconds 3]
// Prints Markdown tables. docs/performance.md gives the method. Run it on an idle machine.
import { readdirSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { memoryCosts, printingCost, readingCosts, startUpCost } from "./bench/costs.js";
import { countingCosts } from "./bench/counting.js";
import { diagnosisCosts } from "./bench/diagnosis.js";
import { chains, FAMILIES, pairs, pigeonhole } from "./bench/families.js";
import { gains } from "./bench/gains.js";
import { loopCosts, tcrCosts } from "./bench/loops.js";
import { scratchFile } from "./bench/measure.js";
import { methodTable } from "./bench/methods.js";
import { race, raceOthers } from "./bench/race.js";
import { repairCosts } from "./bench/repairs.js";
import { stallCosts } from "./bench/stalls.js";
import { treeCosts } from "./bench/trees.js";
import { expansionCosts } from "./bench/variables.js";
import { weightedRace } from "./bench/weights.js";
import { buildAll } from "./build/all.js";
import { main } from "./setup/shell.js";
import { ensureSystemPackages } from "./setup/system-packages.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    parts: { type: "string", default: "race" },
    seconds: { type: "string", default: "3" },
  },
});
const seconds = Number(values.seconds);
const data = process.env.CIRCLET_DATA;

/** @param {string} given */
function instancesIn(given) {
  const path = resolve(process.env.INIT_CWD ?? ".", given);
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path, { recursive: true, encoding: "utf8" })
    .filter((name) => /\.[gw]?cnf$/.test(name))
    .sort()
    .map((name) => join(path, name));
}

const instances = () =>
  positionals.length > 0
    ? positionals.flatMap(instancesIn)
    : Object.entries(FAMILIES).map(([name, make]) => scratchFile(name, make()));

/** @param {...string} names */
const publicInstances = (...names) => (data ? names.map((name) => join(data, "mcs", name)) : undefined);
const streams = publicInstances("design-debugging/mot_comb1-gate-0.cnf");

function publicData() {
  if (!data) throw new Error("this part needs CIRCLET_DATA to name the folder of public instances");
  return data;
}

/** @type {Record<string, () => Promise<void>>} */
const PARTS = {
  async race() {
    await ensureSystemPackages(["clasp"]);
    race(instances(), seconds);
  },
  async rivals() {
    raceOthers(instances(), seconds);
  },
  async methods() {
    methodTable(instances(), seconds, (await import("circlet")).ALGORITHM_NAMES);
  },
  async accelerations() {
    await gains(instances(), seconds);
  },
  async costs() {
    readingCosts();
    memoryCosts();
    startUpCost();
    await printingCost(streams?.[0] ?? scratchFile("pairs-5.wcnf", pairs(5)), seconds);
  },
  async loops() {
    await ensureSystemPackages(["gringo", "clasp"]);
    if (data) tcrCosts(data);
    if (positionals.length > 0) loopCosts(instances());
  },
  async counting() {
    await ensureSystemPackages(["gringo"]);
    countingCosts();
  },
  async stalls() {
    stallCosts();
  },
  async variables() {
    await ensureSystemPackages(["gringo"]);
    expansionCosts();
  },
  async weights() {
    await ensureSystemPackages(["clasp"]);
    weightedRace(data);
  },
  async repairs() {
    const some = publicInstances(
      "daimler/C170_FR_SZ_96.cnf",
      "design-debugging/c5315-bug-gate-0.cnf",
      "design-debugging/mot_comb3-gate-0.cnf",
      "design-debugging/s15850-bug-onevec-gate-0.cnf",
      "group/edn_20403_8.gcnf",
    );
    await repairCosts(positionals.length > 0 || !some ? instances() : some, seconds);
  },
  async diagnosis() {
    diagnosisCosts(publicData());
  },
  async trees() {
    await ensureSystemPackages(["scram", "time"]);
    treeCosts(positionals[0] ? resolve(process.env.INIT_CWD ?? ".", positionals[0]) : join(publicData(), "trees"));
  },
  async load() {
    await ensureSystemPackages(["chromium-headless-shell"]);
    await (await import("./bench/first-load.js")).firstLoad();
  },
  async browser() {
    await ensureSystemPackages(["chromium-headless-shell"]);
    const finite = publicInstances(
      "daimler/C170_FR_SZ_96.cnf",
      "atpg/ssa0432-003.cnf",
      "maxsat-old/normalized_g9x3.wcnf",
    ) ?? [
      scratchFile("pairs-3.wcnf", pairs(3)),
      scratchFile("chains-4x12.cnf", chains(4, 12)),
      scratchFile("pigeonhole-7.cnf", pigeonhole(7)),
    ];
    await (await import("./bench/browser.js")).browserCosts(
      streams ?? [],
      finite,
      publicInstances("design-debugging/s15850-bug-onevec-gate-0.cnf") ?? [],
    );
  },
};

main(async () => {
  const parts = values.parts.split(",").map((name) => PARTS[name]);
  if (parts.includes(undefined) || !(seconds > 0))
    throw new Error(`--parts takes ${Object.keys(PARTS).join(", ")}, and --seconds a positive number`);
  await buildAll();
  for (const part of parts) await part?.();
});
