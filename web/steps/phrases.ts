// Pieces of the narration's sentences.
import { braces, formatCount, type Literal, literalText, negation, type StartStep } from "circlet";
import { isNegated } from "../lattice/members.ts";
import { sentences } from "../runs/sentences.ts";

export const MOST_NAMED = 8;

/** "a, b and c" */
export function listed(names: readonly string[], conjunction = "and"): string {
  const shown =
    names.length > MOST_NAMED
      ? [...names.slice(0, MOST_NAMED - 2), `${formatCount(names.length - MOST_NAMED + 2)} others`]
      : names;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} ${conjunction} ${shown.at(-1)}`;
}

export const literals = (lits: readonly Literal[], conjunction = "and"): string =>
  listed(lits.map(literalText), conjunction);

/** "{a, b}", cut short if it is long. */
export const setOf = (names: readonly string[], most = MOST_NAMED): string =>
  braces(names.length > most ? [...names.slice(0, most), "…"] : names);

/** What a reader must know of P's members, beyond their names. */
export function membersInWords({ objective, softNumbers }: StartStep): string {
  const negated = objective.find(isNegated);
  return sentences(
    softNumbers.length > 0 && "Each soft formula has an atom there, which is true when the formula is dropped.",
    negated && `To maximise ${negation(negated)} is to minimise ${negated}.`,
  );
}

export const byCount = (items: readonly unknown[], one: string, two: string, many = two): string =>
  [one, two][items.length - 1] ?? many;

/** Of maximised atoms it is said without the double negation. */
export function cannotBeFalse(names: readonly string[], { objective, softNumbers }: StartStep): string {
  const cannot = `cannot ${byCount(names, "be", "both be", "all be")}`;
  const isSoft = (name: string) => softNumbers[objective.indexOf(name)] !== undefined;
  if (names.every(isSoft)) return `${listed(names)} ${cannot} false (that is, kept)`;
  return names.every(isNegated) ? `${listed(names.map(negation))} ${cannot} true` : `${listed(names)} ${cannot} false`;
}
