// What reading, starting, printing and remembering cost.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { basename } from "node:path";
import { inRoot } from "../setup/shell.js";
import { chains, pairs, randomThreeSat, range } from "./families.js";
import { COMMAND, counted, figure, median, row, scratchFile, table, timed, velocity } from "./measure.js";

const MEGABYTE = 2 ** 20;

/**
 * One run of the API in a new process: until it has read the file, or to its end.
 * @param {string} path @param {object} options @param {"start" | "done"} until
 * @returns {{ seconds: number, count: number, heapBytes: number, processBytes: number }}
 */
export function inNewProcess(path, options, until) {
  const script = `
    import { readFileSync } from "node:fs";
    import { Circlet } from ${JSON.stringify(inRoot("dist/node/index.js"))};
    const circlet = new Circlet({ thread: "caller" });
    await circlet.read("a");
    const data = readFileSync(${JSON.stringify(path)});
    const start = performance.now();
    for await (const event of circlet.solve(data, ${JSON.stringify(options)})) {
      if (event.type !== "${until}") continue;
      const seconds = (performance.now() - start) / 1000;
      // Linux only. The maximum that getrusage gives would include the parent's.
      const processBytes = 1024 * /VmHWM:\\s+(\\d+)/.exec(readFileSync("/proc/self/status", "utf8"))[1];
      console.log(JSON.stringify({ ...event, summary: null, seconds, processBytes }));
      break;
    }`;
  return JSON.parse(timed(process.execPath, ["--input-type=module", "--eval", script]).stdout);
}

export function readingCosts() {
  table("Clauses", "File, MB", "Reading, s", "Peak memory of the process, MB");
  for (const clauses of [100_000, 1_000_000]) {
    const text = randomThreeSat(clauses / 4, clauses);
    const path = scratchFile("reading.cnf", text);
    const runs = range(5)
      .map(() => inNewProcess(path, {}, "start"))
      .sort((a, b) => a.seconds - b.seconds);
    row(clauses, text.length / MEGABYTE, runs[2]?.seconds ?? 0, (runs[2]?.processBytes ?? 0) / MEGABYTE);
  }
}

export function memoryCosts() {
  const free = scratchFile(
    "witnesses.circ",
    `minimize p\nvary *\np\n${range(30)
      .map((index) => `z${index}`)
      .join(" + ")} >= 5\n`,
  );
  table("Run", "Results", "Engine memory, MB", "Peak memory of the process, MB");
  /** @type {[string, string, number][]} */
  const runs = [
    ["Witnesses of one model", free, 1000],
    ["Witnesses of one model", free, 1_000_000],
    ["MCSes of size 10, by twins", scratchFile("chains.cnf", chains(10, 5)), 1_000_000],
    ["MCSes of size 10, by rotation", scratchFile("pairs-5.wcnf", pairs(5)), 1_000_000],
  ];
  for (const [name, path, limit] of runs) {
    const { count, heapBytes, processBytes } = inNewProcess(path, { limit }, "done");
    row(name, count, heapBytes / MEGABYTE, processBytes / MEGABYTE);
  }
}

export function startUpCost() {
  const bare = median(21, () => timed(process.execPath, ["-e", "0"]).seconds);
  const tiny = median(21, () => timed(process.execPath, [COMMAND, inRoot("examples/t1.circ")]).seconds);
  console.log(`\nStart-up: ${figure(tiny * 1000)} ms for T1, ${figure(tiny / bare)} times node -e 0.`);
}

/** Prints JSON into a pipe that this process empties. @param {string} path @param {number} seconds */
async function printingVelocity(path, seconds) {
  const start = performance.now();
  const child = spawn(process.execPath, [COMMAND, path, "--json", `--time-limit=${seconds}`], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  let tail = "";
  child.stdout.on("data", (piece) => {
    tail = (tail + piece.subarray(-200)).slice(-200);
  });
  await once(child, "close");
  return velocity({
    count: JSON.parse(tail.trim().split("\n").at(-1) ?? "").count,
    seconds: (performance.now() - start) / 1000,
  });
}

/** @param {string} path @param {number} seconds */
export async function printingCost(path, seconds) {
  const printing = [];
  for (const _ of range(3)) printing.push(await printingVelocity(path, seconds));
  const counting = median(3, () => velocity(counted([path, `--time-limit=${seconds}`])));
  const share = (printing.sort((a, b) => a - b)[1] ?? 0) / counting;
  console.log(
    `\nPrinting ${basename(path)} into a pipe keeps ${figure(100 * share)}% of ${figure(counting)} results a second.`,
  );
}
