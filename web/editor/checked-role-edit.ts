import type { Theory } from "circlet";
import { circlet } from "../state/engine.ts";
import { weightOfAtom } from "../ui/preferences.ts";
import { holds } from "./places.ts";
import { programWithRole } from "./program-roles.ts";
import { type Move, weightAfter, withRole } from "./role-edit.ts";
import { byName, compactly } from "./role-spelling.ts";

/** Why an edit cannot be made, in words for the user. */
export class Refusal extends Error {}

const OTHER_THEORY =
  "The role was not set, because its line would change the theory: a forall without a set also ranges over the arguments in role lines.";

async function readProgramWithRole(
  before: Theory,
  names: ReadonlySet<string>,
  { role }: Move,
): Promise<Theory | Refusal> {
  const after = await circlet.read(programWithRole(before, names, role));
  const isAsWanted =
    !after.hasErrors &&
    before.atoms.every((name, atom) => after.roles[atom] === (names.has(name) ? role : before.roles[atom]));
  return isAsWanted ? after : new Refusal("The role was not set, because a pattern cannot name just that term.");
}

/**
 * The reading of the text in which these atoms have this role, and nothing else has changed. There may be none: role
 * lines also bring in atoms and individuals, so only the engine can tell.
 */
export async function readWithRole(before: Theory, names: ReadonlySet<string>, move: Move): Promise<Theory | Refusal> {
  if (before.format === "aspif") return readProgramWithRole(before, names, move);
  const atoms = before.atoms.flatMap((name, atom) => (names.has(name) ? [atom] : []));
  const isAsWanted = (after: Theory) =>
    !after.hasErrors &&
    after.statementCount === before.statementCount &&
    after.atoms.length === before.atoms.length &&
    after.atoms.every(
      (name, atom) =>
        name === before.atoms[atom] &&
        after.roles[atom] === (names.has(name) ? move.role : before.roles[atom]) &&
        weightOfAtom(after, atom) === (names.has(name) ? weightAfter(before, atom, move) : weightOfAtom(before, atom)),
    );
  let reason = OTHER_THEORY;
  for (const speller of [compactly, byName]) {
    const after = await circlet.read(withRole(before, atoms, move, speller));
    if (isAsWanted(after)) return after;
    const error = after.diagnostics.find(({ severity }) => severity === "error");
    if (error && after.priorityLine && holds(after.priorityLine.span, error.span))
      reason = `The role was not set, because the priority line would have an error: ${error.message}.`;
  }
  return new Refusal(reason);
}
