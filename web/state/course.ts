// The lesson or exercise in hand, as far as the rest of the page must know of it. Its code is loaded on demand.
import { computed, effect, signal } from "@preact/signals";
import type { Diagnostic, Theory } from "circlet";
import { opened } from "./work.ts";

/** The number of a lesson of the course, or the content of a lesson file or an exercise, which is yet to be checked. */
export type LessonSource = { readonly number: number } | { readonly content: unknown };

export const lessonSource = signal<LessonSource | undefined>(undefined);

/** What a task holds back until it is solved. */
export interface Restraint {
  readonly hidesResults: boolean;
  readonly locksText: boolean;
  /** Whether the roles are what the task is about. */
  readonly showsRoles: boolean;
  /** Whether the steps are shown all the same. */
  readonly showsSteps: boolean;
}

export const restraint = signal<Restraint | undefined>(undefined);
export const resultsHidden = computed(() => restraint.value?.hidesResults ?? false);
export const textLocked = computed(() => restraint.value?.locksText ?? false);

// To open any other work is to leave the lesson.
effect(() => {
  if (opened.value.origin.type === "task") return;
  lessonSource.value = undefined;
  restraint.value = undefined;
});

/** A task's author meant what is written, so only the student's own lines get warnings. */
export function diagnosticsToShow({ diagnostics, texts }: Theory): readonly Diagnostic[] {
  if (!restraint.value) return diagnostics;
  const given = new Set(opened.value.work.files[0].text.split("\n"));
  const lines = texts[0]?.split("\n") ?? [];
  return diagnostics.filter(({ severity, span }) => severity === "error" || !given.has(lines[span.line - 1] as string));
}
