// How high the rows of a list are, and what of a result fits in its row. All is measured in characters.
import { groupInWords } from "../runs/grouping.ts";
import { differing, linesFor, longestFitting, mostTellingFirst } from "./cutting.ts";
import { lengthsOf, type TextProps } from "./result-text.tsx";
import { type Entry, listsOf, type ResultTreeProps, repairsInWords, witnessesInWords } from "./result-tree.tsx";

/** A row grows to `whole` lines to show all that it has, and to `differing` to show all that its neighbours lack. */
const MOST_LINES = { whole: 3, differing: 6 };
const FEWEST_COLUMNS = 12;
const WITNESS_INDENT = 3;

export interface RowWords {
  readonly heading: string;
  readonly price: string;
  readonly notesLength: number;
}

export function wordsOf(entry: Entry, { index, theory }: ResultTreeProps): RowWords {
  const { heading, rest } = groupInWords(entry.result, index.grouping);
  const price = entry.row.witness === undefined ? rest : "";
  const notes = [repairsInWords(entry, theory), witnessesInWords(entry), price].filter(Boolean);
  return { heading, price, notesLength: notes.reduce((sum, { length }) => sum + length + 3, 0) };
}

/** Whether the headings and the notes would leave so little room that they get a line of their own. */
export const isStacked = (words: readonly RowWords[], columns: number): boolean =>
  words.some(({ heading, notesLength }) => heading.length + notesLength > columns / 4);

/** A row's result, with its neighbours and the width that is left to it. */
export interface Slot {
  readonly entry: Entry;
  readonly neighbours: readonly Entry[];
  readonly text: TextProps & { readonly longest: number };
}

/** For entries that follow each other. */
export function slotsOf(entries: readonly Entry[], props: ResultTreeProps, columns: number, stacked: boolean): Slot[] {
  const words = entries.map((entry) => wordsOf(entry, props));
  const headingLength = Math.max(0, ...words.map(({ heading }) => heading.length));
  return entries.map((entry, at) => {
    const beside = stacked ? 0 : headingLength + 1 + (words[at]?.notesLength ?? 0);
    const own = columns - beside - (entry.row.witness === undefined ? 0 : WITNESS_INDENT);
    return {
      entry,
      neighbours: [entries[at - 1], entries[at + 1]].filter((other) => other !== undefined),
      text: { parts: entry.parts, theory: props.theory, longest: Math.max(FEWEST_COLUMNS, own) },
    };
  });
}

/** More than any row could show is not worth measuring. */
function linesOf(text: Slot["text"]): number {
  const { parts, shown, longest } = text;
  const count = shown?.size ?? parts.formulas.length + parts.members.length + parts.others.length;
  return count > MOST_LINES.differing * longest ? Number.POSITIVE_INFINITY : linesFor(lengthsOf(text), longest);
}

export function linesWanted({ entry, neighbours, text }: Slot): number {
  const whole = linesOf(text);
  if (whole <= MOST_LINES.whole) return whole;
  const shown = new Set(differing([...entry.parts.formulas, ...entry.parts.members], neighbours.map(listsOf)));
  return Math.min(whole, MOST_LINES.differing, Math.max(MOST_LINES.whole, linesOf({ ...text, shown })));
}

export function textWithin({ entry, neighbours, text }: Slot, lines: number): TextProps {
  if (linesOf(text) <= lines) return text;
  // Each neighbour may need a formula of its own to be told from it, and the two must then share the room.
  const longest = lines > 2 ? text.longest : Math.floor((lines * text.longest - 16) / 2);
  const shown = longestFitting(
    mostTellingFirst(listsOf(entry), neighbours.map(listsOf)),
    [neighbours.length || 1, lines * text.longest],
    (some) => linesFor(lengthsOf({ ...text, longest, shown: some }), text.longest) <= lines,
  );
  return { ...text, longest, shown };
}
