import { formatCount, type StartStep } from "circlet";
import type { JSX } from "preact";
import { isNegated, placeInP } from "../lattice/members.ts";
import type { Standing } from "./objective.ts";

const MOST_SHOWN = 40;

export const isFresh = (name: string, start: StartStep): boolean => placeInP(name, start) === undefined;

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
