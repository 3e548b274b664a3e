export interface LatticeNode {
  /** Bit i is the i-th member of P. */
  readonly subset: number;
  readonly size: number;
  readonly label: string;
  readonly x: number;
  readonly y: number;
  readonly width: number;
}

export interface LatticeLayout {
  readonly nodes: readonly LatticeNode[];
  readonly width: number;
  readonly height: number;
  /** Whether the labels are letters that need a key, because the names would not fit. */
  readonly lettered: boolean;
  rowY(size: number): number;
}

export const NODE_HEIGHT = 26;
export const ROW_HEIGHT = 48;
export const LETTERS = "ABCDEF";
const GUTTER = 50;
const CHARACTER = 8;
const WIDEST_WITH_NAMES = 470;
const LEAST_WIDTH = 340;

export const membersOfSubset = <T>(subset: number, members: readonly T[]): T[] =>
  members.filter((_, bit) => (subset >> bit) & 1);

/** The subsets of P in rows by size, the empty set lowest. */
export function layOutLattice(names: readonly string[]): LatticeLayout {
  const rows = Array.from({ length: names.length + 1 }, (): number[] => []);
  for (let subset = 0; subset < 1 << names.length; subset++) rows[membersOfSubset(subset, names).length]?.push(subset);
  const byName = (subset: number) => membersOfSubset(subset, names).join(" ") || "∅";
  const byLetter = (subset: number) => membersOfSubset(subset, [...LETTERS]).join("") || "∅";
  const widthOf = (label: string) => Math.max(26, label.length * CHARACTER + 8);
  const needed = (labelOf: (subset: number) => string) =>
    GUTTER +
    Math.max(...rows.map((row) => row.length * (3 + Math.max(...row.map((subset) => widthOf(labelOf(subset)))))));

  const lettered = needed(byName) > WIDEST_WITH_NAMES;
  const labelOf = lettered ? byLetter : byName;
  const width = Math.max(LEAST_WIDTH, needed(labelOf));
  const rowY = (size: number) => (names.length - size + 0.5) * ROW_HEIGHT;
  const nodes = rows.flatMap((row, size) =>
    row
      .toSorted((a, b) => (byLetter(a) < byLetter(b) ? -1 : 1))
      .map((subset, place) => ({
        subset,
        size,
        label: labelOf(subset),
        width: widthOf(labelOf(subset)),
        x: GUTTER + ((place + 0.5) * (width - GUTTER)) / row.length,
        y: rowY(size),
      })),
  );
  return { nodes, width, height: rows.length * ROW_HEIGHT, lettered, rowY };
}
