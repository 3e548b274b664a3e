// Decisions, groups of repairs and missed goals in words.

import { kindOf, signedNode } from "../kinds.ts";
import type { MissedGoal, Setting } from "../types/networks.ts";
import type { Summary } from "../types/problem.ts";
import type { Clash } from "../types/repairs.ts";
import { braces, softInWords } from "./results.ts";

const VALUES = { "+": "on (+)", "-": "off (−)" };

export const SIGNS_IN_WORDS = "+ holds a node on, and − holds it off.";

/** "a, b and c" */
export const listInWords = (items: readonly string[]): string =>
  items.length > 1 ? `${items.slice(0, -1).join(", ")} and ${items.at(-1)}` : (items[0] ?? "");

/** "5, one of {12, 13, 14} and one of {80, 81}" */
export function choicesInWords(choices: readonly (readonly (number | string)[])[], summary: Summary): string {
  const named = choices.map((choice) =>
    choice.map((member) => (typeof member === "string" ? member : softInWords(member, summary))),
  );
  return listInWords(named.map((names) => (names.length > 1 ? `one of ${braces(names)}` : (names[0] as string))));
}

/** What a decision on a soft formula is called. A gate that is kept is taken to work. */
export const choiceInWords = (choice: "keep" | "drop", { circuit }: Summary): string =>
  circuit ? { keep: "trust", drop: "blame" }[choice] : choice;

/** ["keep budget", "drop 3"] */
export const decisionsInWords = ({ keep, drop, forbid, require }: Clash, summary: Summary): string[] => [
  ...keep.map((number) => `${choiceInWords("keep", summary)} ${softInWords(number, summary)}`),
  ...drop.map((number) => `${choiceInWords("drop", summary)} ${softInWords(number, summary)}`),
  ...forbid.map((clamp) => `forbid ${signedNode(clamp)}`),
  ...require.map((clamp) => `require ${signedNode(clamp)}`),
];

export function clashInWords(clash: Clash, summary: Summary): string {
  const decisions = decisionsInWords(clash, summary);
  const { one, plain: result = one, hasMember } = kindOf(summary).words;
  if (decisions.length === 0) return `The decisions are not to blame: there is no ${result} without them either.`;
  if (decisions.length > 1)
    return `These decisions clash: ${listInWords(decisions)}. Without any one of them, the others allow a ${result}.`;
  const asksForMore = clash.drop.length + clash.require.length > 0;
  return `One decision is to blame: ${decisions[0]}. ${asksForMore ? "No" : "Every"} ${result} ${hasMember}.`;
}

/** "scenario 2", or "scenario 2, network 5 of the family" */
export const settingInWords = ({ scenario, variant }: Setting, { network }: Summary): string =>
  `scenario ${network?.scenarios[scenario]}${network?.variantCount === 1 ? "" : `, network ${variant + 1} of the family`}`;

/** "in scenario 2, death should be on (+) but stays unknown" */
export const missedGoalInWords = (missed: MissedGoal, summary: Summary): string =>
  `in ${settingInWords(missed, summary)}, ${missed.node} should be ${VALUES[missed.goal]} but ${missed.value ? `is ${VALUES[missed.value]}` : "stays unknown"}`;
