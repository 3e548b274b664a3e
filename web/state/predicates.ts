import { predicateOf, type Role, type Theory } from "circlet";
import { memoised } from "../workspace/memoised.ts";

export interface Predicate {
  readonly name: string;
  /** Indexes of its atoms, which all have arguments. */
  readonly atoms: readonly number[];
  readonly roles: ReadonlySet<Role>;
}

export const hasArguments = (atom: string): boolean => atom.endsWith(")");

/** ["a", "2"] for "on(a,2)". A program's terms may nest, and may have strings. */
export function argumentsOf(atom: string): string[] {
  if (!hasArguments(atom)) return [];
  const inside = atom.slice(atom.indexOf("(") + 1, -1);
  if (!/["(]/.test(inside)) return inside.split(",");
  const found = [""];
  let depth = 0;
  for (const [piece] of inside.matchAll(/"(?:\\.|[^"\\])*"|./gs)) {
    depth += Number(piece === "(") - Number(piece === ")");
    if (piece === "," && depth === 0) found.push("");
    else found[found.length - 1] += piece;
  }
  return found;
}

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
