// Rename, from the engine's reading of the text.
import type { Theory } from "circlet";
import { type editor, languages, type Position } from "monaco-editor/editor";
import { circlet } from "../../state/engine.ts";
import { presentReading } from "../../state/reading.ts";
import { occurrenceAt, occurrencesOf } from "../places.ts";
import { withRole } from "../role-edit.ts";
import { THEORY } from "./languages.ts";
import { editTo, rangeOf } from "./ranges.ts";

const atomAt = (reading: Theory, { lineNumber, column }: Position) =>
  occurrenceAt(reading, { line: lineNumber, column });

/** The text with an atom renamed, or why that cannot be done. */
async function renamed(
  reading: Theory,
  atom: number,
  newName: string,
  model: editor.ITextModel,
): Promise<{ text: string } | { refusal: string }> {
  const probe = await circlet.read(newName);
  const name = probe.atoms[0];
  if (probe.hasErrors || name === undefined || name !== newName.replace(/\s/g, ""))
    return { refusal: `"${newName}" is not an atom.` };
  if (reading.atoms.includes(name) && name !== reading.atoms[atom])
    return { refusal: `There already is an atom ${name}.` };
  let text = model.getValue();
  for (const { atom: other, span } of [...occurrencesOf(reading)].reverse()) {
    if (other !== atom) continue;
    const offset = (lineNumber: number, column: number) => model.getOffsetAt({ lineNumber, column });
    text = text.slice(0, offset(span.line, span.column)) + name + text.slice(offset(span.endLine, span.endColumn));
  }
  // The new name may fall under another pattern, or under none. The atom keeps its role all the same.
  const after = await circlet.read(text);
  if (after.hasErrors)
    return {
      refusal: `Renaming would cause an error: ${after.diagnostics.find(({ severity }) => severity === "error")?.message}`,
    };
  return { text: withRole(after, [after.atoms.indexOf(name)], reading.roles[atom] as "minimize" | "vary" | "fix") };
}

languages.registerRenameProvider(THEORY, {
  async resolveRenameLocation(model, position) {
    const reading = await presentReading();
    const found = atomAt(reading, position);
    if (found) return { range: rangeOf(found.span), text: reading.atoms[found.atom] as string };
    return { range: model.getFullModelRange(), text: "", rejectReason: "Only an atom can be renamed." };
  },
  async provideRenameEdits(model, position, newName) {
    const reading = await presentReading();
    const versionId = model.getVersionId();
    const outcome = await renamed(reading, atomAt(reading, position)?.atom ?? -1, newName.trim(), model);
    if ("refusal" in outcome) return { edits: [], rejectReason: outcome.refusal };
    return { edits: [{ resource: model.uri, versionId, textEdit: editTo(model, outcome.text) }] };
  },
});
