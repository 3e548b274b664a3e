// An anchor holds on to the characters of a clause through edits, whether or not the text can be read.
import { type Change, type Edit, insertionsOf } from "./change.ts";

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

/** Each place in `region` that has the same characters in the same whole lines. */
function copiesIn(text: string, region: Stretch, { lines, within }: Omit<Removed, "rank">): Stretch[] {
  const from = Math.max(0, region.start - within.start);
  const searched = text.slice(from, region.end - within.end + lines.length);
  const breaksAt = (offset: number) => (text[offset] ?? "\n") === "\n";
  const copies: Stretch[] = [];
  for (let at = searched.indexOf(lines); at >= 0; at = searched.indexOf(lines, at + 1)) {
    if (breaksAt(from + at - 1) && breaksAt(from + at + lines.length))
      copies.push({ start: from + at + within.start, end: from + at + within.end });
  }
  return copies;
}

function removed(stretch: Stretch, { before, edits }: Change): Removed {
  const from = before.slice(0, stretch.start).lastIndexOf("\n") + 1;
  const to = before.indexOf("\n", stretch.end);
  const lines = before.slice(from, to < 0 ? undefined : to);
  const within = { start: stretch.start - from, end: stretch.end - from };
  const edit = edits.find(({ start, end }) => start <= stretch.start && end >= stretch.end);
  const rank = edit ? copiesIn(before, { start: edit.start, end: stretch.end }, { lines, within }).length - 1 : 0;
  return { lines, within, rank };
}

function putBack(anchor: Removed, change: Change): Anchor {
  return insertionsOf(change).flatMap((region) => copiesIn(change.after, region, anchor))[anchor.rank] ?? anchor;
}

export function moveAnchor(anchor: Anchor, change: Change): Anchor {
  if (!isInText(anchor)) return putBack(anchor, change);
  const moved = change.edits.reduce<Stretch | undefined>(
    (stretch, edit) => stretch && afterEdit(stretch, edit, change.before),
    anchor,
  );
  return moved && change.after.slice(moved.start, moved.end).trim() ? moved : putBack(removed(anchor, change), change);
}
