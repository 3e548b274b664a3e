import type { AnswersFile } from "../lessons/answers-file.ts";
import { countOf, type Mark } from "./marking.ts";

export interface Row {
  readonly file: AnswersFile;
  /** The name of its file. */
  readonly source: string;
  readonly marks: readonly Mark[];
}

/** A spreadsheet would take some texts for a formula, a number, a date or a truth value. An apostrophe stops that. */
function cellOf(text: string): string {
  const isPlain = /^[\p{L}{~¬∀∃]/u.test(text) && !/^(true|false|\p{L}{3,9}[ ./-]*\d[\d ,./-]*)$/iu.test(text);
  return text && `"${isPlain ? "" : "'"}${text.replaceAll('"', '""')}"`;
}

const POINTS: Readonly<Record<Mark["state"], string>> = { right: "1", wrong: "0", none: "", unjudged: "?" };

export function marksAsCsv(rows: readonly Row[], taskCount: number): string {
  const numbers = Array.from({ length: taskCount }, (_, index) => index + 1);
  const head = [
    "name",
    `right of ${taskCount}`,
    ...numbers.map((number) => `task ${number}`),
    "file",
    "time",
    "note",
    ...numbers.map((number) => `answer ${number}`),
  ];
  const lines = rows.map(({ file, source, marks }) => {
    const outdated = numbers.filter((number) => marks[number - 1]?.isOutdated);
    return [
      cellOf(file.name),
      countOf(marks, "right"),
      ...marks.map(({ state }) => POINTS[state]),
      cellOf(source),
      /^[\d-]{10}T[\d:.]+Z$/.test(file.time) ? file.time : cellOf(file.time),
      cellOf(outdated.length > 0 ? `saw another version of task ${outdated.join(", ")}` : ""),
      ...marks.map(({ answer }) => cellOf(answer)),
    ];
  });
  // The byte-order mark tells Excel that this is UTF-8.
  return `\uFEFF${[head, ...lines].map((cells) => `${cells.join(",")}\r\n`).join("")}`;
}
