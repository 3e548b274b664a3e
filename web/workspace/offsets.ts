import type { Span } from "circlet";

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

/** The one stretch in which two texts differ: `before.slice(start, end)` becomes `text`. */
export function difference(before: string, after: string): { start: number; end: number; text: string } {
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
