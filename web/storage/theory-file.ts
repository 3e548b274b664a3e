// The work as files on the user's disk.
import type { Theory } from "circlet";
import { notify } from "../state/notices.ts";
import { solvableWork, theory } from "../state/reading.ts";
import { type Work, work } from "../state/work.ts";
import { download } from "../ui/download.ts";
import { hardInWords, softNoun } from "../workspace/members.ts";
import { type HardFormat, withHardClauses } from "./hard-dimacs.ts";

// Under a text type, some browsers would add ".txt" to the name.
const save = (name: string, text: string) => download(name, [text], "application/octet-stream");

export const hasMarks = ({ hard, unnumbered = [] }: Work): boolean => hard.length + unnumbered.length > 0;

export function exportText(): void {
  for (const { name, text } of work.peek().files) save(name, text);
}

function changeInWords(from: Theory["format"], to: HardFormat): string {
  if (to === "wcnf") return "WCNF numbers only the soft clauses, so those after a hard one have lower numbers there.";
  return from === "gcnf"
    ? "They are in group 0 there, and the other groups keep their numbers."
    : "They are group 0 there. Each other clause is a group with the clause's number, so results read the same.";
}

/** With its hard clauses, where a format can hold them. By default that is GCNF, in which no number changes. */
export function exportTheory(wanted?: HardFormat): void {
  const current = work.peek();
  const reading = theory.peek();
  if (!hasMarks(current)) {
    exportText();
  } else if (!reading || !solvableWork.peek()) {
    exportText();
    const text =
      "The file was saved without its hard marks: they can be written only once the text is read without errors.";
    notify({ topic: "file", tone: "problem", text });
  } else {
    exportMarked(current, reading, wanted ?? (reading.format === "wcnf" ? "wcnf" : "gcnf"));
  }
}

function withComment(text: string, comment: string, format: Theory["format"]): string {
  if (format !== "opb") return `${format === "theory" ? "%" : "c"} ${comment}\n${text}`;
  // Solvers look for the counts of an OPB file in its first line.
  const counts = /^\*\s*#variable.*\n/.exec(text)?.[0] ?? "";
  return `${counts}* ${comment}\n${text.slice(counts.length)}`;
}

function exportMarked({ files: [file], hard }: Work, reading: Theory, format: HardFormat): void {
  const marked =
    reading.format === "theory" || reading.format === "opb" ? undefined : withHardClauses(reading, hard, format);
  if (marked === undefined) {
    save(file.name, withComment(file.text, hardInWords(hard, reading), reading.format));
    const text = `The file's marks are only a comment, so every ${softNoun(reading)} is soft when it is opened again: GCNF and WCNF, which have hard clauses, hold only plain ones. A link from Share keeps the marks.`;
    notify({ topic: "file", tone: "problem", text });
    return;
  }
  const name = `${file.name.replace(/\.[^.]*$/, "")}-hard.${format}`;
  save(name, marked);
  notify({
    topic: "file",
    tone: "news",
    text: `${name} has the hard clauses. ${changeInWords(reading.format, format)}`,
  });
}
