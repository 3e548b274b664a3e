// Pieces of the narration's sentences.
import { formatCount, negation } from "circlet";
import { isNegated } from "./names.tsx";

export const MOST_NAMED = 8;

/** "a, b and c" */
export function listed(names: readonly string[], conjunction = "and"): string {
  const shown =
    names.length > MOST_NAMED
      ? [...names.slice(0, MOST_NAMED - 2), `${formatCount(names.length - MOST_NAMED + 2)} others`]
      : names;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} ${conjunction} ${shown.at(-1)}`;
}

export const byCount = (items: readonly unknown[], one: string, two: string, many = two): string =>
  [one, two][items.length - 1] ?? many;

/** Of maximised atoms it is said without the double negation. */
export function cannotBeFalse(names: readonly string[]): string {
  const cannot = `cannot ${byCount(names, "be", "both be", "all be")}`;
  return names.every(isNegated) ? `${listed(names.map(negation))} ${cannot} true` : `${listed(names)} ${cannot} false`;
}
