import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { inRoot } from "../setup/shell.js";

export const COMMAND = inRoot("dist/node/cli.cjs");

/** Writes a file under build/bench, and gives its path. @param {string} name @param {string} text */
export function scratchFile(name, text) {
  mkdirSync(inRoot("build/bench"), { recursive: true });
  writeFileSync(inRoot("build/bench", name), text);
  return inRoot("build/bench", name);
}

/** Times a whole process. @param {string} command @param {string[]} args */
export function timed(command, args) {
  const start = performance.now();
  const { stdout, stderr, error } = spawnSync(command, args, { encoding: "utf8", maxBuffer: 2 ** 28 });
  if (error) throw error;
  return { stdout, stderr, seconds: (performance.now() - start) / 1000 };
}

/**
 * Counts with the command, and gives its last line with the time of the whole process.
 * @param {string[]} args
 * @returns {{ count: number, status: string, seconds: number }}
 */
export function counted(args) {
  const { stdout, stderr, seconds } = timed(process.execPath, [COMMAND, ...args, "--count", "--json"]);
  if (!stdout) throw new Error(stderr);
  return { ...JSON.parse(stdout), seconds };
}

/** @param {{ count: number, seconds: number }} run */
export const velocity = ({ count, seconds }) => Math.max(count, 1) / seconds;

/** @param {number[]} values */
export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/** The median. @param {number[]} values */
export function middleOf(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return ((sorted[(sorted.length - 1) >> 1] ?? Number.NaN) + (sorted[sorted.length >> 1] ?? Number.NaN)) / 2;
}

/** @param {number} times @param {() => number} measure */
export const median = (times, measure) => middleOf(Array.from({ length: times }, measure));

/** @param {number} value */
export const figure = (value) => value.toLocaleString("en", { maximumSignificantDigits: 3 });

/** Prints a row of a Markdown table. @param {...(string | number)} cells */
export const row = (...cells) =>
  console.log(`| ${cells.map((cell) => (typeof cell === "number" ? figure(cell) : cell)).join(" | ")} |`);

/** @param {...string} headings */
export function table(...headings) {
  console.log();
  row(...headings);
  row(...headings.map((_, index) => (index === 0 ? "---" : "---:")));
}
