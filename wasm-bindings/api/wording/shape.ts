// A problem and its correction subsets at a glance.

import type { Shape } from "../shape.ts";
import { ALGORITHMS } from "../types/algorithms.ts";
import type { Consequences } from "../types/explanations.ts";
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

const nounOf = ({ traits }: Summary): string => (traits.hasGroups ? "group" : `soft ${traits.statementNoun}`);

function commonFinding(common: Shape["common"], summary: Summary, proved: boolean): Finding {
  const named = choicesInWords(common.slice(0, MOST_NAMED), summary);
  const inEvery =
    common.length > MOST_NAMED
      ? `All repairs share ${counted(common.length, nounOf(summary))}, among them ${named}.`
      : `Every repair drops ${named}.`;
  return {
    topic: "common",
    words: common.length > 0 ? inEvery : `No ${nounOf(summary)} has to go: each is kept by some repair.`,
    proved: proved || common.length === 0,
  };
}

function untouchedFinding(touched: number, summary: Summary, proved: boolean): Finding {
  const untouched = (summary.counts?.softNumbers ?? 0) - touched;
  return {
    topic: "untouched",
    words:
      untouched > 0
        ? `The repairs involve ${counted(touched, nounOf(summary))}; the other ${formatCount(untouched)} ${untouched === 1 ? "is" : "are"} in no repair.`
        : `No ${nounOf(summary)} is safe: each is dropped by some repair.`,
    proved: proved || untouched === 0,
  };
}

/** The findings of a list so far, with what the problem's consequences settle in the place of those that were open. */
export const settledFindings = (
  findings: readonly Finding[],
  { all, none }: Consequences,
  summary: Summary,
): Finding[] =>
  findings.map((finding) => {
    if (finding.proved) return finding;
    if (finding.topic === "common")
      return commonFinding(
        all.map((number) => [Number(number)]),
        summary,
        true,
      );
    return finding.topic === "untouched"
      ? untouchedFinding((summary.counts?.softNumbers ?? 0) - none.length, summary, true)
      : finding;
  });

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
    commonFinding(common, summary, all),
    untouchedFinding(shape.touched, summary, all),
  ];
  return findings.filter((finding) => finding !== false);
}
