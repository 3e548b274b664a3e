// What an editor did to its text.

/** `before.slice(start, end)` became `text`. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export interface Change {
  readonly before: string;
  readonly after: string;
  /** They do not overlap, and the last in the text comes first. */
  readonly edits: readonly Edit[];
}

/** Where a text area's selection was before an edit, and where its caret is after it. */
export interface Carets {
  readonly selectionStart: number;
  readonly selectionEnd: number;
  readonly caretAfter: number;
}

/** The smallest edit that explains the new text. Clauses look alike, so often only the carets tell which one it is. */
export function editBetween(before: string, after: string, carets?: Carets): Edit {
  const longestTail = Math.min(before.length - (carets?.selectionEnd ?? 0), after.length - (carets?.caretAfter ?? 0));
  let tail = 0;
  while (tail < longestTail && before[before.length - 1 - tail] === after[after.length - 1 - tail]) tail++;
  const latestStart = Math.min(before.length - tail, after.length - tail, carets?.selectionStart ?? before.length);
  let start = 0;
  while (start < latestStart && before[start] === after[start]) start++;
  return { start, end: before.length - tail, text: after.slice(start, after.length - tail) };
}

/** The one stretch in which two texts differ: `before.slice(start, end)` becomes `text`. */
export function difference(before: string, after: string): Edit {
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  while (start < shorter && before[start] === after[start]) start++;
  let tail = 0;
  while (tail < shorter - start && before[before.length - 1 - tail] === after[after.length - 1 - tail]) tail++;
  // Whole lines, so that no pair of surrogates is split.
  start = start === 0 ? 0 : before.lastIndexOf("\n", start - 1) + 1;
  const lineEnd = before.indexOf("\n", before.length - tail);
  const end = lineEnd < 0 ? before.length : lineEnd;
  return { start, end, text: after.slice(start, after.length - (before.length - end)) };
}

/** Where the caret stands after it. */
export const endOfEdit = ({ start, text }: Edit): number => start + text.length;

const growthOf = ({ start, end, text }: Edit): number => text.length - (end - start);

/** When several characters are typed at one stroke, Monaco reports the first while the text already has them all. */
export function completeEdits(before: string, after: string, edits: readonly Edit[]): readonly Edit[] {
  if (edits.reduce((length, edit) => length + growthOf(edit), before.length) === after.length) return edits;
  const { start, end } = edits[0] ?? { start: 0, end: before.length };
  const text = after.slice(start, after.length - (before.length - end));
  return [
    before.slice(0, start) + text + before.slice(end) === after ? { start, end, text } : difference(before, after),
  ];
}

/** Where the new text of each edit lies in `after`, the first in the text first. */
export function insertionsOf({ edits }: Change): { start: number; end: number }[] {
  let shift = 0;
  return edits.toReversed().map((edit) => {
    const start = edit.start + shift;
    shift += growthOf(edit);
    return { start, end: start + edit.text.length };
  });
}
