// What the engine has read at a place in the text.
import type { Instance, Name, Occurrence, Span, Theory } from "circlet";
import type { Place } from "../workspace/offsets.ts";

export type { Place };

export function* occurrencesOf(reading: Theory, most = Number.POSITIVE_INFINITY): Generator<Occurrence> {
  for (let index = 0; index < Math.min(reading.occurrenceCount, most); index++) yield reading.occurrence(index);
}

export const startsBy = (span: Span, { line, column }: Place): boolean =>
  span.line < line || (span.line === line && span.column <= column);

/** A cursor at either end counts. */
export const holds = (span: Span, place: Place): boolean =>
  startsBy(span, place) &&
  (place.line < span.endLine || (place.line === span.endLine && place.column <= span.endColumn));

/** How many of `count` spans, which are in order, start at the place or before it. */
function countUpTo(count: number, spanOf: (index: number) => Span, place: Place): number {
  let low = 0;
  for (let high = count; low < high; ) {
    const middle = (low + high) >> 1;
    if (startsBy(spanOf(middle), place)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The last of them that holds the place. */
function indexAt(count: number, spanOf: (index: number) => Span, place: Place): number | undefined {
  const index = countUpTo(count, spanOf, place) - 1;
  return index >= 0 && holds(spanOf(index), place) ? index : undefined;
}

export function occurrenceAt(reading: Theory, place: Place): Occurrence | undefined {
  const index = indexAt(reading.occurrenceCount, (at) => reading.occurrence(at).span, place);
  return index === undefined ? undefined : reading.occurrence(index);
}

/** One statement, or the instances of a repeated line. */
export function statementsAt(reading: Theory, place: Place): { first: number; count: number } | undefined {
  const spanOf = (index: number) => reading.statement(index).span;
  const last = indexAt(reading.statementCount, spanOf, place);
  if (last === undefined) return undefined;
  const { line, column } = spanOf(last);
  const first = countUpTo(last, spanOf, { line, column: column - 1 });
  return { first, count: last - first + 1 };
}

/** A variable, a value or a set, with the span of this use of it. */
export function nameAt({ names }: Theory, place: Place): { name: Name; span: Span } | undefined {
  for (const name of names) {
    const span = name.spans.find((use) => holds(use, place));
    if (span) return { name, span };
  }
  return undefined;
}

/** The formula that is asked about, with the values of this instance. */
export function queryFormula(theory: Theory, span: Span, instance: Instance | null | undefined): string {
  if (instance) return instance.text;
  const found = statementsAt(theory, span);
  return found ? theory.formulaText(found.first) : theory.plainTextAt(span);
}
