import { applyFix, type Diagnostic, type Fix } from "circlet";
import { theory } from "../state/reading.ts";
import { activeFile } from "../state/work.ts";
import { Offsets } from "../workspace/offsets.ts";
import { editText } from "./hard/hard-marks.ts";

/** Does nothing if the text has changed since it was read, as the fix's places may have too. */
export function makeFix(diagnostic: Diagnostic, fix: Fix): void {
  const reading = theory.peek();
  if (!reading?.diagnostics.includes(diagnostic)) return;
  const before = reading.texts[diagnostic.file] as string;
  const offsets = new Offsets(before);
  const edits = fix.edits.map(({ span, text }) => ({ ...offsets.rangeOf(span), text }));
  activeFile.value = diagnostic.file;
  editText(
    applyFix(before, fix),
    edits.sort((a, b) => b.start - a.start),
    false,
  );
}
