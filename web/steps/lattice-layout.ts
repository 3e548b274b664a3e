import { membersOfSubset } from "./subsets.ts";

export interface LatticeNode {
  /** Bit i is the i-th member of P. */
  readonly subset: number;
  readonly size: number;
  readonly label: string;
  /** Its cost, under the label. Empty where the size says all. */
  readonly note: string;
  readonly x: number;
  readonly y: number;
  readonly width: number;
}

export interface LatticeLayout {
  readonly nodes: readonly LatticeNode[];
  readonly width: number;
  readonly height: number;
  readonly nodeHeight: number;
  /** Whether the labels are letters that need a key, because the names would not fit. */
  readonly lettered: boolean;
  rowY(size: number): number;
}

const NODE_HEIGHT = 26;
const NOTE_HEIGHT = 10;
export const ROW_HEIGHT = 48;
export const LETTERS = "ABCDEF";
const GUTTER = 50;
const CHARACTER = 8;
const NOTE_CHARACTER = 5.5;
const WIDEST_WITH_NAMES = 470;
const LEAST_WIDTH = 340;

/** The subsets of P in rows by size, the empty set lowest. */
export function layOutLattice(names: readonly string[], noteOf: (subset: number) => string): LatticeLayout {
  const rows = Array.from({ length: names.length + 1 }, (): number[] => []);
  for (let subset = 0; subset < 1 << names.length; subset++) rows[membersOfSubset(subset, names).length]?.push(subset);
  const byName = (subset: number) => membersOfSubset(subset, names).join(" ") || "∅";
  const byLetter = (subset: number) => membersOfSubset(subset, [...LETTERS]).join("") || "∅";
  const widthOf = (subset: number, labelOf: (subset: number) => string) =>
    Math.max(18, labelOf(subset).length * CHARACTER, noteOf(subset).length * NOTE_CHARACTER) + 8;
  const needed = (labelOf: (subset: number) => string) =>
    GUTTER +
    Math.max(...rows.map((row) => row.length * (3 + Math.max(...row.map((subset) => widthOf(subset, labelOf))))));

  const lettered = needed(byName) > WIDEST_WITH_NAMES;
  const labelOf = lettered ? byLetter : byName;
  const width = Math.max(LEAST_WIDTH, needed(labelOf));
  const extra = noteOf(0) ? NOTE_HEIGHT : 0;
  const rowHeight = ROW_HEIGHT + extra;
  const rowY = (size: number) => (names.length - size + 0.5) * rowHeight;
  const nodes = rows.flatMap((row, size) =>
    row
      .toSorted((a, b) => (byLetter(a) < byLetter(b) ? -1 : 1))
      .map((subset, place) => ({
        subset,
        size,
        label: labelOf(subset),
        note: noteOf(subset),
        width: widthOf(subset, labelOf),
        x: GUTTER + ((place + 0.5) * (width - GUTTER)) / row.length,
        y: rowY(size),
      })),
  );
  const nodeHeight = NODE_HEIGHT + extra;
  return { nodes, width, height: rows.length * rowHeight, nodeHeight, lettered, rowY };
}
