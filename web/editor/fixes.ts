import type { Diagnostic, Fix } from "circlet";
import { theory } from "../state/reading.ts";
import { applyEdits } from "../state/work.ts";

/** Does nothing if the text has changed since it was read, as the fix's places may have too. */
export function makeFix(diagnostic: Diagnostic, fix: Fix): void {
  if (theory.peek()?.diagnostics.includes(diagnostic)) applyEdits("edit", fix.edits, { file: diagnostic.file });
}
