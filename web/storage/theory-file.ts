// The work as files on the user's disk.

import type { Edited, FormatTraits, Theory } from "circlet";
import { circlet, failureInWords } from "../state/engine.ts";
import { solvableWork } from "../state/marks.ts";
import { notify } from "../state/notices.ts";
import { theory } from "../state/reading.ts";
import { workspace } from "../state/work.ts";
import { download } from "../ui/download.ts";
import type { Work } from "../workspace/files.ts";
import { inputOf } from "../workspace/files.ts";
import { hardInWords, softNoun } from "../workspace/members.ts";

type HardFormat = "gcnf" | "wcnf";

// Under a text type, some browsers would add ".txt" to the name.
const save = (name: string, text: string) => download(name, [text], "application/octet-stream");

/** In a text with errors, a mark's clause may be there and yet not be found. */
export const hasHardMarks = (): boolean => (solvableWork.value ?? workspace.value.marks).hard.length > 0;

export function exportText(): void {
  const { name, files } = workspace.peek();
  for (const file of files) save(files.length > 1 ? file.name : name, file.text);
}

function changeInWords(from: FormatTraits, to: HardFormat): string {
  if (to === "wcnf") return "WCNF numbers only the soft clauses, so those after a hard one have lower numbers there.";
  return from.hasGroups
    ? "They are in group 0 there, and the other groups keep their numbers."
    : "They are group 0 there. Each other clause is a group with the clause's number, so results read the same.";
}

/** With its hard clauses, where a format can hold them. By default that is GCNF, in which no number changes. */
export function exportTheory(wanted?: HardFormat): void {
  const current = solvableWork.peek();
  const reading = theory.peek();
  if (!hasHardMarks()) {
    exportText();
  } else if (!reading || !current) {
    exportText();
    const text =
      "The file was saved without its hard marks: they can be written only once the text is read without errors.";
    notify({ topic: "file", tone: "problem", text });
  } else {
    exportMarked(current, reading, wanted ?? reading.traits.hardForms[0] ?? "gcnf").catch((error) =>
      notify({ topic: "file", tone: "problem", text: failureInWords(error) }),
    );
  }
}

/** Undefined if the format cannot hold the file's statements. */
const hardened = (work: Work, format: HardFormat): Promise<Edited | undefined> =>
  circlet.edit(inputOf(work), { type: "harden", soft: work.hard, format }).catch((error) => {
    if (error instanceof RangeError) return undefined;
    throw error;
  });

async function exportMarked(work: Work, reading: Theory, format: HardFormat): Promise<void> {
  const { name: own } = workspace.peek();
  const marked = await hardened(work, format);
  if (!marked) {
    save(own, (await circlet.edit(inputOf(work), { type: "comment", text: hardInWords(work.hard, reading) })).text);
    const text = `The file's marks are only a comment, so each marked ${softNoun(reading)} is soft when it is opened again: GCNF and WCNF, which have hard clauses, hold only plain ones. A link from Share keeps the marks.`;
    notify({ topic: "file", tone: "problem", text });
    return;
  }
  const name = `${own.replace(/\.[^.]*$/, "")}-hard.${format}`;
  save(name, marked.text);
  notify({
    topic: "file",
    tone: "news",
    text: `${name} has the hard clauses. ${changeInWords(reading.traits, format)}`,
  });
}
