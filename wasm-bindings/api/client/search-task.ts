import type { EngineTask, SearchTask } from "../host/protocol.ts";
import { ALGORITHM_NAMES, ALGORITHMS, type Algorithm, DEFAULT_GROUP_SIZE } from "../types/algorithms.ts";
import type { Summary } from "../types/problem.ts";
import type { Order } from "../types/results.ts";
import { ACCELERATIONS, type MeasureOptions, type SolveOptions } from "../types/run.ts";
import { isWeight } from "../weights.ts";
import { refusalOf } from "../wording/algorithms.ts";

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

export function checkMethodCan(algorithm: Algorithm | undefined, order: Order | undefined, summary?: Summary): void {
  const refusal = algorithm && refusalOf(algorithm, order, summary);
  if (refusal) throw new RangeError(refusal);
}

/** The order that the results will have. */
function checkedOrder({ order, algorithm, groupSize, mus }: SolveOptions): Order {
  if (order !== undefined && order !== "size" && order !== "weight" && order !== "any")
    throw new RangeError(`order must be "size", "weight" or "any", not ${JSON.stringify(order)}`);
  if (groupSize !== undefined && algorithm !== "k") throw new RangeError('only the algorithm "k" has a group size');
  if (groupSize !== undefined && !(Number.isInteger(groupSize) && groupSize >= 1))
    throw new RangeError(`groupSize must be a whole number from 1 up, not ${groupSize}`);
  if (algorithm === undefined) return order ?? "size";
  if (!ALGORITHM_NAMES.includes(algorithm))
    throw new RangeError(`there is no algorithm ${JSON.stringify(algorithm)}; they are ${ALGORITHM_NAMES.join(", ")}`);
  if (mus)
    throw new RangeError(`${ALGORITHMS[algorithm].title} lists minimal models and correction subsets, not MUSes`);
  checkMethodCan(algorithm, order);
  return order === "weight" ? order : ALGORITHMS[algorithm].orders[0];
}

export function measureTask(
  algorithm: Algorithm,
  { hard, groupSize, order, limit = 1000, budget = 1e8 }: MeasureOptions,
): EngineTask {
  return {
    ...searchTask({ algorithm, hard, groupSize, order, limit }),
    type: "measure",
    budget: whole("budget", budget, Number.MAX_SAFE_INTEGER) as number,
  };
}

/** Checks the options, and fills in their defaults. */
export function searchTask(options: SolveOptions): EngineTask & SearchTask {
  const { algorithm, mus = false, trace = false, group = false, without = [], timeLimit = 0 } = options;
  const order = checkedOrder(options);
  if (!(timeLimit >= 0)) throw new RangeError(`timeLimit must be a number of seconds, not ${timeLimit}`);
  if (trace && !algorithm && (mus || order === "any"))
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
    algorithm: algorithm ?? "",
    groupSize: Math.min(options.groupSize ?? DEFAULT_GROUP_SIZE, LARGEST_INT),
    // Their names can be looked up only once the input is read.
    decisions: [],
    hard: softNumbers("hard", options.hard),
    accelerations: Object.fromEntries(
      ACCELERATIONS.map((name) => [name, !without.includes(name)]),
    ) as SearchTask["accelerations"],
  };
}
