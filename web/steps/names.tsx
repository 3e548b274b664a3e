import { formatCount, type StartStep } from "circlet";
import type { JSX } from "preact";
import { isNegated, placeInP } from "../lattice/members.ts";
import { presenting } from "../state/view.ts";
import type { Standing } from "./objective.ts";

const MOST_SHOWN = presenting ? 12 : 40;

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
  // What has come is never what is cut.
  const changed = [...removed.slice(0, MOST_SHOWN / 2), ...added];
  const shown = new Set([...new Set([...changed, ...all])].slice(0, MOST_SHOWN));
  const draw = (name: string) => {
    const weight = start.weights && standings?.get(name)?.weight;
    const chip = (
      <span class={`member role ${isFresh(name, start) ? "fresh" : isNegated(name) ? "maximize" : "minimize"}`}>
        {name}
        {weight && <span class="weight"> [{weight}]</span>}
      </span>
    );
    if (removed.includes(name)) return <del>{chip}</del>;
    return added.includes(name) ? <ins>{chip}</ins> : chip;
  };
  return (
    <span class="set">
      {"{"}
      {all
        .filter((name) => shown.has(name))
        .map((name, index) => (
          <>
            {index > 0 && ", "}
            {draw(name)}
          </>
        ))}
      {all.length > MOST_SHOWN && ` … ${formatCount(all.length - MOST_SHOWN)} more`}
      {"}"}
    </span>
  );
}
