// What results are made of: atoms, by name, and soft formulas, by number.
import { formulaInWords, placeInWords, type Role, type Summary, softName, type Theory } from "circlet";
import { clipped } from "./clipped.ts";
import { memoised } from "./memoised.ts";

export type Member = string | number;

const LONGEST_FORMULA = 200;

const atomIndexes = memoised((summary: Summary) => new Map(summary.atoms.map((name, index) => [name, index])));

export const atomIndex = (summary: Summary, name: string): number | undefined => atomIndexes(summary).get(name);

export const roleOf = (summary: Summary, name: string): Role | undefined =>
  summary.roles[atomIndex(summary, name) ?? -1];

export const isMemberRole = (role: Role | undefined): boolean => role === "minimize" || role === "maximize";

/** The statements of each soft number, in the order of the file. */
const softGroups = memoised((theory: Theory) => {
  const groups = new Map<number, number[]>();
  for (let index = 0; index < theory.statementCount; index++) {
    const { kind, number } = theory.statement(index);
    if (kind === "soft") groups.get(number)?.push(index) ?? groups.set(number, [index]);
  }
  return groups;
});

export function statementsOf(theory: Theory, number: number): readonly number[] {
  // Where all statements are soft, as in CNF, the place is known, and a million clauses need no index.
  if (!theory.traits.hasGroups && theory.counts?.soft === theory.statementCount)
    return number >= 1 && number <= theory.statementCount ? [number - 1] : [];
  return softGroups(theory).get(number) ?? [];
}

/** The first few soft numbers that `wanted` accepts, and whether there are more. */
export function firstSoftNumbers(
  theory: Theory,
  most: number,
  wanted: (index: number, number: number) => boolean,
): { numbers: number[]; more: boolean } {
  const numbers = new Set<number>();
  for (let index = 0; index < theory.statementCount; index++) {
    const { kind, number } = theory.statement(index);
    if (kind !== "soft" || numbers.has(number) || !wanted(index, number)) continue;
    if (numbers.size === most) return { numbers: [...numbers], more: true };
    numbers.add(number);
  }
  return { numbers: [...numbers], more: false };
}

/** The formula alone, without its weight and its label. Of a group, the first clause and how many others there are. */
export function softText(theory: Theory, number: number): string {
  const statements = statementsOf(theory, number);
  const first = statements[0] === undefined ? "" : formulaInWords(theory, statements[0]);
  // The name of a gate stands beside its text.
  if (theory.circuit) return clipped(first.replace(/^.*? = /, ""), LONGEST_FORMULA);
  return clipped(first, LONGEST_FORMULA) + (statements.length > 1 ? ` and ${statements.length - 1} more` : "");
}

/** "line 4, with x = opus", for a soft formula that a `forall` repeats. */
export function softPlace(summary: Summary, number: number): string | undefined {
  const instance = summary.softInstances?.get(number);
  return instance && placeInWords(instance.line, instance.binding);
}

const labelCounts = memoised(({ labels }: Summary) => {
  const counts = new Map<string | undefined, number>();
  for (const label of labels.values()) counts.set(label, (counts.get(label) ?? 0) + 1);
  return counts;
});

/** Its place, unless it has a label to itself. */
export const tellingPlace = (summary: Summary, number: number): string | undefined =>
  labelCounts(summary).get(summary.labels.get(number)) === 1 ? undefined : softPlace(summary, number);

/** "off(ann)", or "3 (line 4, with x = opus)" */
export function softTitle(summary: Summary, number: number): string {
  const place = tellingPlace(summary, number);
  return `${softName(number, summary)}${place ? ` (${place})` : ""}`;
}

export const inOrder = (numbers: readonly number[]): number[] => numbers.toSorted((a, b) => a - b);

/** What a number stands for. */
export const softNoun = ({ traits }: Summary): string => (traits.hasGroups ? "group" : traits.statementNoun);

/** "Clauses made hard: 1, 3." Empty if there are none. */
export function hardInWords(hard: readonly number[], summary: Summary): string {
  const noun = softNoun(summary).replace(/^./, (first) => first.toUpperCase());
  return hard.length > 0 ? `${noun}s made hard: ${inOrder(hard).join(", ")}.` : "";
}
