// The scripts run before anything is installed, so they are JavaScript, with their types in JSDoc.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** @param {...string} parts */
export const inRoot = (...parts) => join(ROOT, ...parts);

/**
 * The first of the commands that is on the PATH.
 * @param {...string} commands
 */
export function which(...commands) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return commands.flatMap((command) => folders.map((folder) => join(folder, command))).find((path) => existsSync(path));
}

/** With the time since the start, since steps overlap. @param {string} message */
export const announce = (message) => console.error(`circlet: [${Math.round(process.uptime())} s] ${message}`);

/**
 * @typedef {object} RunOptions
 * @property {string} [cwd]
 * @property {NodeJS.ProcessEnv} [env]
 * @property {boolean} [quiet] The output shows only on failure.
 * @property {boolean} [stdout] Otherwise all output goes to standard error, which keeps `npm pack --json` clean.
 * @property {boolean} [background] It takes only the time that other steps leave.
 */

/**
 * Runs a command, and rejects if it fails.
 * @param {string} command
 * @param {string[]} args
 * @param {RunOptions} [options]
 */
export async function run(command, args, { cwd = ROOT, env = {}, quiet, stdout, background } = {}) {
  const [program = "", ...rest] = [...(background ? ["nice", "-n", "19"] : []), command, ...args];
  const child = spawn(program, rest, {
    cwd,
    env: { ...process.env, ...env },
    stdio: quiet ? ["ignore", "pipe", "pipe"] : ["inherit", stdout ? 1 : 2, 2],
  });
  let output = "";
  for (const stream of [child.stdout, child.stderr])
    stream?.setEncoding("utf8").on("data", (text) => {
      output += text;
    });
  const [status] = await once(child, "close").catch((error) => [error.message]);
  if (status === 0) return;
  const reason = typeof status === "string" ? status : "";
  throw new Error(`${[command, ...args].join(" ").slice(0, 200)} failed. ${reason}\n${output}`.trimEnd());
}

/**
 * Waits for all steps, so that none is left running, and then rejects with every failure.
 * @param {...unknown} steps
 */
export async function together(...steps) {
  const outcomes = await Promise.allSettled(steps);
  const failures = new Set(outcomes.flatMap((outcome) => ("reason" in outcome ? [outcome.reason.message] : [])));
  if (failures.size > 0) throw new Error([...failures].join("\n"));
}

/**
 * Runs a command with each list of arguments, on all cores. If some fail, it rejects with the output of them all.
 * @param {string} command
 * @param {string[][]} jobs
 * @param {RunOptions} [options]
 */
export async function runAll(command, jobs, options = {}) {
  const waiting = [...jobs];
  /** @type {Promise<void>[]} */
  const started = [];
  const work = async () => {
    for (let args = waiting.shift(); args; args = waiting.shift()) {
      const job = run(command, args, { ...options, quiet: true });
      started.push(job);
      await job.catch(() => {});
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  await together(...started);
}

/**
 * Runs a command of an npm package.
 * @param {string} name
 * @param {string[]} args
 * @param {RunOptions} [options]
 */
export const runTool = (name, args, options) => run(inRoot("node_modules/.bin", name), args, options);

/**
 * A step that several others need, and that runs for the first of them.
 * @template T
 * @param {() => Promise<T>} step
 */
export function shared(step) {
  /** @type {Promise<T> | undefined} */
  let started;
  return () => {
    started ??= step();
    return started;
  };
}

/**
 * Runs a script's work, and turns a failure into a message without a stack trace.
 * @param {() => Promise<void>} work
 */
export function main(work) {
  work().catch((error) => {
    console.error(`circlet: ${error.message}`);
    process.exit(1);
  });
}
