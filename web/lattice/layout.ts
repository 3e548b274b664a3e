export interface LatticeNode {
  /** Bit i is the i-th member of P. */
  readonly subset: number;
  readonly size: number;
  /** The lines of its label. */
  readonly lines: readonly string[];
  /** Its cost, under the label. Empty where the size says all. */
  readonly note: string;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  /** The width and the height in which a press is for it. */
  readonly reach: readonly [number, number];
}

export interface LatticeLayout {
  readonly nodes: readonly LatticeNode[];
  readonly edges: readonly { readonly lower: LatticeNode; readonly upper: LatticeNode }[];
  readonly width: number;
  readonly height: number;
  /** What the labels call each member, where its name would not fit. */
  readonly shortNames: readonly string[] | undefined;
  /** Where the row of this size ends, and that of the size below begins. */
  rowBottom(size: number): number;
}

/** The most members whose subsets are drawn. */
export const LARGEST_P = 6;
export const LINE_HEIGHT = 14;
const PADDING = 12;
const NOTE_HEIGHT = 10;
const BETWEEN_ROWS = 22;
const LETTERS = "ABCDEF";
const GUTTER = 50;
const CHARACTER = 8;
const NOTE_CHARACTER = 5.5;
const LEAST_WIDTH = 340;

export const membersOfSubset = <T>(subset: number, members: readonly T[]): T[] =>
  members.filter((_, bit) => (subset >> bit) & 1);

/** Five or six members get the whole width of the tab. */
export const isWide = (memberCount: number): boolean => memberCount >= 5;

interface Style {
  readonly names: readonly string[];
  lines(members: readonly string[]): string[];
}

/** The clearest first: names in a line, names below each other, their arguments if they share a predicate, letters. */
function stylesOf(names: readonly string[]): Style[] {
  const below = (members: readonly string[]) => [...members];
  const stem = /^[^(]+\(/.exec(names[0] ?? "")?.[0];
  const shared = stem && names.every((name) => name.startsWith(stem));
  return [
    { names, lines: (members) => [members.join(" ")] },
    ...(names.every(({ length }) => length === 1)
      ? [{ names, lines: (members: readonly string[]) => [members.join("")] }]
      : []),
    { names, lines: below },
    ...(shared ? [{ names: names.map((name) => name.slice(stem.length, -1)), lines: below }] : []),
    { names: [...LETTERS].slice(0, names.length), lines: (members) => [members.join("")] },
  ];
}

/** The subsets in rows by size, the empty set lowest. */
export function layOutLattice(
  names: readonly string[],
  noteOf: (subset: number) => string,
  room = isWide(names.length) ? 800 : 420,
): LatticeLayout {
  const rows = Array.from({ length: names.length + 1 }, (): number[] => []);
  for (let subset = 0; subset < 1 << names.length; subset++) rows[membersOfSubset(subset, names).length]?.push(subset);
  const linesOf = (subset: number, style: Style) =>
    subset === 0 ? ["{}"] : style.lines(membersOfSubset(subset, style.names));
  const widthOf = (subset: number, style: Style) =>
    Math.max(
      18,
      ...linesOf(subset, style).map(({ length }) => length * CHARACTER),
      noteOf(subset).length * NOTE_CHARACTER,
    ) + 8;
  const needed = (style: Style) =>
    GUTTER +
    Math.max(...rows.map((row) => row.length * (3 + Math.max(...row.map((subset) => widthOf(subset, style))))));

  const styles = stylesOf(names);
  const style = styles.find((one) => needed(one) <= room) ?? (styles.at(-1) as Style);
  const width = Math.max(Math.min(LEAST_WIDTH, room), needed(style));
  const heightOf = (size: number) =>
    linesOf((1 << size) - 1, style).length * LINE_HEIGHT + PADDING + (noteOf(0) ? NOTE_HEIGHT : 0);
  const rowBottom = (size: number) =>
    [...rows.keys()].slice(size).reduce((sum, above) => sum + heightOf(above) + BETWEEN_ROWS, 0);
  const byLetter = (subset: number) => membersOfSubset(subset, [...LETTERS]).join("");
  const nodes = rows.flatMap((row, size) =>
    row
      .toSorted((a, b) => (byLetter(a) < byLetter(b) ? -1 : 1))
      .map((subset, place) => ({
        subset,
        size,
        lines: linesOf(subset, style),
        note: noteOf(subset),
        width: widthOf(subset, style),
        height: heightOf(size),
        reach: [
          Math.min((width - GUTTER) / row.length, widthOf(subset, style) + 30),
          heightOf(size) + BETWEEN_ROWS,
        ] as const,
        x: GUTTER + ((place + 0.5) * (width - GUTTER)) / row.length,
        y: rowBottom(size) - (heightOf(size) + BETWEEN_ROWS) / 2,
      })),
  );
  const edges = nodes.flatMap((lower) =>
    nodes
      .filter((upper) => upper.size === lower.size + 1 && (lower.subset & ~upper.subset) === 0)
      .map((upper) => ({ lower, upper })),
  );
  return {
    nodes,
    edges,
    width,
    height: rowBottom(0),
    shortNames: style.names === names ? undefined : style.names,
    rowBottom,
  };
}
