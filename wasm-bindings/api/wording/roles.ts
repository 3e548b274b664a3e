import type { QueryAnswer } from "../types/explanations.ts";
import type { Summary } from "../types/problem.ts";

const MOST_NAMED = 4;

/** "on" for "on(a,2)" */
export const predicateOf = (atom: string): string => atom.split("(", 1)[0] as string;

/** "on(" and "on(a," for "on(a,2)" */
function stemsOf(atom: string): string[] {
  const stems: string[] = [];
  for (let end = atom.indexOf("(") + 1; end > 0; end = atom.indexOf(",", end) + 1) stems.push(atom.slice(0, end));
  return stems;
}

/** How a role line names just these atoms: by the widest patterns that take in several of them, and no other. */
export function roleEntries(names: readonly string[], { atoms }: Pick<Summary, "atoms">): string[] {
  const wanted = new Set(names);
  const counts = new Map<string, number>();
  for (const name of wanted) for (const stem of stemsOf(name)) counts.set(stem, (counts.get(stem) ?? 0) + 1);
  for (const atom of atoms) if (!wanted.has(atom)) for (const stem of stemsOf(atom)) counts.delete(stem);
  // In this order, all that starts with a predicate's name is next to it.
  const heads = [...new Set(atoms.map((atom) => atom.slice(0, atom.indexOf("(") + 1) || atom))].sort();
  const alone = new Set(
    heads.filter((head, at) => ![heads[at - 1], heads[at + 1]].some((other) => other?.startsWith(predicateOf(head)))),
  );
  const entryOf = (name: string) => {
    const stem = stemsOf(name).find((candidate) => (counts.get(candidate) ?? 0) > 1);
    if (stem === undefined) return name;
    return alone.has(stem) ? `${predicateOf(stem)}*` : `${stem}*)`;
  };
  return [...new Set(names.map(entryOf))];
}

/** Why a query's answer is "some", and the line that would settle it. */
export function forgottenVaryInWords(
  { atoms, answer, mayBeExceptions }: NonNullable<QueryAnswer["ifVarying"]>,
  summary: Summary,
): { readonly words: string; readonly line: string; readonly otherLine?: string } {
  const entries = roleEntries(atoms, summary);
  const few = entries.length <= MOST_NAMED;
  const line = `vary ${few ? entries.join(" ") : "*"}`;
  const subject = few ? entries.join(", ") : `${entries.slice(0, MOST_NAMED - 1).join(", ")} and others`;
  const [has, is, it] = atoms.length === 1 ? ["has", "is", "it"] : ["have", "are", "them"];
  const words = `${subject} ${has} no role and so ${is} fixed: models that differ in ${it} are never compared. With "${line}", the answer is "${answer}".`;
  if (!mayBeExceptions || !few) return { line, words };
  const otherLine = `minimize ${entries.join(" ")}`;
  return {
    line,
    otherLine,
    words: `${words} But an exception, which should be false unless it must be true, needs "${otherLine}" instead.`,
  };
}
