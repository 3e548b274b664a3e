// A problem and its correction subsets at a glance.

import type { Shape } from "../shape.ts";
import { ALGORITHMS } from "../types/algorithms.ts";
import type { Summary } from "../types/problem.ts";
import type { Done, SolveOptions } from "../types/run.ts";
import { choicesInWords } from "./repairs.ts";
import { formatCount } from "./results.ts";

const MOST_NAMED = 6;

export interface Finding {
  readonly topic: "smallest" | "cheapest" | "common" | "untouched";
  readonly words: string;
  /** Otherwise it holds of the results so far. */
  readonly proved: boolean;
}

const counted = (count: number, noun: string): string => `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`;

/** "7,491 clauses (all soft) over 1,804 used variables." `madeHard` counts soft numbers. */
export function extentInWords({ traits, counts }: Summary, madeHard = 0): string {
  if (!counts) return "";
  const { atoms, hard, soft, softNumbers } = counts;
  const over = counted(atoms, traits.atomNoun === "variable" ? "used variable" : traits.atomNoun);
  const parts = hard === 0 ? "all soft" : `${formatCount(hard)} hard and ${formatCount(soft)} soft`;
  const groups = traits.hasGroups ? ` in ${counted(softNumbers, "group")}` : "";
  const marked = madeHard > 0 ? `, of which ${formatCount(madeHard)} made hard` : "";
  return `${counted(hard + soft, traits.statementNoun)} (${parts}${groups}${marked}) over ${over}.`;
}

/** `done` is undefined while the run goes on, or if `shape` has yet to be given all its results. */
export function findingsOf(
  shape: Shape,
  summary: Summary,
  {
    algorithm = "one",
    order = ALGORITHMS[algorithm].orders[0],
    maxSize,
    maxWeight,
  }: Pick<SolveOptions, "algorithm" | "order" | "maxSize" | "maxWeight">,
  done: Done | undefined,
): Finding[] {
  const { leastSize, leastWeight, common } = shape;
  if (leastSize === undefined) return [];
  const all = done?.status === "complete" && !done.sizeLimited && !done.weightLimited;
  const inOneOrder = !summary.preferences?.levelCount;
  const untouched = (summary.counts?.softNumbers ?? 0) - shape.touched;
  const noun = summary.traits.hasGroups ? "group" : `soft ${summary.traits.statementNoun}`;
  const named = choicesInWords(common.slice(0, MOST_NAMED), summary);
  const inEvery =
    common.length > MOST_NAMED
      ? `All repairs share ${counted(common.length, noun)}, among them ${named}.`
      : `Every repair drops ${named}.`;
  const findings: (Finding | false)[] = [
    {
      topic: "smallest",
      words: `The smallest repair has size ${formatCount(leastSize)}.`,
      proved:
        all || (inOneOrder && maxWeight === undefined && (order === "size" || leastSize <= (done?.lowerBound ?? 0))),
    },
    leastWeight !== undefined && {
      topic: "cheapest",
      words: `The cheapest repair has weight ${leastWeight}.`,
      proved: all || (inOneOrder && order === "weight" && maxSize === undefined),
    },
    {
      topic: "common",
      words: common.length > 0 ? inEvery : `No ${noun} has to go: each is kept by some repair.`,
      proved: all || common.length === 0,
    },
    {
      topic: "untouched",
      words:
        untouched > 0
          ? `The repairs involve ${counted(shape.touched, noun)}; the other ${formatCount(untouched)} ${untouched === 1 ? "is" : "are"} in no repair.`
          : `No ${noun} is safe: each is dropped by some repair.`,
      proved: all || untouched === 0,
    },
  ];
  return findings.filter((finding) => finding !== false);
}
