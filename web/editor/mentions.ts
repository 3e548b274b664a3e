// Which atoms a mention such as at(l,evening) stands for.
import type { Occurrence, Role, Theory } from "circlet";
import { memoised } from "../workspace/memoised.ts";

const setOf = memoised((atoms: readonly string[]) => new Set(atoms));

export class Mentions {
  readonly #theory: Theory;

  constructor(theory: Theory) {
    this.#theory = theory;
  }

  standsForAny(occurrence: Occurrence, atoms: readonly string[]): boolean {
    const wanted = setOf(atoms);
    return indexesOf(occurrence).some((atom) => wanted.has(this.#theory.atoms[atom] as string));
  }

  atomsOf(occurrence: Occurrence): string[] {
    return Array.from(indexesOf(occurrence), (atom) => this.#theory.atoms[atom] as string);
  }

  /** The roles of its instances, that of the first one first. */
  rolesOf(occurrence: Occurrence): Role[] {
    const roles = new Set<Role>();
    for (const atom of indexesOf(occurrence)) roles.add(this.#theory.roles[atom] as Role);
    return [...roles];
  }
}

const indexesOf = ({ atom, atoms }: Occurrence): Int32Array => atoms ?? Int32Array.of(atom);
