// Why a query holds in one minimal model and not in another, and what would decide between them.
import { type Member, Pricing } from "../pricing.ts";
import type { QueryAnswer } from "../types/explanations.ts";
import type { RoleLine, Summary } from "../types/problem.ts";
import { memberInWords } from "./preferences.ts";
import { braces } from "./results.ts";
import { predicateOf, roleEntries } from "./roles.ts";

const MOST_NAMED = 3;

export interface Disagreement {
  readonly words: string;
  /** Lines that would make one of the two beat the other. */
  readonly lines: readonly string[];
}

const someOf = (names: readonly string[]): string =>
  braces(names.length > MOST_NAMED ? [...names.slice(0, MOST_NAMED), "…"] : names);

/** By predicate where that tells the two sides apart, since a default is meant for all individuals. */
function priorityLines(one: readonly Member[], other: readonly Member[], { labels }: Summary): string[] {
  const sides = [one, other].map((side) =>
    side.map((member) => (typeof member === "number" ? labels.get(member) : member)),
  );
  if (sides.some((side) => side.length !== 1 || side[0] === undefined)) return [];
  const [a, b] = sides.flat() as [string, string];
  if (a === b) return [];
  const widened = (name: string) =>
    name.includes("(") && predicateOf(a) !== predicateOf(b) ? `${predicateOf(name)}(*)` : name;
  return [`priority ${widened(a)} > ${widened(b)}`, `priority ${widened(b)} > ${widened(a)}`];
}

/** For the answer `some`. */
export function disagreementInWords(
  { holdsIn, failsIn }: QueryAnswer,
  summary: Summary & { readonly roleLines?: readonly RoleLine[] },
): Disagreement | undefined {
  if (!holdsIn || !failsIn) return undefined;
  const [first, second] = [new Set(holdsIn.atoms), new Set(failsIn.atoms)];
  const fixed = summary.atoms.filter((atom, at) => summary.roles[at] === "fix" && first.has(atom) !== second.has(atom));
  if (fixed.length > 0) {
    const words = `It is true in one minimal model and false in another, but they differ in ${someOf(fixed)}, and models that differ in a fixed atom are never compared.`;
    const named = new Set(summary.roleLines?.flatMap(({ entries }) => entries.flatMap(({ atoms }) => atoms)));
    const predicates = new Set(fixed.map(predicateOf));
    const unnamed = summary.atoms.filter((atom, at) => predicates.has(predicateOf(atom)) && !named.has(at));
    const entries = summary.roleLines ? roleEntries(unnamed, summary) : [];
    if (entries.length === 0 || entries.length > MOST_NAMED) return { words, lines: [] };
    return {
      words: `${words} An atom is fixed unless a line gives it another role.`,
      lines: [`vary ${entries.join(" ")}`],
    };
  }

  const pricing = new Pricing(summary);
  const [ifTrue, ifFalse] = [pricing.membersOnlyIn(holdsIn, failsIn), pricing.membersOnlyIn(failsIn, holdsIn)];
  if (ifTrue.length === 0) {
    const words =
      "It is true in one minimal model and false in another that differs only in varying atoms, so minimising cannot choose between them. If two defaults clash, give each an exception of its own.";
    return { words, lines: [] };
  }
  const named = (members: readonly Member[]) =>
    someOf(members.slice(0, MOST_NAMED + 1).map((member) => memberInWords(member, summary)));
  const words = `It is true in a minimal model with ${named(ifTrue)} and false in one with ${named(ifFalse)}, and neither beats the other.`;
  const lines = pricing.levelCount === 0 ? priorityLines(ifTrue, ifFalse, summary) : [];
  return {
    words:
      lines.length > 0
        ? `${words} A priority decides: "${lines[0]}" makes ${named(ifTrue).slice(1, -1)} worse than ${named(ifFalse).slice(1, -1)}, so only the second model stays.`
        : words,
    lines,
  };
}
