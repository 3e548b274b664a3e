import { kindOf } from "../kinds.ts";
import type { Consequences } from "../types/explanations.ts";
import type { Summary } from "../types/problem.ts";
import { braces, softInWords } from "./results.ts";

/** Two lines, or one if there is no result. */
export function consequencesInWords({ hasResults, all, none }: Consequences, summary: Summary): string[] {
  const { words, madeOf, notation } = kindOf(summary);
  if (!hasResults) return [words.none];
  const verb = { atoms: "True in", soft: "Dropped by", names: "In" }[madeOf];
  const listed = (members: Consequences["all"]) =>
    braces(
      members.map((member) => (typeof member === "number" ? softInWords(member, summary) : notation.spell(member))),
    );
  return [`${verb} every ${words.one}: ${listed(all)}`, `${verb} no ${words.one}: ${listed(none)}`];
}
