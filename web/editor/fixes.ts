import { applyFix, type Diagnostic, type Fix } from "circlet";
import { theory } from "../state/reading.ts";
import { activeFile, setText } from "../state/work.ts";

/** Does nothing if the text has changed since it was read, as the fix's places may have too. */
export function makeFix(diagnostic: Diagnostic, fix: Fix): void {
  const reading = theory.peek();
  if (!reading?.diagnostics.includes(diagnostic)) return;
  activeFile.value = diagnostic.file;
  setText(applyFix(reading.texts[diagnostic.file] as string, fix));
}
