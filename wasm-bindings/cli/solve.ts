import { boundInWords, Circlet, countInWords, type Done, formatDiagnostic, type Input, type ResultBatch, type Source, type Summary } from "../api/index.ts";
import type { SolveCommand } from "./arguments.ts";
import { EXIT } from "./exit-status.ts";
import type { OutputFormat } from "./format.ts";
import { jsonFormat } from "./json-format.ts";
import { LinePrinter } from "./line-printer.ts";
import { ClosedPipe, Output } from "./output.ts";
import { readSource } from "./read-source.ts";
import { clearProgress, isTerminal, printable, showProgress, tell } from "./terminal.ts";
import { textFormat } from "./text-format.ts";

const PROGRESS_SECONDS = 0.25;
const GRACE_MS = 500;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** Aborts on Ctrl-C. If the last line cannot be written soon, because nobody reads, the signal gets its way. */
function interruption(): AbortSignal {
  const controller = new AbortController();
  process.once("SIGINT", () => {
    controller.abort();
    setTimeout(() => process.kill(process.pid, "SIGINT"), GRACE_MS);
  });
  return controller.signal;
}

/** A pipe may never end, so waiting for it obeys Ctrl-C and the time limit too. */
function readInput({ paths, options }: SolveCommand, signal: AbortSignal): Promise<Input | "interrupted" | "timeout"> {
  return new Promise((resolve, reject) => {
    signal.addEventListener("abort", () => resolve("interrupted"));
    if (options.timeLimit) setTimeout(resolve, Math.min(options.timeLimit * 1000, LONGEST_TIMER_MS), "timeout");
    Promise.all(paths.map(readSource)).then(([first, scenario]) => {
      resolve(scenario ? { network: first as Source, scenario } : (first as Source));
    }, reject);
  });
}

async function printRun(command: SolveCommand, format: OutputFormat, output: Output): Promise<Done> {
  const signal = interruption();
  const start = performance.now();
  const input = await readInput(command, signal);
  const seconds = (performance.now() - start) / 1000;
  const { options, countOnly, memoryLimit } = command;
  let summary: Summary | undefined;
  let lastBatch: ResultBatch | undefined;
  let done: Done = { type: "done", status: "timeout", count: 0, lowerBound: 0, sizeLimited: false, seconds, heapBytes: 0 };

  if (input === "interrupted" || input === "timeout") {
    done = { ...done, status: input };
  } else {
    const timeLimit = options.timeLimit && Math.max(options.timeLimit - seconds, Number.EPSILON);
    let printer: LinePrinter | undefined;
    let nextProgress = isTerminal(2) ? PROGRESS_SECONDS : Number.POSITIVE_INFINITY;
    for await (const event of new Circlet({ memoryLimit }).solve(input, { ...options, timeLimit, signal })) {
      if (event.type === "start") {
        summary = event.summary;
        for (const diagnostic of summary.diagnostics) tell(printable(formatDiagnostic(diagnostic)));
        printer = new LinePrinter(format.results(summary));
      } else if (event.type === "results") {
        lastBatch = event.batch;
        if (!countOnly && printer) await output.write(printer.print(event.batch));
      } else if (event.type === "query" && summary && !countOnly) {
        await output.write(`${format.query(event, summary)}\n`);
      } else if (event.type === "step" && !countOnly) {
        await output.write(`${format.step(event.step)}\n`);
      } else if (event.type === "progress" && summary && event.seconds >= nextProgress) {
        nextProgress = event.seconds + PROGRESS_SECONDS;
        const bound = boundInWords(event.lowerBound, event.count);
        showProgress(`${countInWords(event.count, summary.kind)} in ${event.seconds.toFixed(1)} s. ${bound}`);
      } else if (event.type === "done") {
        done = event;
      }
    }
  }
  clearProgress();
  const onlySize = done.count === 1 ? lastBatch?.sizeAt(0) : undefined;
  await output.write(`${format.done({ kind: summary?.kind, done, onlySize, maxSize: options.maxSize })}\n`);
  await output.flush();
  return done;
}

export async function solveCommand(command: SolveCommand): Promise<number> {
  try {
    const { status } = await printRun(command, command.json ? jsonFormat : textFormat, new Output());
    if (status === "out-of-memory") {
      tell("circlet: the engine ran out of memory; the results so far are right, but there may be more");
      return EXIT.failed;
    }
    return status === "interrupted" ? EXIT.interrupted : EXIT.answered;
  } catch (error) {
    if (error instanceof ClosedPipe) return EXIT.answered;
    throw error;
  } finally {
    clearProgress();
  }
}
