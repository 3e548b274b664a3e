// A problem and its results at a glance.

import { kindOf } from "../kinds.ts";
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
export function extentInWords({ traits, counts, circuit }: Summary, madeHard = 0): string {
  if (!counts) return "";
  if (circuit)
    return `${counted(circuit.gates.length, "gate")} and ${counted(circuit.observations.length, "observation")}.`;
  const { atoms, hard, soft, softNumbers } = counts;
  const over = counted(atoms, traits.atomNoun === "variable" ? "used variable" : traits.atomNoun);
  const parts = hard === 0 ? "all soft" : `${formatCount(hard)} hard and ${formatCount(soft)} soft`;
  const groups = traits.hasGroups ? ` in ${counted(softNumbers, "group")}` : "";
  const marked = madeHard > 0 ? `, of which ${formatCount(madeHard)} made hard` : "";
  return `${counted(hard + soft, traits.statementNoun)} (${parts}${groups}${marked}) over ${over}.`;
}

/** What a result and a member are called, how many members there are, and whether a result drops them or has them. */
function termsOf(summary: Summary): { one: string; many: string; member: string; count: number; drops: boolean } {
  const { traits, counts, roles, kind } = summary;
  const { words, madeOf } = kindOf(summary);
  const count = madeOf === "soft" ? (counts?.softNumbers ?? 0) : roles.filter((role) => role === "minimize").length;
  if (kind === "mcs")
    return {
      one: "repair",
      many: "repairs",
      member: traits.hasGroups ? "group" : `soft ${traits.statementNoun}`,
      count,
      drops: true,
    };
  const member =
    madeOf === "soft" ? traits.statementNoun : `${madeOf === "atoms" ? "minimised " : ""}${traits.atomNoun}`;
  return { one: words.one, many: words.many, member, count, drops: false };
}

function commonFinding(common: Shape["common"], summary: Summary, proved: boolean): Finding {
  const { one, many, member, drops } = termsOf(summary);
  const members = common
    .slice(0, MOST_NAMED)
    .map((keys) => keys.map((key) => (key < 0 ? (summary.atoms[~key] as string) : key)));
  const named = choicesInWords(members, summary);
  const inEvery =
    common.length > MOST_NAMED
      ? `All ${many} share ${counted(common.length, member)}, among them ${named}.`
      : `Every ${one} ${drops ? "drops" : "has"} ${named}.`;
  const inNone = drops ? `No ${member} has to go: each is kept by some repair.` : `No ${member} is in every ${one}.`;
  return { topic: "common", words: common.length > 0 ? inEvery : inNone, proved: proved || common.length === 0 };
}

function untouchedFinding(touched: number, summary: Summary, proved: boolean): Finding {
  const { one, many, member, count, drops } = termsOf(summary);
  const untouched = count - touched;
  const ofAll = drops ? `No ${member} is safe: each is dropped by some repair.` : `Each ${member} is in some ${one}.`;
  return {
    topic: "untouched",
    words:
      untouched > 0
        ? `The ${many} involve ${counted(touched, member)}; the other ${formatCount(untouched)} ${untouched === 1 ? "is" : "are"} in no ${one}.`
        : ofAll,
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
    minProbability,
    maxWeight = minProbability,
  }: Pick<SolveOptions, "algorithm" | "order" | "maxSize" | "maxWeight" | "minProbability">,
  done: Done | undefined,
): Finding[] {
  const { leastSize, leastWeight, common } = shape;
  if (leastSize === undefined) return [];
  const all = done?.status === "complete" && !done.sizeLimited && !done.weightLimited;
  const inOneOrder = !summary.preferences?.levelCount;
  const findings: (Finding | false)[] = [
    {
      topic: "smallest",
      words: `The smallest ${termsOf(summary).one} has size ${formatCount(leastSize)}.`,
      proved:
        all || (inOneOrder && maxWeight === undefined && (order === "size" || leastSize <= (done?.lowerBound ?? 0))),
    },
    leastWeight !== undefined && {
      topic: "cheapest",
      words: `The cheapest ${termsOf(summary).one} has weight ${leastWeight}.`,
      proved: all || (inOneOrder && order === "weight" && maxSize === undefined),
    },
    commonFinding(common, summary, all),
    untouchedFinding(shape.touched, summary, all),
  ];
  return findings.filter((finding) => finding !== false);
}
