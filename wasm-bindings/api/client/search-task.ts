import type { EngineTask, SearchTask } from "../host/protocol.ts";
import { kindOf } from "../kinds.ts";
import { type OptionName, SOLVE_OPTIONS } from "../options/table.ts";
import { type OptionValue, wholeNumber } from "../options/values.ts";
import { ALGORITHM_NAMES, ALGORITHMS, type Algorithm } from "../types/algorithms.ts";
import type { Summary } from "../types/problem.ts";
import type { Order } from "../types/results.ts";
import { ACCELERATIONS, type MeasureOptions, type SolveOptions } from "../types/run.ts";
import { weightOfProbability } from "../weights.ts";
import { refusalOf } from "../wording/algorithms.ts";
import { hasDecisions } from "./decisions.ts";

const SOFT_NUMBER = wholeNumber(0);

function checked<T>(name: string, value: T, { takes, check }: OptionValue<T>): unknown {
  const taken = check?.(value);
  if (taken !== undefined) return taken;
  throw new RangeError(`${name} must be ${takes}, not ${typeof value === "string" ? JSON.stringify(value) : value}`);
}

/** Those that are given, and can be checked without the input. The engine has the defaults of the others. */
function checkedOptions(options: SolveOptions): SearchTask["options"] {
  const entries = Object.entries(SOLVE_OPTIONS).flatMap(([name, { value }]) => {
    const given = options[name as OptionName];
    return given === undefined || !value.check ? [] : [[name, checked(name, given, value)]];
  });
  return Object.fromEntries(entries);
}

export const softNumbers = (name: string, numbers: readonly number[] = []): number[] =>
  numbers.map((number) => checked(`each of ${name}`, number, SOFT_NUMBER) as number);

export function checkHasSteps(summary: Summary): void {
  const { hasSteps, words } = kindOf(summary);
  if (!hasSteps) throw new RangeError(`the paper's methods and their steps find minimal models, and not ${words.many}`);
}

/** Weights and probabilities do not mix. */
function checkPreferences({ order, maxWeight, minProbability }: SolveOptions, { preferences }: Summary): void {
  if (!preferences?.hasProbabilities && (order === "probability" || minProbability !== undefined))
    throw new RangeError('this problem has no probabilities; give them as in "minimize [p=0.01] ab*"');
  if (preferences?.hasProbabilities && (order === "weight" || maxWeight !== undefined))
    throw new RangeError("this problem has probabilities, and so no weights");
}

export function checkMethodCan(algorithm: Algorithm | undefined, order: Order | undefined, summary?: Summary): void {
  if (algorithm && summary) checkHasSteps(summary);
  const refusal = algorithm && refusalOf(algorithm, order, summary);
  if (refusal) throw new RangeError(refusal);
}

/** Whether the options suit this problem. */
export function checkSearchOf(summary: Summary, options: SolveOptions): void {
  checkMethodCan(options.algorithm, undefined, summary);
  if (options.trace) checkHasSteps(summary);
  checkPreferences(options, summary);
  if (options.conflictSets && summary.firstAbsence === undefined)
    throw new RangeError(`conflict sets are for circuits and theories, and not for ${kindOf(summary).words.many}`);
  if ((options.mus || options.conflictSets) && !summary.traits.hasConflicts)
    throw new RangeError(`${summary.traits.title} has no soft formulas, and so no MUSes`);
}

/** The order that the results will have. */
function checkedOrder({ order, algorithm, groupSize, mus }: SolveOptions): Order {
  if (groupSize !== undefined && algorithm !== "k") throw new RangeError('only the algorithm "k" has a group size');
  if (algorithm === undefined) return order ?? "size";
  if (!ALGORITHM_NAMES.includes(algorithm))
    throw new RangeError(`there is no algorithm ${JSON.stringify(algorithm)}; they are ${ALGORITHM_NAMES.join(", ")}`);
  if (mus)
    throw new RangeError(`${ALGORITHMS[algorithm].title} lists minimal models and correction subsets, not MUSes`);
  checkMethodCan(algorithm, order);
  return order === "weight" || order === "probability" ? order : ALGORITHMS[algorithm].orders[0];
}

export function measureTask(
  algorithm: Algorithm,
  { hard, groupSize, order, limit = 1000, budget = 1e8 }: MeasureOptions,
): EngineTask {
  return {
    ...searchTask({ algorithm, hard, groupSize, order, limit }),
    type: "measure",
    budget: checked("budget", budget, wholeNumber(0, Number.MAX_SAFE_INTEGER)) as number,
  };
}

/** Checks each option, and whether they go together. */
export function searchTask(asked: SolveOptions): EngineTask & SearchTask {
  const options = { ...asked, mus: asked.mus || asked.conflictSets };
  const { algorithm, mus, trace, group, smallest, minProbability, without = [] } = options;
  const given = checkedOptions(options);
  const order = checkedOrder(options);
  if (trace && !algorithm && (mus || order === "any"))
    throw new RangeError("a trace follows Algorithm 1, which lists neither MUSes nor in any order");
  if (smallest && algorithm && order === "any")
    throw new RangeError(
      `${ALGORITHMS[algorithm].title} finds results in no order, so none is known to be the smallest`,
    );
  if (mus && (order === "weight" || order === "probability" || (options.maxWeight ?? minProbability) !== undefined))
    throw new RangeError(
      "weights, probabilities and priorities do not apply to MUSes, which come in no particular order",
    );
  if (mus && hasDecisions(options))
    throw new RangeError("decisions select among correction subsets, and do not apply to MUSes");
  if (group && (mus || trace || (options.witnesses ?? 1) !== 1))
    throw new RangeError("conflicts are not grouped, and other results only with one witness each and no trace");
  const unknown = without.find((name) => !ACCELERATIONS.includes(name));
  if (unknown !== undefined)
    throw new RangeError(`there is no acceleration ${JSON.stringify(unknown)}; they are ${ACCELERATIONS.join(", ")}`);
  return {
    type: mus ? "mus" : "enumerate",
    options: {
      ...given,
      order: smallest && order === "any" ? "size" : order,
      ...(minProbability !== undefined && { maxWeight: weightOfProbability(minProbability) }),
    },
    // Their names can be looked up only once the input is read.
    decisions: [],
    hard: softNumbers("hard", options.hard),
  };
}
