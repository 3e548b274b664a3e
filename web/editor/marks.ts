// What both editors draw over the text. All of it comes from the engine's reading.
import { computed, signal } from "@preact/signals";
import { kindOf, predicateOf, type Span, type Theory } from "circlet";
import { shownRun, stale } from "../runs/running.ts";
import { diagnosticsToShow, resultsHidden } from "../state/course.ts";
import { type Light, light, memberAtCursor } from "../state/light.ts";
import { theory } from "../state/reading.ts";
import { activeFile, showFile } from "../state/work.ts";
import { roleOf, statementsOf } from "../workspace/members.ts";
import { Mentions } from "./mentions.ts";
import { occurrenceAt, occurrencesOf, type Place, statementsAt } from "./places.ts";

export interface Mark {
  readonly span: Span;
  readonly class: string;
}

// More than anyone reads, and few enough to draw at each key.
const MOST_MARKS = 5000;

/** Asks the editor to put its cursor here. */
export const jumpRequest = signal<Place | undefined>(undefined);

export function jumpTo(place: Place, file = 0): void {
  const isShown = file === activeFile.peek();
  const jump = () => {
    jumpRequest.value = place;
  };
  showFile(file);
  // The editor must have changed its text first.
  if (isShown) jump();
  else requestAnimationFrame(jump);
}

/** A hidden editor cannot take the focus, so a jump waits for this. */
export const editorIsShown = signal(true);

function atomMarks(reading: Theory): Mark[] {
  const mentions = new Mentions(reading);
  return Array.from(occurrencesOf(reading, MOST_MARKS), (occurrence) => {
    const roles = mentions.rolesOf(occurrence);
    return { span: occurrence.span, class: `atom ${roles.length === 1 ? roles[0] : "several-roles"}` };
  });
}

/** An entry of the priority line looks like the atoms that it names. A pattern stays plain, as in a role line. */
const priorityMarks = (reading: Theory): Mark[] =>
  (reading.priorityLine?.entries ?? []).slice(0, MOST_MARKS).flatMap(({ text, span }) => {
    const role = roleOf(reading, text);
    return role ? [{ span, class: `atom ${role}` }] : [];
  });

const nameMarks = ({ names }: Theory): Mark[] =>
  names.flatMap(({ kind, spans }) => spans.map((span) => ({ span, class: `name-${kind}` }))).slice(0, MOST_MARKS);

/** The colours of atoms, variables, values and sets. Undefined while the text is being read. */
export const colourMarks = computed<Mark[] | undefined>(
  () => theory.value && [...atomMarks(theory.value), ...priorityMarks(theory.value), ...nameMarks(theory.value)],
);

function litStatements(reading: Theory, { members = [], statements = [] }: Light): Span[] {
  const dropped = members.flatMap((member) => (typeof member === "number" ? statementsOf(reading, member) : []));
  if (!reading.traits.hasLines) return [];
  const spans = [...statements, ...dropped]
    .filter((index) => index < reading.statementCount)
    .map((index) => reading.statement(index).span);
  // The instances of a repeated line share its span.
  return [...new Map(spans.map((span) => [`${span.line}:${span.column}`, span])).values()];
}

function litAtoms(reading: Theory, { members = [] }: Light): Span[] {
  const names = new Set(members.filter((member) => typeof member === "string"));
  const byPredicate = Map.groupBy(names, predicateOf);
  const mentions = new Mentions(reading);
  const spans: Span[] = [];
  for (const occurrence of occurrencesOf(reading, 20 * MOST_MARKS)) {
    const first = reading.atoms[occurrence.atom] as string;
    const candidates = occurrence.instances ? byPredicate.get(predicateOf(first)) : undefined;
    if (names.has(first) || (candidates && mentions.standsForAny(occurrence, candidates))) spans.push(occurrence.span);
  }
  return spans;
}

const litSpans = (reading: Theory, lit: Light): Span[] =>
  [...litStatements(reading, lit), ...litAtoms(reading, lit)].slice(0, MOST_MARKS);

export const lightMarks = computed<Mark[]>(() => {
  const lit = light.value;
  if (theory.value?.circuit && theory.value.circuit.file !== activeFile.value) return [];
  return theory.value && lit ? litSpans(theory.value, lit).map((span) => ({ span, class: `lit-${lit.tone}` })) : [];
});

export const queryAnswers = computed(() =>
  stale.value || !theory.value || resultsHidden.value ? [] : (shownRun.value?.state.value.queries ?? []),
);

export const diagnostics = computed(
  () => theory.value && diagnosticsToShow(theory.value).filter(({ file }) => file === activeFile.value),
);

/** A line or an atom with several instances is no one member. */
export function noteCursor(place: Place | undefined): void {
  const reading = theory.peek();
  if (!reading || !place) {
    memberAtCursor.value = undefined;
  } else if (kindOf(reading).isRepair) {
    const found = statementsAt(reading, place);
    const statement = found?.count === 1 ? reading.statement(found.first) : undefined;
    memberAtCursor.value = statement?.kind === "soft" ? statement.number : undefined;
  } else {
    const found = occurrenceAt(reading, place);
    memberAtCursor.value = found && (found.instances ?? 1) === 1 ? reading.atoms[found.atom] : undefined;
  }
}
