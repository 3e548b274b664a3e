// The predicates that can be drawn, found from the names of the atoms.
import { predicateOf, type Summary } from "circlet";
import { argumentsOf } from "../state/predicates.ts";

// Beyond these a cell is a speck, or drawing it holds up the keys.
export const MOST_CELLS = 10_000;
export const LONGEST_SIDE = 500;
export const MOST_ATOMS = 200_000;

/** The atoms of one predicate with two or three arguments. */
export interface Predicate {
  /** Its name, or "on/2" if there is an "on/3" too. */
  readonly title: string;
  readonly name: string;
  readonly atoms: readonly string[];
}

export interface Place {
  /** Counted along the rows. */
  readonly cell: number;
  /** An index of `thirds`, or -1. */
  readonly third: number;
}

/** A predicate with its first argument down, its second across, and any third in the cells. */
export interface Table extends Predicate {
  readonly rows: readonly string[];
  readonly columns: readonly string[];
  readonly thirds: readonly string[];
  readonly places: ReadonlyMap<string, Place>;
  /** The cells that have an atom. */
  readonly cells: ReadonlySet<number>;
}

export const isInteger = (value: string): boolean => /^-?\d+$/.test(value);

function countCommas(atom: string): number {
  let count = 0;
  for (let at = atom.indexOf(","); at >= 0; at = atom.indexOf(",", at + 1)) count++;
  return count;
}

/** The largest comes first: it is usually the solution, and the others its bookkeeping. */
export function drawablePredicates({ traits, atoms, roles }: Summary): Predicate[] {
  if (!traits.hasTerms) return [];
  const groups = new Map<string, string[]>();
  for (const [index, atom] of atoms.entries()) {
    const arity =
      atom.lastIndexOf("(") > atom.indexOf("(") || traits.isProgram ? argumentsOf(atom).length : countCommas(atom) + 1;
    if (arity < 2 || arity > 3 || roles[index] === "hide") continue;
    const key = `${predicateOf(atom)}/${arity}`;
    groups.get(key)?.push(atom) ?? groups.set(key, [atom]);
  }
  return Array.from(groups, ([key, members]) => {
    const name = predicateOf(members[0] as string);
    return { title: groups.has(`${name}/2`) && groups.has(`${name}/3`) ? key : name, name, atoms: members };
  }).sort((a, b) => b.atoms.length - a.atoms.length || (a.title < b.title ? -1 : 1));
}

/** Integers ascending, and then names as they were written. An integer may have any length. */
function inOrder(values: readonly string[], valueOrder: readonly string[]): string[] {
  const distinct = new Set(values);
  const integers = [...distinct].filter(isInteger).sort((a, b) => (BigInt(a) < BigInt(b) ? -1 : 1));
  // A ground program does not say in which order its names were written.
  const others = valueOrder.length > 0 ? distinct : [...distinct].sort();
  return [...new Set([...integers, ...valueOrder.filter((name) => distinct.has(name)), ...others])];
}

/** Undefined if it is too large to draw. */
export function tableOf(predicate: Predicate, valueOrder: readonly string[]): Table | undefined {
  if (predicate.atoms.length > MOST_ATOMS) return undefined;
  const tuples = predicate.atoms.map(argumentsOf);
  const valuesAt = (position: number) =>
    inOrder(
      tuples.flatMap((tuple) => tuple[position] ?? []),
      valueOrder,
    );
  const [rows, columns] = [valuesAt(0), valuesAt(1)];
  if (rows.length * columns.length > MOST_CELLS || Math.max(rows.length, columns.length) > LONGEST_SIDE)
    return undefined;
  const thirds = valuesAt(2);
  const indexes = [rows, columns, thirds].map((values) => new Map(values.map((value, index) => [value, index])));
  const placeOf = (tuple: readonly string[]): Place => {
    const [row = 0, column = 0, third = -1] = tuple.map((value, position) => indexes[position]?.get(value));
    return { cell: row * columns.length + column, third };
  };
  const places = new Map(tuples.map((tuple, index) => [predicate.atoms[index] as string, placeOf(tuple)]));
  return {
    ...predicate,
    rows,
    columns,
    thirds,
    places,
    cells: new Set(Array.from(places.values(), ({ cell }) => cell)),
  };
}

/** A cell with something true in it. */
export interface Entry {
  readonly row: number;
  readonly column: number;
  readonly atoms: readonly string[];
  /** Indexes of the table's `thirds`, ascending. */
  readonly thirds: readonly number[];
}

/** In reading order. */
export function entriesOf({ places, columns }: Table, trueAtoms: readonly string[]): Entry[] {
  const placed = trueAtoms.flatMap((atom) => {
    const place = places.get(atom);
    return place ? [{ atom, ...place }] : [];
  });
  const entries = new Map<number, Entry & { atoms: string[]; thirds: number[] }>();
  for (const { atom, cell, third } of placed.sort((a, b) => a.cell - b.cell || a.third - b.third)) {
    const entry = entries.get(cell) ?? {
      row: Math.floor(cell / columns.length),
      column: cell % columns.length,
      atoms: [],
      thirds: [],
    };
    entries.set(cell, entry);
    entry.atoms.push(atom);
    if (third >= 0) entry.thirds.push(third);
  }
  return [...entries.values()];
}
