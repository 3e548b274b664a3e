// How a table looks, which its shape decides, and where its parts go.
import { isInteger, type Table } from "./tables.ts";

const CELL = 40;
/** Of the labels' fixed-width font. */
const LETTER = 7.3;
const PADDING = 7;
const LONGEST_LABEL = 18;
const LONGEST_IN_CELL = 12;
/** Column labels stand upright if lying flat would make the grid wider than this. */
const WIDEST_FLAT = 520;
/** A grid of numbers with a longer side than this has no room for marks, or for every label. */
const LONGEST_ROOMY_SIDE = 24;
const DENSE_SIDE = 480;
/** By a sudoku's side: the rows and columns of a box. */
const BOXES: Readonly<Record<number, readonly [number, number]>> = { 4: [2, 2], 6: [2, 3], 9: [3, 3], 16: [4, 4] };

export interface Layout {
  readonly look: "tiles" | "board" | "sudoku";
  readonly queens: boolean;
  readonly box: readonly [number, number] | undefined;
  readonly dense: boolean;
  readonly upright: boolean;
  /** Every so many rows and columns have a label. */
  readonly stride: number;
  readonly cellWidth: number;
  readonly cellHeight: number;
  /** The room that the labels take. */
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/** Cut in the middle, since long names tend to differ at their ends. */
function shortened(name: string, most: number): string {
  const letters = [...name];
  return letters.length > most ? `${letters.slice(0, most - 5).join("")}…${letters.slice(-4).join("")}` : name;
}

export const labelText = (name: string): string => shortened(name, LONGEST_LABEL);
export const cellText = (name: string): string => shortened(name, LONGEST_IN_CELL);

/** East Asian letters are twice as wide. */
const widthOf = (text: string): number =>
  [...text].reduce((sum, letter) => sum + (letter >= "\u2e80" ? 2 : 1) * LETTER, 0);
const widest = (texts: readonly string[]): number => texts.reduce((most, text) => Math.max(most, widthOf(text)), 0);

export function layOut({ name, rows, columns, thirds, cells }: Table): Layout {
  const numbered = rows.every(isInteger) && columns.every(isInteger);
  const square = rows.length === columns.length;
  const queens = thirds.length === 0 && (/queen/i.test(name) || (numbered && /^q$/i.test(name)));
  const board =
    queens || (thirds.length === 0 && numbered && square && rows.length > 3 && cells.size === rows.length ** 2);
  const digits = thirds.length === rows.length && (thirds.length === 16 || thirds.every(isInteger));
  const box = numbered && square && digits ? BOXES[rows.length] : undefined;
  const side = Math.max(rows.length, columns.length);
  const dense = thirds.length === 0 && numbered && side > LONGEST_ROOMY_SIDE;

  const cellHeight = dense ? Math.max(4, Math.floor(DENSE_SIDE / side)) : CELL;
  const needed = dense ? cellHeight : Math.max(CELL, widest(thirds.map(cellText)) + 2 * PADDING);
  const labelWidth = widest(columns.map(labelText));
  const flat = Math.max(needed, labelWidth + 2 * PADDING);
  const upright = !dense && flat > needed && (board || flat * columns.length > WIDEST_FLAT);
  const cellWidth = dense || upright ? needed : flat;
  const left = widest(rows.map(labelText)) + PADDING + 2;
  const top = upright ? labelWidth + PADDING + 2 : 20;
  return {
    look: box ? "sudoku" : board ? "board" : "tiles",
    queens,
    box,
    dense,
    upright,
    stride: dense ? 5 * Math.ceil((labelWidth + PADDING) / cellWidth / 5) : 1,
    cellWidth,
    cellHeight,
    left,
    top,
    // The last label of a dense grid is wider than its column.
    width: left + columns.length * cellWidth + (dense ? labelWidth / 2 : 2),
    height: top + rows.length * cellHeight + (dense ? PADDING : 2),
  };
}
