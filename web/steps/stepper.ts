// The recording of the present work, and the place in it.

import { batch, computed, effect, signal } from "@preact/signals";
import type { Algorithm } from "circlet";
import { limits } from "../state/limits.ts";
import { solvableWork } from "../state/marks.ts";
import { theory } from "../state/reading.ts";
import { algorithm, callsShown, groupSize, rival, stepIndex, tab, witnessSteps } from "../state/view.ts";
import { files } from "../state/work.ts";
import type { Files, Work } from "../workspace/files.ts";
import type { Answer } from "../workspace/lesson.ts";
import { orderOf } from "../workspace/limits.ts";
import type { Frame } from "./frames.ts";
import { Recording, type RecordingSettings } from "./recording.ts";

export const recording = signal<Recording | undefined>(undefined);

/** The frames at the chosen depth. */
export const frames = computed(() =>
  (recording.value?.tape.value.frames ?? []).filter((frame) => witnessSteps.value || frame.kind !== "witness"),
);

/** What "next core" or "next model" is still waiting for. */
export const seeking = signal<Frame["kind"] | undefined>(undefined);

/** The right answers to questions on this recording, by the keys of those. */
export const predicted = signal<NonNullable<Answer["predictions"]>>({});

const witnessLimit = computed(() => limits.value.witnesses ?? theory.value?.defaultWitnesses ?? 0);

// "Any order" has no steps of its own.
export const byWeight = computed(() => orderOf(limits.value, theory.value) === "weight");

const settings = computed(
  (): RecordingSettings => ({
    algorithm: algorithm.value,
    groupSize: groupSize.value,
    witnesses: witnessLimit.value,
    byWeight: byWeight.value,
  }),
);

export function goTo(index: number): void {
  seeking.value = undefined;
  stepIndex.value = Math.max(0, Math.min(index, frames.peek().length - 1));
}

/** Another method has other steps, so they start anew. */
export function chooseMethod(name: Algorithm, size = groupSize.peek()): void {
  batch(() => {
    algorithm.value = name;
    groupSize.value = size;
    goTo(0);
  });
}

export function setWitnessSteps(deep: boolean): void {
  const passed = frames.peek().slice(0, stepIndex.peek() + 1);
  const here = deep ? passed.at(-1) : passed.findLast(({ kind }) => kind !== "witness");
  witnessSteps.value = deep;
  goTo(here ? frames.peek().indexOf(here) : 0);
}

export function keepRecording(): void {
  effect(() => {
    const wanted = tab.value === "steps" && !rival.value;
    const current = solvableWork.value;
    const kept = recording.peek();
    if (kept && kept.work === current && kept.settings === settings.value && !kept.tape.peek().failure) return;
    kept?.stop();
    recording.value = current && wanted ? new Recording(current, settings.value) : undefined;
  });
  // The steps of another problem are other steps. A link sets its own place after it has opened its work.
  let last: { readonly files: Files; readonly work: Work | undefined } = { files: files.peek(), work: undefined };
  effect(() => {
    const work = solvableWork.value;
    const sameText = files.value === last.files;
    if (!sameText || (work && last.work && work !== last.work)) {
      goTo(0);
      callsShown.value = undefined;
      predicted.value = {};
    }
    last = { files: files.value, work: work ?? (sameText ? last.work : undefined) };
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
