import { applyFix, type Fix, type Span } from "circlet";
import type { Change } from "./change.ts";

export interface Place {
  readonly line: number;
  readonly column: number;
}

/** Converts between offsets in a text and its lines and columns. */
export class Offsets {
  readonly #starts = [0];
  readonly #length: number;

  constructor(text: string) {
    this.#length = text.length;
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) this.#starts.push(at + 1);
  }

  offsetOf(line: number, column: number): number {
    return Math.min((this.#starts[line - 1] ?? this.#length) + column - 1, this.#length);
  }

  rangeOf(span: Span): { start: number; end: number } {
    return { start: this.offsetOf(span.line, span.column), end: this.offsetOf(span.endLine, span.endColumn) };
  }

  placeOf(offset: number): Place {
    const index = this.#starts.findLastIndex((start) => start <= offset);
    return { line: index + 1, column: offset - (this.#starts[index] as number) + 1 };
  }
}

/** The engine's edits, which go by lines and columns, as a change of this text. */
export function changeOf(before: string, edits: Fix["edits"]): Change {
  const offsets = new Offsets(before);
  const byOffset = edits.map(({ span, text }) => ({ ...offsets.rangeOf(span), text }));
  return { before, after: applyFix(before, { edits }), edits: byOffset.sort((a, b) => a.start - b.start).reverse() };
}
