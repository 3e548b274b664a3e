import type { AnswersFile } from "../lessons/answers-file.ts";
import { textCell } from "../ui/csv.ts";
import { countOf, type Mark } from "./marking.ts";

export interface Row {
  readonly file: AnswersFile;
  /** The name of its file. */
  readonly source: string;
  readonly marks: readonly Mark[];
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
      textCell(file.name),
      countOf(marks, "right"),
      ...marks.map(({ state }) => POINTS[state]),
      textCell(source),
      /^[\d-]{10}T[\d:.]+Z$/.test(file.time) ? file.time : textCell(file.time),
      textCell(outdated.length > 0 ? `saw another version of task ${outdated.join(", ")}` : ""),
      ...marks.map(({ answer }) => textCell(answer)),
    ];
  });
  // The byte-order mark tells Excel that this is UTF-8.
  return `\uFEFF${[head, ...lines].map((cells) => `${cells.join(",")}\r\n`).join("")}`;
}
