// The members that a priority line can name, with their levels.
import type { Theory } from "circlet";
import { pricingOf } from "../state/weights.ts";
import { isMemberRole } from "../workspace/members.ts";
import { memoised } from "../workspace/memoised.ts";

interface NamedMember {
  /** That of the atom, or the label. */
  readonly name: string;
  readonly level: number;
}

export const namedMembers = memoised((theory: Theory): readonly NamedMember[] => {
  const atoms = theory.atoms.filter((_, atom) => isMemberRole(theory.roles[atom]));
  const pairs = [...atoms.map((name) => [name, name] as const), ...theory.labels];
  return pairs.map(([member, name]) => ({ name, level: pricingOf(theory).levelOf(member) }));
});
