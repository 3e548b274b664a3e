// A ground program has no role lines. Its roles are kept in comments, which other tools pass over.
import type { Role, Theory } from "circlet";

export const PROGRAM_ROLES: readonly Role[] = ["minimize", "maximize", "vary"];

const OWN_LINES = /^[ \t]*10[ \t]+circlet:.*\n?/gm;

/** The comments name all members, since they take the place of what the program itself minimises. */
export function programWithRole({ texts, atoms, roles }: Theory, names: ReadonlySet<string>, role: Role): string {
  const lineFor = (wanted: Role) => {
    const terms = atoms.filter((name, atom) => (names.has(name) ? role : roles[atom]) === wanted);
    return terms.length > 0 || wanted === "minimize" ? `${["10 circlet:", wanted, ...terms].join(" ")}\n` : "";
  };
  return (texts[0] as string)
    .replace(OWN_LINES, "")
    .replace(/^\s*asp.*\n/, (header) => header + lineFor("minimize") + lineFor("maximize"));
}

/** Whether the program had `#minimize` statements that were in force. */
export const followsOwnCosts = ({ texts: [text = ""] }: Theory): boolean =>
  text.search(OWN_LINES) < 0 && /^[ \t]*2[ \t]/m.test(text);
