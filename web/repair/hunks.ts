import type { Repair } from "circlet";
import { Offsets } from "../workspace/offsets.ts";

export interface Hunk {
  /** Of the first line that goes, or that the new ones stand before. */
  readonly line: number;
  readonly removed: readonly string[];
  readonly added: readonly string[];
}

const linesOf = (text: string): string[] => (text === "" ? [] : text.replace(/\n$/, "").split("\n"));

/** The edits of a repair as whole lines. */
export function hunksOf(text: string, edits: Repair["edits"]): Hunk[] {
  const offsets = new Offsets(text);
  const stretches: { line: number; from: number; to: number; done: number; after: string }[] = [];
  for (const edit of edits) {
    const { start, end } = offsets.rangeOf(edit.span);
    const from = offsets.offsetOf(edit.span.line, 1);
    let last = stretches.at(-1);
    if (!last || from >= last.to) {
      last = { line: edit.span.line, from, to: from, done: from, after: "" };
      stretches.push(last);
    }
    last.after += text.slice(last.done, start) + edit.text;
    last.done = end;
    const endsWhole = edit.span.endColumn === 1 && (last.after === "" || last.after.endsWith("\n"));
    last.to = endsWhole ? end : offsets.offsetOf(edit.span.endLine + 1, 1);
  }
  return stretches.map(({ line, from, to, done, after }) => {
    const [removed, added] = [linesOf(text.slice(from, to)), linesOf(after + text.slice(done, to))];
    // What is appended to a last line without a line end leaves that line as it is.
    const same = removed.length > 0 && removed[0] === added[0] ? 1 : 0;
    return { line: line + same, removed: removed.slice(same), added: added.slice(same) };
  });
}
