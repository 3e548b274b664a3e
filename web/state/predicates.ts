import { predicateOf, type Role, type Theory } from "circlet";
import { memoised } from "./memoised.ts";

export interface Predicate {
  readonly name: string;
  /** Indexes of its atoms, which all have arguments. */
  readonly atoms: readonly number[];
  readonly roles: ReadonlySet<Role>;
}

export const hasArguments = (atom: string): boolean => atom.endsWith(")");

/** ["a", "2"] for "on(a,2)" */
export const argumentsOf = (atom: string): string[] =>
  hasArguments(atom) ? atom.slice(atom.indexOf("(") + 1, -1).split(",") : [];

/** By name. An atom without arguments belongs to none. */
export const predicatesOf = memoised((theory: Theory): ReadonlyMap<string, Predicate> => {
  const predicates = new Map<string, { name: string; atoms: number[]; roles: Set<Role> }>();
  theory.atoms.forEach((atom, index) => {
    if (!hasArguments(atom)) return;
    const name = predicateOf(atom);
    const predicate = predicates.get(name) ?? { name, atoms: [], roles: new Set() };
    predicates.set(name, predicate);
    predicate.atoms.push(index);
    predicate.roles.add(theory.roles[index] as Role);
  });
  return predicates;
});
