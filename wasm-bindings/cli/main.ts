#!/usr/bin/env node
import { readFileSync, writeSync } from "node:fs";
import { setFlagsFromString } from "node:v8";
import { EngineError, formatDiagnostic, InputError } from "../api/index.ts";
import { parseCommand, UsageError } from "./arguments.ts";
import { EXIT } from "./exit-status.ts";
import { helpText } from "./flags.ts";
import { solveCommand } from "./solve.ts";
import { printable, tell } from "./terminal.ts";

/**
 * V8 optimises each function of the engine as soon as it is warm. In a run of under a second that compiling costs more
 * than it saves, so it is kept for the hot ones. A V8 without the flag would complain, so only known ones get it.
 */
function optimiseOnlyHotFunctions(): void {
  const version = Number.parseInt(process.versions.v8, 10);
  if (version >= 10 && version <= 13) setFlagsFromString("--wasm-tiering-budget=30000000");
}

function print(text: string): number {
  writeSync(1, `${text}\n`);
  return EXIT.answered;
}

/** The exit status; none if the process is to go on. */
async function run(args: string[]): Promise<number | undefined> {
  const command = parseCommand(args);
  switch (command.type) {
    case "help":
      return print(helpText());
    case "version":
      return print(JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8")).version);
    case "serve": {
      const { serveSite } = await import("./serve.ts");
      print(`Circlet is at ${await serveSite(command.port)} (Ctrl-C stops it)`);
      process.on("SIGINT", () => process.exit(EXIT.interrupted));
      return undefined;
    }
    case "solve":
      optimiseOnlyHotFunctions();
      return solveCommand(command);
  }
}

function report(error: unknown): number {
  if (error instanceof InputError) {
    for (const diagnostic of error.diagnostics) tell(printable(formatDiagnostic(diagnostic)));
    const ofCircuit = error.missing === "circuit" || error.missing === "observations";
    if (error.missing)
      tell(`Give both: circlet ${ofCircuit ? "diagnose CIRCUIT OBSERVATIONS" : "interventions NETWORK SCENARIO"}`);
    return EXIT.badInput;
  }
  const cause = error instanceof EngineError && error.cause ? ` (${error.cause})` : "";
  tell(`circlet: ${error instanceof Error ? error.message : error}${cause}`);
  return error instanceof UsageError || error instanceof RangeError ? EXIT.badInput : EXIT.failed;
}

run(process.argv.slice(2))
  .catch(report)
  .then((status) => status === undefined || process.exit(status));
