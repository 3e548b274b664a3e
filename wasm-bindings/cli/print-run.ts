import {
  countInWords,
  type Done,
  forgottenVaryInWords,
  formatDiagnostic,
  type Outcome,
  progressInWords,
  type QueryAnswer,
  type Run,
  type StartStep,
  type Summary,
} from "../api/index.ts";
import type { OutputFormat } from "./format.ts";
import { LinePrinter } from "./line-printer.ts";
import type { Output } from "./output.ts";
import { isTerminal, printable, showProgress, tell } from "./terminal.ts";

const PROGRESS_SECONDS = 0.25;

function noteForgottenVary({ ifVarying, span }: QueryAnswer, summary: Summary, fileName: string): void {
  if (!ifVarying) return;
  const message = forgottenVaryInWords(ifVarying, summary).words;
  tell(formatDiagnostic({ severity: "note", file: 0, fileName, span, message }));
}

/** Prints all of a run but its last line. Without a format, it prints only warnings and progress. */
export async function printRun(
  run: Run,
  fileName: string,
  format: OutputFormat | undefined,
  output: Output,
): Promise<Outcome> {
  let summary: Summary | undefined;
  let printer: LinePrinter | undefined;
  let start: StartStep | undefined;
  let firstSize: number | undefined;
  let done: Done | undefined;
  let nextProgress = isTerminal(2) ? PROGRESS_SECONDS : Number.POSITIVE_INFINITY;
  for await (const event of run) {
    if (event.type === "start") {
      summary = event.summary;
      for (const diagnostic of summary.diagnostics) tell(printable(formatDiagnostic(diagnostic)));
      printer = format && new LinePrinter(format.results(summary));
    } else if (event.type === "results") {
      firstSize ??= event.batch.sizeAt(0);
      if (printer) await output.write(printer.print(event.batch));
    } else if (event.type === "query" && summary && format) {
      await output.write(`${format.query(event, summary)}\n`);
      noteForgottenVary(event, summary, fileName);
    } else if (event.type === "step" && summary && format) {
      start ??= event.step as StartStep;
      await output.write(`${format.step(event.step, start, summary)}\n`);
    } else if (event.type === "progress" && summary && event.seconds >= nextProgress) {
      nextProgress = event.seconds + PROGRESS_SECONDS;
      showProgress(
        `${countInWords(event.count, summary.kind)} in ${event.seconds.toFixed(1)} s. ${progressInWords(event)}`,
      );
    } else if (event.type === "done") {
      done = event;
    }
  }
  return { kind: summary?.kind, done: done as Done, onlySize: done?.count === 1 ? firstSize : undefined };
}
