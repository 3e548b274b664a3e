// What both editors draw over the text. All of it comes from the engine's reading.
import { computed, signal } from "@preact/signals";
import type { Span, Theory } from "circlet";
import { shownRun, stale } from "../runs/running.ts";
import { type Light, light, memberAtCursor } from "../state/light.ts";
import { statementsOf } from "../state/members.ts";
import { theory } from "../state/reading.ts";
import { activeFile } from "../state/work.ts";

export interface Mark {
  readonly span: Span;
  readonly class: string;
}

export interface Place {
  readonly line: number;
  readonly column: number;
}

// More than anyone reads, and few enough to draw at each key.
const MOST_MARKS = 5000;

/** Asks the editor to put its cursor here. */
export const jumpRequest = signal<Place | undefined>(undefined);

export function* occurrencesOf(
  reading: Theory,
  most = Number.POSITIVE_INFINITY,
): Generator<{ atom: number; span: Span }> {
  for (let index = 0; index < Math.min(reading.occurrenceCount, most); index++) yield reading.occurrence(index);
}

/** Undefined while the text is being read. */
export const roleMarks = computed<Mark[] | undefined>(() => {
  const reading = theory.value;
  return (
    reading &&
    Array.from(occurrencesOf(reading, MOST_MARKS), ({ atom, span }) => ({ span, class: `atom ${reading.roles[atom]}` }))
  );
});

function litSpans(reading: Theory, { members = [], statements = [] }: Light): Span[] {
  const dropped = members.flatMap((member) => (typeof member === "number" ? statementsOf(reading, member) : []));
  const spans = [...statements, ...dropped]
    .filter((index) => index < reading.statementCount)
    .map((index) => reading.statement(index).span);
  const names = new Set(members);
  for (const { atom, span } of occurrencesOf(reading, 20 * MOST_MARKS))
    if (names.has(reading.atoms[atom] as string)) spans.push(span);
  return spans.slice(0, MOST_MARKS);
}

export const lightMarks = computed<Mark[]>(() => {
  const lit = light.value;
  return theory.value && lit ? litSpans(theory.value, lit).map((span) => ({ span, class: `lit-${lit.tone}` })) : [];
});

export const queryAnswers = computed(() =>
  stale.value || !theory.value ? [] : (shownRun.value?.state.value.queries ?? []),
);

export const diagnostics = computed(() => theory.value?.diagnostics.filter(({ file }) => file === activeFile.value));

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

export function occurrenceAt(reading: Theory, place: Place): { atom: number; span: Span } | undefined {
  const index = indexAt(reading.occurrenceCount, (at) => reading.occurrence(at).span, place);
  return index === undefined ? undefined : reading.occurrence(index);
}

function statementAt(reading: Theory, place: Place): number | undefined {
  return indexAt(reading.statementCount, (at) => reading.statement(at).span, place);
}

export function noteCursor(place: Place | undefined): void {
  const reading = theory.peek();
  if (!reading || !place) {
    memberAtCursor.value = undefined;
  } else if (reading.kind === "mcs") {
    const index = statementAt(reading, place);
    const statement = index === undefined ? undefined : reading.statement(index);
    memberAtCursor.value = statement?.kind === "soft" ? statement.number : undefined;
  } else {
    memberAtCursor.value = reading.atoms[occurrenceAt(reading, place)?.atom ?? -1];
  }
}
