// A ground program has no role lines. Its roles are kept in comments, which other tools pass over.
import type { Role, Theory } from "circlet";
import { predicatesOf } from "../state/predicates.ts";

export const PROGRAM_ROLES: readonly Role[] = ["minimize", "maximize", "vary"];

const OWN_LINES = /^[ \t]*10[ \t]+circlet:.*\n?/gm;

/** The comments name all members, since they take the place of what the program itself minimises. */
export function programWithRole(theory: Theory, names: ReadonlySet<string>, role: Role): string {
  const { texts, atoms, roles } = theory;
  const roleAfter = (atom: number) => (names.has(atoms[atom] as string) ? role : roles[atom]);
  const lineFor = (wanted: Role) => {
    const whole = [...predicatesOf(theory).values()].filter(
      (predicate) => predicate.atoms.length > 1 && predicate.atoms.every((atom) => roleAfter(atom) === wanted),
    );
    const covered = new Set(whole.flatMap((predicate) => predicate.atoms));
    const terms = [
      ...whole.map(({ name }) => `${name}(*)`),
      ...atoms.filter((_, atom) => roleAfter(atom) === wanted && !covered.has(atom)),
    ];
    return terms.length > 0 || wanted === "minimize" ? `${["10 circlet:", wanted, ...terms].join(" ")}\n` : "";
  };
  return (texts[0] as string)
    .replace(OWN_LINES, "")
    .replace(/^\s*asp.*\n/, (header) => header + lineFor("minimize") + lineFor("maximize"));
}

/** Whether the program had `#minimize` statements that were in force. */
export const followsOwnCosts = ({ texts: [text = ""] }: Theory): boolean =>
  text.search(OWN_LINES) < 0 && /^[ \t]*2[ \t]/m.test(text);
