// What the engine has read at a place in the text.
import type { Occurrence, Span, Theory } from "circlet";

export interface Place {
  readonly line: number;
  readonly column: number;
}

export function* occurrencesOf(reading: Theory, most = Number.POSITIVE_INFINITY): Generator<Occurrence> {
  for (let index = 0; index < Math.min(reading.occurrenceCount, most); index++) yield reading.occurrence(index);
}

/** The last of `count` spans, which are in order, that holds the place. */
function indexAt(count: number, spanOf: (index: number) => Span, { line, column }: Place): number | undefined {
  let low = 0;
  for (let high = count; low < high; ) {
    const middle = (low + high) >> 1;
    const span = spanOf(middle);
    if (span.line < line || (span.line === line && span.column <= column)) low = middle + 1;
    else high = middle;
  }
  const span = low > 0 ? spanOf(low - 1) : undefined;
  return span && (line < span.endLine || (line === span.endLine && column <= span.endColumn)) ? low - 1 : undefined;
}

export function occurrenceAt(reading: Theory, place: Place): Occurrence | undefined {
  const index = indexAt(reading.occurrenceCount, (at) => reading.occurrence(at).span, place);
  return index === undefined ? undefined : reading.occurrence(index);
}

export function statementAt(reading: Theory, place: Place): number | undefined {
  return indexAt(reading.statementCount, (at) => reading.statement(at).span, place);
}
