// The total of each fault tree, beside scram: the whole process, and its peak of memory.
import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { COMMAND, figure, row, table, timed } from "./measure.js";

const MOST_SECONDS = 15;

/** @param {string} command @param {string[]} args */
function measured(command, args) {
  const { stdout, stderr, seconds } = timed("time", ["-f", "%x %M", "timeout", String(MOST_SECONDS), command, ...args]);
  const [status, kilobytes] = (stderr.trim().split("\n").at(-1) ?? "").split(" ").map(Number);
  return {
    stdout,
    cells:
      status === 0
        ? [figure(seconds), figure((kilobytes ?? 0) / 1024)]
        : [seconds < MOST_SECONDS ? "fails" : `over ${MOST_SECONDS}`, ""],
  };
}

/** @param {string} folder */
export function treeCosts(folder) {
  table("Tree", "Cut sets", "Circlet, s", "MB", "scram, s", "MB");
  for (const name of readdirSync(folder)
    .filter((one) => one.endsWith(".xml"))
    .sort()) {
    const path = join(folder, name);
    const ours = measured(process.execPath, [COMMAND, path, "--total", "--json"]);
    const theirs = measured("scram", ["--bdd", "--probability", "true", "-o", "/dev/null", path]);
    const count = /"total","count":(\d+)/.exec(ours.stdout)?.[1];
    row(basename(name, ".xml"), count ? BigInt(count).toLocaleString("en") : "", ...ours.cells, ...theirs.cells);
  }
}
