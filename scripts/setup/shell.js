// The scripts run before anything is installed, so they are JavaScript, with their types in JSDoc.
import { execFile, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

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

/** @param {string} message */
export const announce = (message) => console.error(`circlet: ${message}`);

/**
 * Runs a command, and throws if it fails. Its output goes to standard error, which keeps `npm pack --json` clean.
 * With `quiet`, the output shows only on failure.
 * @param {string} command
 * @param {string[]} args
 * @param {{ cwd?: string, env?: NodeJS.ProcessEnv, quiet?: boolean, stdout?: boolean }} [options]
 */
export function run(command, args, { cwd = ROOT, env = {}, quiet = false, stdout = false } = {}) {
  const result = spawnSync(command, args, {
    cwd,
    env: { ...process.env, ...env },
    stdio: quiet ? "pipe" : ["inherit", stdout ? 1 : 2, 2],
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  if (result.status === 0) return;
  const output = quiet ? `\n${result.stdout ?? ""}${result.stderr ?? ""}` : "";
  throw new Error(`${[command, ...args].join(" ").slice(0, 200)} failed. ${result.error?.message ?? ""}${output}`);
}

/**
 * Runs a command with each list of arguments, on all cores. If some fail, it throws with the output of them all.
 * @param {string} command
 * @param {string[][]} jobs
 * @param {Record<string, string>} env
 */
export async function runAll(command, jobs, env = {}) {
  const waiting = [...jobs];
  /** @type {string[]} */
  const findings = [];
  const work = async () => {
    for (let args = waiting.shift(); args; args = waiting.shift()) {
      await promisify(execFile)(command, args, {
        cwd: ROOT,
        env: { ...process.env, ...env },
        maxBuffer: 2 ** 26,
      }).catch((error) => findings.push(`${error.stdout ?? ""}${error.stderr ?? ""}` || error.message));
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  if (findings.length > 0) throw new Error(`${command}:\n${findings.join("\n")}`);
}

/**
 * Runs a command of an npm package.
 * @param {string} name
 * @param {string[]} args
 */
export const runTool = (name, args) => run(inRoot("node_modules/.bin", name), args);

/**
 * Runs a script's work, and turns a failure into a message without a stack trace.
 * @param {() => Promise<void>} work
 */
export function main(work) {
  work().catch((error) => {
    announce(error.message);
    process.exit(1);
  });
}
