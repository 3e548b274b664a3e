import { formatCount, type StartStep } from "circlet";
import type { JSX } from "preact";
import type { Member } from "../state/members.ts";
import { memoised } from "../state/memoised.ts";

const MOST_SHOWN = 40;
const placesInP = memoised((start: StartStep) => new Map(start.objective.map((member, place) => [member, place])));

const placeInP = (name: string, start: StartStep): number | undefined => placesInP(start).get(name);

export const isFresh = (name: string, start: StartStep): boolean => placeInP(name, start) === undefined;

/** The soft formula that a selector drops; any other name stays as it is. */
export const memberOf = (name: string, start: StartStep): Member =>
  start.softNumbers[placeInP(name, start) ?? -1] ?? name;

interface NameSetProps {
  names: readonly string[];
  start: StartStep;
  added?: readonly string[];
  removed?: readonly string[];
}

/** Members of O, with those that have just come or gone marked. */
export function NameSet({ names, start, added = [], removed = [] }: NameSetProps): JSX.Element {
  const all = [...removed, ...names];
  const draw = (name: string, index: number) => {
    const chip = <span class={`member role ${isFresh(name, start) ? "fresh" : "minimize"}`}>{name}</span>;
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
