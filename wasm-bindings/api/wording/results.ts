// Results in words, the same on the command line, in the page and in exports.
import { type Kind, kindOf, RESULT_KINDS } from "../kinds.ts";
import type { QueryAnswer } from "../types/explanations.ts";
import type { Span, Summary } from "../types/problem.ts";
import type { Model, Order } from "../types/results.ts";
import type { Done, Progress, SolveOptions, Status } from "../types/run.ts";

const ENDINGS: Record<Status, string> = {
  complete: "Complete.",
  limit: "Stopped at the limit; there may be more.",
  timeout: "Time ran out; there may be more.",
  interrupted: "Stopped; there may be more.",
  "out-of-memory": "Memory ran out; there may be more.",
};

/** With commas between thousands. `toLocaleString` would take longer to load than a small run takes. */
export function formatCount(count: number | bigint): string {
  if (typeof count === "bigint" || count <= Number.MAX_SAFE_INTEGER)
    return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
  return Number.isFinite(count) ? `about ${count.toExponential(1).replace("e+", " × 10^")}` : "more than 10^308";
}

/** To four digits: "0.004194", or "1.017e-7". */
export function formatProbability(probability: number): string {
  const rounded = Number(probability.toPrecision(4));
  return rounded > 0 && rounded < 1e-4 ? rounded.toExponential() : String(rounded);
}

/** "4 minimal models" */
export const countInWords = (count: number, kind: Kind): string =>
  `${formatCount(count)} ${kindOf(kind).words[count === 1 ? "one" : "many"]}`;

/** "4 minimal models". In a grouped run, that is of all the results that its groups stand for. */
export const foundInWords = (
  { count, total, subsets }: Pick<Progress, "count" | "total" | "subsets">,
  kind: Kind,
): string =>
  subsets === undefined
    ? countInWords(total ?? count, kind)
    : `${countInWords(subsets, kind)} with ${formatCount(count)} witnesses`;

/** Empty unless some result stands for several. */
export const groupsInWords = ({ count, total }: Pick<Progress, "count" | "total">): string =>
  total === undefined
    ? ""
    : `They are listed as ${formatCount(count)} group${count === 1 ? "" : "s"} of interchangeable ones.`;

/** What a lower bound says about a list that is not complete. Empty if nothing. */
export function boundInWords(lowerBound: number, count: number): string {
  if (lowerBound < 1 || (lowerBound === 1 && count > 0)) return "";
  return count > 0 ? `All of size ${lowerBound - 1} or less are found.` : `None has size ${lowerBound - 1} or less.`;
}

/** As `boundInWords`, in any of the orders. */
export function progressInWords({
  lowerBound,
  completeToWeight,
  completeToProbability,
  count,
}: Omit<Progress, "seconds" | "heapBytes">): string {
  if (completeToProbability !== undefined) {
    const bound = formatProbability(completeToProbability);
    return count > 0 ? `All that are more probable than ${bound} are found.` : `None is more probable than ${bound}.`;
  }
  if (completeToWeight === undefined) return boundInWords(lowerBound, count);
  return count > 0 ? `All that cost ${completeToWeight} or less are found.` : `None costs ${completeToWeight} or less.`;
}

export interface Outcome {
  /** Unknown if the run was stopped while it read. */
  readonly kind: Kind | undefined;
  readonly done: Done;
  /** The size of the result, if there is exactly one, whatever witnesses it has. */
  readonly onlySize: number | undefined;
  /** Whether decisions selected among the results. */
  readonly decided?: boolean | undefined;
  readonly maxSize?: number | undefined;
  readonly maxWeight?: SolveOptions["maxWeight"];
  readonly minProbability?: number | undefined;
  readonly smallest?: boolean | undefined;
  readonly order?: Order | undefined;
}

/** A bound on weight knows nothing of a limit on size, nor the other way round, so the limits are said beside it. */
export function scopeInWords(
  { maxSize, maxWeight, minProbability }: Pick<Outcome, "maxSize" | "maxWeight" | "minProbability">,
  { completeToWeight, completeToProbability }: Pick<Progress, "completeToWeight" | "completeToProbability">,
): string {
  const hasBound = (completeToWeight ?? completeToProbability) !== undefined;
  if ((maxWeight ?? minProbability) === undefined && (maxSize === undefined || !hasBound)) return "";
  const parts = [maxSize !== undefined && `size ${maxSize} or less`, priceLimitInWords({ maxWeight, minProbability })];
  return `Only those of ${parts.filter(Boolean).join(" and ")} are sought.`;
}

function priceLimitInWords({ maxWeight, minProbability }: Pick<Outcome, "maxWeight" | "minProbability">): string {
  if (minProbability !== undefined) return `probability ${minProbability} or more`;
  return maxWeight === undefined ? "" : `weight ${maxWeight} or less`;
}

const LEAST: Readonly<Record<Order, string>> = {
  size: "smallest",
  any: "smallest",
  weight: "cheapest",
  probability: "most probable",
};

/** How a run ended, in a sentence or two. */
export const outcomeInWords = (outcome: Outcome): string =>
  [endingInWords(outcome), witnessLimitInWords(outcome.done), groupsInWords(outcome.done)].filter(Boolean).join(" ");

function witnessLimitInWords({ witnessLimit }: Done): string {
  if (witnessLimit === undefined) return "";
  const most = witnessLimit === 1 ? "only one way" : `at most ${formatCount(witnessLimit)} ways`;
  return `Each shows ${most} to set the varying atoms; there may be more.`;
}

function endingInWords(outcome: Outcome): string {
  const { kind, done, onlySize, decided, maxSize, smallest, order = "size" } = outcome;
  if (!kind) return `No results yet. ${ENDINGS[done.status]}`;
  const found = `${foundInWords(done, kind)}${decided ? " under the decisions" : ""}`;
  if (done.status !== "complete")
    return [`${found}.`, ENDINGS[done.status], progressInWords(done), scopeInWords(outcome, done)]
      .filter(Boolean)
      .join(" ");
  const { one, none, onlyEmpty } = kindOf(kind).words;
  if (onlySize === 0 && onlyEmpty) return onlyEmpty;
  if (smallest && done.count > 0) return `${found}. These are all the ${LEAST[order]}; others are not sought.`;
  const price = priceLimitInWords(outcome);
  if (done.sizeLimited && done.weightLimited)
    return `${found} of size ${maxSize} or less and ${price}. Complete within those limits.`;
  if (done.weightLimited)
    return `${found} of ${price}. Complete ${outcome.minProbability ? "down to that probability" : "up to that weight"}.`;
  if (done.sizeLimited) return `${found} of size ${maxSize} or less. Complete up to that size.`;
  if (decided && done.count === 0) return `No ${one} agrees with the decisions.`;
  if (done.count === 0) return none;
  return `${found}. ${done.witnessLimit === undefined ? ENDINGS.complete : "Every minimal set is listed."}`;
}

export function answersInWords(kind: Kind): Record<QueryAnswer["answer"], string> {
  const { words, madeOf } = kindOf(kind);
  const { one, many, queryHolds } = madeOf === "soft" ? RESULT_KINDS.model.words : words;
  return {
    all: `${queryHolds} all ${many}`,
    some: `${queryHolds} some ${many}, but not ${queryHolds.split(" ")[1]} all`,
    none: `${queryHolds} no ${one}`,
    inconsistent: `has no answer: there are no ${many.replace("minimal ", "")}`,
  };
}

export const ANSWERS_IN_WORDS: Record<QueryAnswer["answer"], string> = answersInWords("model");

/** "{a, b}" */
export const braces = (names: readonly string[]): string => `{${names.join(", ")}}`;

/** A soft formula's label, or its number. */
export const softName = (number: number, { labels }: Summary): string => labels.get(number) ?? String(number);

/** "line 4", or "line 4, with x = opus" */
export const placeInWords = (line: number, binding: string | undefined): string =>
  `line ${line}${binding ? `, with ${binding}` : ""}`;

/** "the query on line 4", with its place among them if there are several: "query 2 of 3, on line 4". */
export function queryInWords(index: number, { queries, queryInstances }: Summary): string {
  const place = placeInWords((queries[index] as Span).line, queryInstances?.[index]?.binding);
  if (queries.length === 1) return `the query on ${place}`;
  return `query ${formatCount(index + 1)} of ${formatCount(queries.length)}, on ${place}`;
}

/** A soft formula's label, or else its number with the instance that it is: "3 (line 4, with x = opus)". */
export function softInWords(number: number, summary: Summary): string {
  const instance = summary.labels.has(number) ? undefined : summary.softInstances?.get(number);
  return instance ? `${number} (${placeInWords(instance.line, instance.binding)})` : softName(number, summary);
}

/** "{a, x1}", "{budget, 3} with {a}" or "+pi3k −pten" */
export function modelInWords({ set, atoms }: Model, summary: Summary): string {
  const { madeOf, notation } = kindOf(summary);
  const { open, separator, close, empty, spell } = notation;
  const trueAtoms = atoms.length > 0 ? open + atoms.map(spell).join(separator) + close : empty;
  if (madeOf !== "soft") return trueAtoms;
  return `${braces(set.map((number) => softInWords(number, summary)))}${atoms.length > 0 ? ` with ${trueAtoms}` : ""}`;
}

/** A result as a line of the command's JSON output has it, once `jsonWithWeights` has made it text. */
export function modelAsJson({ size, set, atoms, weight, probability, levels }: Model, summary: Summary): object {
  const price = {
    ...(weight && { weight }),
    ...(probability !== undefined && { probability }),
    ...(levels && { levels }),
  };
  const { kind } = summary;
  const { madeOf, hasNamedSet } = RESULT_KINDS[kind];
  if (madeOf === "atoms") return { type: kind, size, atoms, ...price };
  if (madeOf === "names") return { type: kind, size, set: atoms, ...price };
  const members = hasNamedSet ? set.map((number) => softName(number, summary)) : set;
  return { type: kind, size, set: members, ...(atoms.length > 0 && { atoms }), ...price };
}
