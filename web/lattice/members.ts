// The members of P, as a trace names them.
import { negation, type StartStep } from "circlet";
import type { Member } from "../workspace/members.ts";
import { memoised } from "../workspace/memoised.ts";

const placesInP = memoised((start: StartStep) => new Map(start.objective.map((member, place) => [member, place])));

export const placeInP = (name: string, start: StartStep): number | undefined => placesInP(start).get(name);

/** A maximised atom is in P as its negation. */
export const isNegated = (name: string): boolean => name.startsWith("¬");

/** The soft formula that a selector drops, or the atom. */
export const memberOf = (name: string, start: StartStep): Member =>
  start.softNumbers[placeInP(name, start) ?? -1] ?? (isNegated(name) ? negation(name) : name);

/** What a subset drops or makes true. A maximised atom is true where its negation is not in the subset. */
export const chosenIn = (subset: number, start: StartStep): Member[] =>
  start.objective.flatMap((name, bit) =>
    Boolean((subset >> bit) & 1) !== isNegated(name) ? memberOf(name, start) : [],
  );
