import type { EngineTask, SearchTask } from "../host/protocol.ts";
import { ACCELERATIONS, type SolveOptions } from "../types/run.ts";
import { isWeight } from "../weights.ts";

import { hasDecisions } from "./decisions.ts";

const LARGEST_INT = 2 ** 31 - 1;
const ENGINE_DEFAULT = -1;

function whole(name: string, value: number | undefined, largest: number): number | undefined {
  if (value === undefined) return undefined;
  if (!(value >= 0) || Math.floor(value) !== value)
    throw new RangeError(`${name} must be a whole number from 0 up, not ${value}`);
  return Math.min(value, largest);
}

function weightText(weight: SolveOptions["maxWeight"]): string {
  if (weight === undefined || weight === Number.POSITIVE_INFINITY) return "";
  if (!isWeight(String(weight))) throw new RangeError(`maxWeight must be a number from 0 up, not ${weight}`);
  return String(weight);
}

export const softNumbers = (name: string, numbers: readonly number[] = []): number[] =>
  numbers.map((number) => whole(`each of ${name}`, number, LARGEST_INT) as number);

/** Checks the options, and fills in their defaults. */
export function searchTask(options: SolveOptions): EngineTask & SearchTask {
  const { order = "size", mus = false, trace = false, group = false, without = [], timeLimit = 0 } = options;
  if (order !== "size" && order !== "weight" && order !== "any")
    throw new RangeError(`order must be "size", "weight" or "any", not ${JSON.stringify(order)}`);
  if (!(timeLimit >= 0)) throw new RangeError(`timeLimit must be a number of seconds, not ${timeLimit}`);
  if (trace && (mus || order === "any"))
    throw new RangeError("a trace follows Algorithm 1, which lists neither MUSes nor in any order");
  if (mus && (order === "weight" || options.maxWeight !== undefined))
    throw new RangeError("weights and priorities do not apply to MUSes, which come in no particular order");
  if (mus && hasDecisions(options))
    throw new RangeError("decisions select among correction subsets, and do not apply to MUSes");
  if (group && (mus || trace || (options.witnesses ?? 1) !== 1))
    throw new RangeError("only correction subsets are grouped, with one witness each and no trace");
  const unknown = without.find((name) => !ACCELERATIONS.includes(name));
  if (unknown !== undefined)
    throw new RangeError(`there is no acceleration ${JSON.stringify(unknown)}; they are ${ACCELERATIONS.join(", ")}`);
  return {
    type: mus ? "mus" : "enumerate",
    limit: whole("limit", options.limit, Number.MAX_SAFE_INTEGER) ?? 0,
    witnesses: whole("witnesses", options.witnesses, LARGEST_INT) ?? ENGINE_DEFAULT,
    maxSize: whole("maxSize", options.maxSize, LARGEST_INT) ?? LARGEST_INT,
    maxWeight: weightText(options.maxWeight),
    order,
    trace,
    grouped: group,
    // Their names can be looked up only once the input is read.
    decisions: [],
    hard: softNumbers("hard", options.hard),
    accelerations: Object.fromEntries(
      ACCELERATIONS.map((name) => [name, !without.includes(name)]),
    ) as SearchTask["accelerations"],
  };
}
