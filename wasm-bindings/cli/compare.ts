import {
  ALGORITHM_NAMES,
  ALGORITHMS,
  type Circlet,
  EFFORT_HEADINGS,
  type Effort,
  formatCount,
  type Input,
  refusalOf,
} from "../api/index.ts";
import type { SolveCommand } from "./arguments.ts";
import { inputOptions, readValid } from "./input-options.ts";
import type { Output } from "./output.ts";

const HEADINGS = ["Results", ...Object.values(EFFORT_HEADINGS)];

const row = (title: string, cells: readonly string[]): string =>
  title.padEnd(6) + cells.map((cell, at) => cell.padStart((HEADINGS[at] as string).length + 2)).join("");

/** A line for each method, as soon as it is measured. */
export async function printComparison(
  circlet: Circlet,
  input: Input,
  command: SolveCommand,
  output: Output,
  signal: AbortSignal,
): Promise<void> {
  const { json, options } = command;
  const common = inputOptions(command, signal);
  const theory = await readValid(circlet, input, common);
  if (!json) await output.write(`${row("Method", HEADINGS)}\n`);
  for (const algorithm of ALGORITHM_NAMES) {
    const { title } = ALGORITHMS[algorithm];
    const refusal = refusalOf(algorithm, undefined, theory);
    if (refusal) {
      await output.write(`${json ? JSON.stringify({ type: "effort", algorithm, refusal }) : refusal}\n`);
      continue;
    }
    const groupSize = algorithm === "k" ? options.groupSize : undefined;
    const { complete, atResults, total } = await circlet.measure(input, algorithm, {
      ...common,
      limit: options.limit,
      groupSize,
    });
    const figures = [atResults.length, ...Object.keys(EFFORT_HEADINGS).map((key) => total[key as keyof Effort])];
    const line = json
      ? JSON.stringify({ type: "effort", algorithm, complete, count: atResults.length, ...total })
      : row(title, figures.map(formatCount)) + (complete ? "" : "  not finished");
    await output.write(`${line}\n`);
    await output.flush();
  }
}
