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
  readonly undoOrRedo: boolean;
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

const growthOf = ({ start, end, text }: Edit): number => text.length - (end - start);

/** Whether the edits are of this text. They are not if the editor has changed its line ends. */
export const editsFit = (before: string, after: string, edits: readonly Edit[]): boolean =>
  edits.reduce((length, edit) => length + growthOf(edit), before.length) === after.length;

/** Where the new text of each edit lies in `after`, the first in the text first. */
export function insertionsOf({ edits }: Change): { start: number; end: number }[] {
  let shift = 0;
  return edits.toReversed().map((edit) => {
    const start = edit.start + shift;
    shift += growthOf(edit);
    return { start, end: start + edit.text.length };
  });
}
