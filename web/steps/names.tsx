import { formatCount, negation, type StartStep } from "circlet";
import type { JSX } from "preact";
import type { Member } from "../workspace/members.ts";
import { memoised } from "../workspace/memoised.ts";
import type { Standing } from "./objective.ts";

const MOST_SHOWN = 40;
const placesInP = memoised((start: StartStep) => new Map(start.objective.map((member, place) => [member, place])));

const placeInP = (name: string, start: StartStep): number | undefined => placesInP(start).get(name);

export const isFresh = (name: string, start: StartStep): boolean => placeInP(name, start) === undefined;

/** A maximised atom is in P as its negation. */
export const isNegated = (name: string): boolean => name.startsWith("¬");

/** The soft formula that a selector drops, or the atom. */
export const memberOf = (name: string, start: StartStep): Member =>
  start.softNumbers[placeInP(name, start) ?? -1] ?? (isNegated(name) ? negation(name) : name);

interface NameSetProps {
  names: readonly string[];
  start: StartStep;
  added?: readonly string[];
  removed?: readonly string[];
  /** For the weights, in the order by weight. */
  standings?: ReadonlyMap<string, Standing>;
}

/** Members of O, with those that have just come or gone marked. */
export function NameSet({ names, start, added = [], removed = [], standings }: NameSetProps): JSX.Element {
  const all = [...removed, ...names];
  const draw = (name: string, index: number) => {
    const weight = start.weights && standings?.get(name)?.weight;
    const chip = (
      <span class={`member role ${isFresh(name, start) ? "fresh" : isNegated(name) ? "maximize" : "minimize"}`}>
        {name}
        {weight && <span class="weight"> [{weight}]</span>}
      </span>
    );
    if (index < removed.length) return <del>{chip}</del>;
    return added.includes(name) ? <ins>{chip}</ins> : chip;
  };
  return (
    <span class="set">
      {"{"}
      {all.slice(0, MOST_SHOWN).map((name, index) => (
        <>
          {index > 0 && ", "}
          {draw(name, index)}
        </>
      ))}
      {all.length > MOST_SHOWN && ` … ${formatCount(all.length - MOST_SHOWN)} more`}
      {"}"}
    </span>
  );
}
