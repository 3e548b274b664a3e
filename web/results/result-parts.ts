// A result in the order in which it is read: what it drops, its members, and then its other true atoms.
import { kindOf, type Model, type Result, type Summary } from "circlet";
import type { Row } from "../runs/rows.ts";
import { membersOf } from "../ui/member-set.tsx";
import { isMemberRole, type Member, roleOf } from "../workspace/members.ts";
import { memoised } from "../workspace/memoised.ts";

/** A repair that drops more than this, and most of all there is, is told by what it keeps. */
const MANY_DROPPED = 24;

export interface Parts {
  /** Numbers of soft formulas. */
  readonly formulas: readonly number[];
  /** Whether those are the few that a repair does not drop. */
  readonly areKept: boolean;
  /** For a formula that others could stand in for: all of them. */
  readonly choices: ReadonlyMap<number, readonly number[]>;
  /** The true minimised and maximised atoms, or clamps. Where nothing is minimised, all true atoms. */
  readonly members: readonly string[];
  /** For a member that others could stand in for: all of them. */
  readonly alternatives: ReadonlyMap<string, readonly string[]>;
  readonly others: readonly string[];
  /** What is said where there is neither a formula nor a member. */
  readonly instead: string;
}

export const isFold = (row: Row): boolean => row.witness === undefined && row.witnessCount > 1;

/** A folded row stands for several witnesses, so it shows no varying atom. */
export function rowMembers(row: Row, result: Result, summary: Summary): Member[] {
  const members = membersOf(result, summary);
  return isFold(row)
    ? members.filter((member) => typeof member === "number" || roleOf(summary, member) !== "vary")
    : members;
}

/** "minimised", "maximised", both, or empty. */
export const memberWords = memoised(({ roles }: Summary): string =>
  [roles.includes("minimize") && "minimised", roles.includes("maximize") && "maximised"].filter(Boolean).join(" or "),
);

function fewKept({ set, choices }: Model & Partial<Result>, summary: Summary): number[] | undefined {
  const count = summary.counts?.softNumbers ?? 0;
  const dropsMost = set.length > Math.max(MANY_DROPPED, (3 * count) / 4) && set.length < count;
  if (!dropsMost || !kindOf(summary).isRepair || summary.traits.hasGroups || choices) return undefined;
  const dropped = new Set(set);
  return Array.from({ length: count }, (_, index) => index + 1).filter((number) => !dropped.has(number));
}

function emptyInWords({ set }: Model, summary: Summary): string {
  const { madeOf, isRepair, notation } = kindOf(summary);
  if (isRepair) return summary.circuit ? "every gate works" : "nothing is dropped";
  // A program may minimise literals that no term shows.
  if (madeOf !== "atoms" || set.length > 0) return notation.empty;
  return memberWords(summary) ? `nothing ${memberWords(summary)} is true` : notation.empty;
}

/** `shown` are those of its members and atoms that belong here. The atoms in `leftOut` are said above the list. */
export function partsOf(
  result: Model & Partial<Result>,
  shown: readonly Member[],
  summary: Summary,
  leftOut?: ReadonlySet<string>,
): Parts {
  const { madeOf } = kindOf(summary);
  const allAreMembers = madeOf === "names" || (madeOf === "atoms" && !memberWords(summary));
  const atoms = shown.filter((member) => typeof member === "string");
  const isMember = (atom: string) => allAreMembers || isMemberRole(roleOf(summary, atom));
  const own = leftOut?.size ? atoms.filter((atom) => !leftOut.has(atom)) : atoms;
  const kept = fewKept(result, summary);
  return {
    formulas: kept ?? shown.filter((member) => typeof member === "number"),
    areKept: kept !== undefined,
    choices: new Map(result.choices?.map((choice, at) => [result.set[at] as number, choice])),
    members: own.filter(isMember),
    alternatives: new Map(result.atomChoices?.map((choice, at) => [result.atoms[at] as string, choice])),
    others: own.filter((atom) => !isMember(atom)),
    instead: atoms.some(isMember) ? "the atoms above" : emptyInWords(result, summary),
  };
}
