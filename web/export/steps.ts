// The steps of a method as a table for lecture notes.
import { ALGORITHMS, type Summary } from "circlet";
import { isLast } from "../steps/frames.ts";
import { METHODS } from "../steps/methods/all.ts";
import type { Recording } from "../steps/recording.ts";
import { selectorInWords, selectorsAmong } from "../steps/selectors.ts";
import { download, exportName } from "../ui/download.ts";
import { hardInWords } from "../workspace/members.ts";
import { CALL_HEADINGS, callRowsOf, HEADINGS, type Iteration, iterationsOf, keyInWords } from "./iterations.ts";
import { latex } from "./latex-table.ts";

function markdown(iterations: readonly Iteration[], note: string, headings: readonly string[]): string {
  const escaped = (text: string) => text.replace(/[\\`*_[\]<>|&~$]/g, "\\$&");
  const row = (cells: readonly string[]) => `| ${cells.join(" | ")} |\n`;
  const rows = iterations.map(({ objective, word, answers, added, bound }, index) =>
    row([String(index + 1), objective, `${word} ${answers.join(", ")}`.trim(), added.join("; "), bound].map(escaped)),
  );
  return `${row(headings)}${row(headings.map(() => "---"))}${rows.join("")}\n${escaped(note)}\n`;
}

export const STEP_FORMATS = {
  Markdown: { extension: "md", write: markdown },
  LaTeX: { extension: "tex", write: latex },
} as const;

export function exportSteps(
  { tape, work, witnessLimit, settings: { algorithm } }: Recording,
  summary: Summary,
  format: (typeof STEP_FORMATS)[keyof typeof STEP_FORMATS],
): void {
  const { frames } = tape.peek();
  const { hasCores } = METHODS[algorithm];
  const iterations = hasCores ? iterationsOf(frames, summary) : callRowsOf(frames);
  const cut = witnessLimit > 1 && frames.some((frame) => "results" in frame && frame.results.length >= witnessLimit);
  const extent = frames.some(isLast)
    ? "The run is complete."
    : `The run is not complete: these are its first ${iterations.length} iterations.`;
  const start = frames[0]?.kind === "start" ? frames[0].step : undefined;
  const selectors = start ? selectorsAmong(start.objective, start, summary) : [];
  const notes = [
    algorithm !== "one" && `The method is ${ALGORITHMS[algorithm].title}.`,
    start && hasCores && keyInWords(start),
    ...selectors.map(selectorInWords),
    hardInWords(work.hard, summary),
    extent,
    cut && hasCores && `At most ${witnessLimit} witnesses of each model are listed.`,
  ];
  download(exportName(`steps.${format.extension}`), [
    format.write(iterations, notes.filter(Boolean).join(" "), hasCores ? HEADINGS : CALL_HEADINGS),
  ]);
}
