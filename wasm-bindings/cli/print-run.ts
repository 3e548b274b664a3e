import {
  type Done,
  findingsOf,
  forgottenVaryInWords,
  formatDiagnostic,
  foundInWords,
  type Outcome,
  type Progress,
  progressInWords,
  type QueryAnswer,
  queryInWords,
  type ResultBatch,
  type Run,
  Shape,
  type StartStep,
  type Summary,
} from "../api/index.ts";
import type { SolveCommand } from "./arguments.ts";
import type { OutputFormat } from "./format.ts";
import { LinePrinter } from "./line-printer.ts";
import type { Output } from "./output.ts";
import { sourceName } from "./read-source.ts";
import { isTerminal, printable, showProgress, tell } from "./terminal.ts";

const PROGRESS_SECONDS = 0.25;

function noteForgottenVary({ ifVarying, span }: QueryAnswer, summary: Summary, fileName: string): void {
  if (!ifVarying) return;
  const message = forgottenVaryInWords(ifVarying, summary).words;
  tell(formatDiagnostic({ severity: "note", file: 0, fileName, span, message }));
}

function progressLine(progress: Progress, summary: Summary): string {
  const time = `${progress.seconds.toFixed(1)} s`;
  return progress.query === undefined
    ? `${foundInWords(progress, summary)} in ${time}. ${progressInWords(progress)}`
    : `Answering ${queryInWords(progress.query, summary)}: ${time}. --no-queries skips it.`;
}

/** Prints all of a run but its last line. */
export async function printRun(
  run: Run,
  { paths, options, countOnly, suggest, shape: wantsShape }: SolveCommand,
  chosenFormat: OutputFormat,
  output: Output,
): Promise<Outcome & { readonly summary: Summary | undefined; readonly batches: readonly ResultBatch[] }> {
  const fileName = sourceName(paths[0] as string);
  const format = countOnly ? undefined : chosenFormat;
  let summary: Summary | undefined;
  let shape: Shape | undefined;
  let printer: LinePrinter | undefined;
  let start: StartStep | undefined;
  let firstSize: number | undefined;
  const batches: ResultBatch[] = [];
  let answered = 0;
  let done: Done | undefined;
  let nextProgress = isTerminal(2) ? PROGRESS_SECONDS : Number.POSITIVE_INFINITY;
  for await (const event of run) {
    if (event.type === "start") {
      summary = event.summary;
      for (const diagnostic of summary.diagnostics) tell(printable(formatDiagnostic(diagnostic)));
      if (wantsShape) shape = new Shape(summary, options.order === "weight");
      printer = format && new LinePrinter(format.results(summary));
    } else if (event.type === "results") {
      firstSize ??= event.batch.sizeAt(0);
      shape?.add(event.batch);
      if (suggest) batches.push(event.batch);
      const grouped =
        format && options.group
          ? Array.from(event.batch, (result) => `${format.group(result, summary as Summary)}\n`)
          : undefined;
      if (printer) await output.write(grouped?.join("") ?? printer.print(event.batch));
    } else if (event.type === "query" && summary && format) {
      await output.write(`${format.query(event, summary)}\n`);
      noteForgottenVary(event, summary, fileName);
    } else if (event.type === "step" && summary && format) {
      start ??= event.step as StartStep;
      await output.write(`${format.step(event.step, start, summary, options.algorithm)}\n`);
    } else if (event.type === "progress" && summary && event.seconds >= nextProgress) {
      nextProgress = event.seconds + PROGRESS_SECONDS;
      showProgress(progressLine(event, summary));
    } else if (event.type === "done") {
      done = event;
    }
    if (event.type === "query") answered++;
  }
  if (summary && shape)
    await output.write(`${chosenFormat.shape(findingsOf(shape, summary, options, done), summary)}\n`);
  if (summary && options.queries !== false && !options.conflictSets && answered < summary.queries.length)
    tell(`circlet: stopped at ${queryInWords(answered, summary)}; --no-queries lists the results without the queries`);
  return {
    summary,
    batches,
    kind: summary,
    done: done as Done,
    onlySize: (done?.subsets ?? done?.count) === 1 ? firstSize : undefined,
  };
}
