// An anchor holds on to the characters of a formula through edits, whether or not the text can be read.
import { type Change, type Edit, insertionsOf } from "./change.ts";
import { memoised } from "./memoised.ts";

/** Offsets in a text. The end is exclusive. */
export interface Stretch {
  readonly start: number;
  readonly end: number;
}

/** Characters that were removed. If their lines are put in again at one stroke, as by a paste, they have moved. */
interface Removed {
  readonly lines: string;
  readonly within: Stretch;
  /** How many equal lines the same edit removed above these. */
  readonly rank: number;
}

export type Anchor = Stretch | Removed;

export const isInText = (anchor: Anchor): anchor is Stretch => "start" in anchor;

/** Undefined if the edit replaced all of it. */
function afterEdit({ start, end }: Stretch, edit: Edit, before: string): Stretch | undefined {
  const growth = edit.text.length - (edit.end - edit.start);
  // A blank at an edge is where a word was deleted, so what is typed there belongs to the clause.
  const fillsGap = (at: number) => edit.start === edit.end && before[at] === " " && !edit.text.includes("\n");
  if (edit.end < start || (edit.end === start && !fillsGap(start))) return { start: start + growth, end: end + growth };
  if (edit.start > end || (edit.start === end && !fillsGap(end - 1))) return { start, end };
  if (edit.start <= start && edit.end >= end) return undefined;
  if (edit.start < start) return { start: edit.start + edit.text.length, end: end + growth };
  return { start, end: edit.end > end ? edit.start : end + growth };
}

const lineStartAt = (text: string, offset: number): number =>
  offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;

function lineEndAt(text: string, offset: number): number {
  const end = text.indexOf("\n", offset);
  return end < 0 ? text.length : end;
}

/** Finds whole lines in a region. One edit can remove thousands of anchors, so the region is read only once. */
function searchIn(text: string, region: Stretch): (wanted: Omit<Removed, "rank">) => Stretch[] {
  const startsByLine = new Map<string, number[]>();
  for (let start = lineStartAt(text, region.start); start < region.end; start = lineEndAt(text, start) + 1) {
    const line = text.slice(start, lineEndAt(text, start));
    startsByLine.get(line)?.push(start) ?? startsByLine.set(line, [start]);
  }
  return ({ lines, within }) =>
    (startsByLine.get(lines.slice(0, lineEndAt(lines, 0))) ?? [])
      .filter((start) => text.startsWith(lines, start) && (text[start + lines.length] ?? "\n") === "\n")
      .map((start) => ({ start: start + within.start, end: start + within.end }))
      .filter(({ start, end }) => start >= region.start && end <= region.end);
}

const searchesOf = memoised((change: Change) => ({
  ofRemoval: memoised((edit: Edit) => searchIn(change.before, edit)),
  ofInsertions: insertionsOf(change).map((region) => searchIn(change.after, region)),
}));

function removed(stretch: Stretch, change: Change): Removed {
  const from = lineStartAt(change.before, stretch.start);
  const lines = change.before.slice(from, lineEndAt(change.before, stretch.end));
  const within = { start: stretch.start - from, end: stretch.end - from };
  const edit = change.edits.find(({ start, end }) => start <= stretch.start && end >= stretch.end);
  const copies = edit ? searchesOf(change).ofRemoval(edit)({ lines, within }) : [];
  return { lines, within, rank: copies.filter(({ start }) => start < stretch.start).length };
}

const putBack = (anchor: Removed, change: Change): Anchor =>
  searchesOf(change).ofInsertions.flatMap((search) => search(anchor))[anchor.rank] ?? anchor;

/** The characters that it holds, or held last. */
export const textOfAnchor = (anchor: Anchor, text: string): string =>
  isInText(anchor) ? text.slice(anchor.start, anchor.end) : anchor.lines.slice(anchor.within.start, anchor.within.end);

export function moveAnchor(anchor: Anchor, change: Change): Anchor {
  if (!isInText(anchor)) return putBack(anchor, change);
  const moved = change.edits.reduce<Stretch | undefined>(
    (stretch, edit) => stretch && afterEdit(stretch, edit, change.before),
    anchor,
  );
  return moved && change.after.slice(moved.start, moved.end).trim() ? moved : putBack(removed(anchor, change), change);
}
