import type { QueryAnswer } from "../types/explanations.ts";
import type { Summary } from "../types/problem.ts";

const MOST_NAMED = 4;

/** "on" for "on(a,2)" */
export const predicateOf = (atom: string): string => atom.split("(", 1)[0] as string;

/** How a role line names just these atoms: by a pattern where they are all that a predicate has, and several. */
export function roleEntries(names: readonly string[], { atoms }: Pick<Summary, "atoms">): string[] {
  const wanted = new Set(names);
  const stemOf = (atom: string) => atom.slice(0, atom.indexOf("(") + 1);
  const partial = new Set(["", ...atoms.filter((atom) => !wanted.has(atom)).map(stemOf)]);
  const counts = new Map<string, number>();
  for (const name of wanted) counts.set(stemOf(name), (counts.get(stemOf(name)) ?? 0) + 1);
  const entryOf = (name: string) => {
    const stem = stemOf(name);
    return partial.has(stem) || counts.get(stem) === 1 ? name : `${stem}*)`;
  };
  return [...new Set(names.map(entryOf))];
}

/** Why a query's answer is "some", and the line that would settle it. */
export function forgottenVaryInWords(
  { atoms, answer }: NonNullable<QueryAnswer["ifVarying"]>,
  summary: Summary,
): { readonly words: string; readonly line: string } {
  const entries = roleEntries(atoms, summary);
  const few = entries.length <= MOST_NAMED;
  const line = `vary ${few ? entries.join(" ") : "*"}`;
  const subject = few ? entries.join(", ") : `${entries.slice(0, MOST_NAMED - 1).join(", ")} and others`;
  const [has, is, it] = atoms.length === 1 ? ["has", "is", "it"] : ["have", "are", "them"];
  return {
    line,
    words: `${subject} ${has} no role and so ${is} fixed: models that differ in ${it} are never compared. With "${line}", the answer is "${answer}".`,
  };
}
