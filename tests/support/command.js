import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inRoot } from "../../scripts/setup/shell.js";

export const COMMAND = inRoot("dist/node/cli.cjs");

export const scratch = mkdtempSync(join(tmpdir(), "circlet-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

export function scratchFile(name, content) {
  writeFileSync(join(scratch, name), content);
  return join(scratch, name);
}

export const jsonLines = (text) =>
  text
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line));

export function command(args, input = "") {
  return spawnSync(process.execPath, [COMMAND, ...args], {
    cwd: inRoot(),
    input,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
}

/** Starts the command. `ended` gives what `command` would. */
export function started(args, script = COMMAND) {
  const child = spawn(process.execPath, [script, ...args], { cwd: inRoot() });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) {
    child[name].setEncoding("utf8").on("data", (text) => {
      output[name] += text;
    });
  }
  const firstOutput = once(child.stdout, "data").then(([text]) => text);
  return { child, firstOutput, ended: once(child, "close").then(([status]) => ({ status, ...output })) };
}

export const xz = (data) => spawnSync("xz", ["-0"], { input: data, maxBuffer: 2 ** 28 }).stdout;
