// The lesson or exercise in hand, as far as the rest of the page must know of it.
import { computed } from "@preact/signals";
import type { Diagnostic, Theory } from "circlet";
import { opened, workspace } from "./work.ts";

export const lessonSource = computed(() => workspace.value.lesson?.source);
export const restraint = computed(() => workspace.value.lesson?.restraint);
export const resultsHidden = computed(() => restraint.value?.hidesResults ?? false);
export const textLocked = computed(() => restraint.value?.locksText ?? false);

/** A task's author meant what is written, so only the student's own lines get warnings. */
export function diagnosticsToShow({ diagnostics, texts }: Theory): readonly Diagnostic[] {
  if (!restraint.value) return diagnostics;
  const given = new Set(opened.value.files[0].text.split("\n"));
  const lines = texts[0]?.split("\n") ?? [];
  return diagnostics.filter(({ severity, span }) => severity === "error" || !given.has(lines[span.line - 1] as string));
}
