// The recording of the present work, and the place in it.
import { computed, effect, signal } from "@preact/signals";
import type { Order } from "circlet";
import { limits, orderOf } from "../state/limits.ts";
import { solvableWork, theory } from "../state/reading.ts";
import { stepIndex, tab, witnessSteps } from "../state/view.ts";
import { work } from "../state/work.ts";
import type { Frame } from "./frames.ts";
import { Recording } from "./recording.ts";

export const recording = signal<Recording | undefined>(undefined);

/** The frames at the chosen depth. */
export const frames = computed(() =>
  (recording.value?.tape.value.frames ?? []).filter((frame) => witnessSteps.value || frame.kind !== "witness"),
);

/** What "next core" or "next model" is still waiting for. */
export const seeking = signal<Frame["kind"] | undefined>(undefined);

/** The questions on this recording that have been answered right. */
export const predicted = signal<ReadonlySet<string>>(new Set());

const witnessLimit = computed(() => limits.value.witnesses ?? theory.value?.defaultWitnesses ?? 0);

// "Any order" has no steps of its own.
const order = computed((): Order => (orderOf(limits.value, theory.value) === "weight" ? "weight" : "size"));

export function goTo(index: number): void {
  seeking.value = undefined;
  stepIndex.value = Math.max(0, Math.min(index, frames.peek().length - 1));
}

export function setWitnessSteps(deep: boolean): void {
  const passed = frames.peek().slice(0, stepIndex.peek() + 1);
  const here = deep ? passed.at(-1) : passed.findLast(({ kind }) => kind !== "witness");
  witnessSteps.value = deep;
  goTo(here ? frames.peek().indexOf(here) : 0);
}

export function keepRecording(): void {
  let last = work.peek();
  let lastLimit = 0;
  let lastOrder = order.peek();
  effect(() => {
    const current = solvableWork.value;
    if (
      recording.peek()?.work === current &&
      lastLimit === witnessLimit.value &&
      lastOrder === order.value &&
      tab.value &&
      current &&
      !recording.peek()?.tape.peek().failure
    )
      return;
    recording.peek()?.stop();
    lastLimit = witnessLimit.value;
    lastOrder = order.value;
    recording.value = current && tab.value === "steps" ? new Recording(current, lastLimit, lastOrder) : undefined;
  });
  // The steps of an edited theory are other steps. A link sets its own place after it has opened its work.
  effect(() => {
    if (work.value !== last) {
      goTo(0);
      predicted.value = new Set();
    }
    last = work.value;
  });
  effect(() => {
    const tape = recording.value?.tape.value;
    if (!tape) return;
    const shown = frames.value;
    const hidden = tape.frames.length - shown.length;
    const found = seeking.value
      ? shown.findIndex(({ kind }, index) => index > stepIndex.value && kind === seeking.value)
      : -1;
    if (found >= 0) goTo(found);
    else if (tape.ended && (seeking.value || stepIndex.value >= shown.length)) goTo(shown.length - 1);
    else recording.value?.reach((seeking.value ? shown.length : stepIndex.value) + hidden);
  });
}
