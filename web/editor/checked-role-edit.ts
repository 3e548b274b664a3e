import type { Role, Theory } from "circlet";
import { circlet } from "../state/engine.ts";
import { withRole } from "./role-edit.ts";
import { byName, compactly } from "./role-spelling.ts";

/**
 * The reading of the text in which these atoms have this role, and nothing else has changed. Undefined if there is
 * none: role lines also bring in atoms and individuals, so only the engine can tell.
 */
export async function readWithRole(
  before: Theory,
  names: ReadonlySet<string>,
  role: Role,
): Promise<Theory | undefined> {
  const atoms = before.atoms.flatMap((name, atom) => (names.has(name) ? [atom] : []));
  const isAsWanted = (after: Theory) =>
    !after.hasErrors &&
    after.statementCount === before.statementCount &&
    after.atoms.length === before.atoms.length &&
    after.atoms.every(
      (name, atom) =>
        name === before.atoms[atom] && after.roles[atom] === (names.has(name) ? role : before.roles[atom]),
    );
  for (const speller of [compactly, byName]) {
    const after = await circlet.read(withRole(before, atoms, role, speller));
    if (isAsWanted(after)) return after;
  }
  return undefined;
}
