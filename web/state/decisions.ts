// What the user has decided of soft formulas and clamps, and the way back.
import { computed, effect, signal } from "@preact/signals";
import type { Member } from "../workspace/members.ts";
import { type PlacedDecision, placeDecision, signatureOf } from "./decision-members.ts";
import { recentTheory, theory } from "./reading.ts";
import { type Decision, opened, work } from "./work.ts";

const stored = computed(() => work.value.decisions);
const earlier = signal<readonly (readonly Decision[])[]>([]);

/** With the numbers of the latest reading. */
export const decisions = computed((): readonly PlacedDecision[] => {
  const reading = recentTheory.value;
  return reading ? (stored.value ?? []).map((decision) => placeDecision(decision, reading)) : [];
});

export const canUndoDecision = computed(() => earlier.value.length > 0);

/** Whether a number in the latest reading is sure to name the formula that the user sees. */
export const canDecide = computed(() => theory.value?.hasErrors === false && !theory.value.unexpanded);

effect(() => {
  void opened.value;
  earlier.value = [];
});

function store(next: readonly Decision[]): void {
  const { decisions: _, ...rest } = work.peek();
  work.value = next.length > 0 ? { ...rest, decisions: next } : rest;
}

/** One step to undo. */
export function setDecisions(next: readonly Decision[]): void {
  const before = stored.peek() ?? [];
  if (before.length + next.length === 0) return;
  earlier.value = [...earlier.peek(), before];
  store(
    next.map(({ choice, member, signature }) => ({ choice, member, ...(signature !== undefined && { signature }) })),
  );
}

export function undoDecision(): void {
  const last = earlier.peek().at(-1);
  if (!last) return;
  earlier.value = earlier.peek().slice(0, -1);
  store(last);
}

export const choiceOn = (member: Member): Decision["choice"] | undefined =>
  decisions.value.find((decision) => decision.inText && decision.member === member)?.choice;

/** Takes the place of the decisions that it `replaces`, and of any on the same member. */
export function decide(
  member: Member,
  choice: Decision["choice"] | undefined,
  replaces = (_: Decision) => false,
): void {
  const reading = theory.peek();
  if (!reading || !canDecide.peek()) return;
  const others = decisions.peek().filter((other) => !other.inText || (other.member !== member && !replaces(other)));
  const signature = typeof member === "number" ? signatureOf(reading, member) : undefined;
  setDecisions(choice ? [...others, { choice, member, ...(signature !== undefined && { signature }) }] : others);
}
