import {
  Circlet,
  type Done,
  hasDecisions,
  type Input,
  type Outcome,
  RunClock,
  type Source,
  type Status,
} from "../api/index.ts";
import type { SolveCommand } from "./arguments.ts";
import { printComparison } from "./compare.ts";
import { EXIT } from "./exit-status.ts";
import { explanation } from "./explain.ts";
import { inputOptions } from "./input-options.ts";
import { jsonFormat } from "./json-format.ts";
import { ClosedPipe, Output } from "./output.ts";
import { printRun } from "./print-run.ts";
import { printTotal } from "./print-total.ts";
import { readSource } from "./read-source.ts";
import { printConflict, printRepair } from "./repair.ts";
import { clearProgress, tell } from "./terminal.ts";
import { textFormat } from "./text-format.ts";

const GRACE_MS = 500;

/** The signal aborts, with the status as its reason, on Ctrl-C or at the time limit. */
function startClock(timeLimit = 0): { clock: RunClock; signal: AbortSignal } {
  const controller = new AbortController();
  process.once("SIGINT", () => {
    controller.abort("interrupted");
    // If the last line cannot be written, because nobody reads, the signal gets its way.
    setTimeout(() => process.kill(process.pid, "SIGINT"), GRACE_MS);
  });
  const clock = new RunClock(timeLimit, () => controller.abort("timeout"));
  clock.start();
  return { clock, signal: controller.signal };
}

/** A pipe may never end, so waiting for it obeys the signal too. */
function readInput({ paths, isDiagnosis, options }: SolveCommand, signal: AbortSignal): Promise<Input> {
  const inputOf = ([first, second]: Source[]): Input => {
    if (!second) return { ...(first as Source), membersAsSoft: options.conflictSets === true };
    return isDiagnosis
      ? { circuit: first as Source, observations: second }
      : { network: first as Source, scenario: second };
  };
  return new Promise((resolve, reject) => {
    signal.addEventListener("abort", () => reject(signal.reason));
    Promise.all(paths.map(readSource)).then(inputOf).then(resolve, reject);
  });
}

const allowsNothing = ({ status, count }: Done): boolean => status === "complete" && count === 0;

async function answer(command: SolveCommand, output: Output): Promise<Status> {
  const { timeLimit, ...options } = command.options;
  const { clock, signal } = startClock(timeLimit);
  const format = command.json ? jsonFormat : textFormat;
  const circlet = new Circlet({ memoryLimit: command.memoryLimit });
  let outcome: Outcome = {
    kind: undefined,
    onlySize: undefined,
    done: {
      type: "done",
      status: "interrupted",
      count: 0,
      lowerBound: 0,
      sizeLimited: false,
      seconds: 0,
      ...(options.algorithm && { calls: 0 }),
      heapBytes: 0,
    },
  };
  let explained = false;
  let printsFile = false;
  try {
    const input = await readInput(command, signal);
    if (command.repair || command.softConflict) {
      // Standard output may be a file, which no last line must spoil.
      printsFile = command.softConflict !== "read";
      await (command.repair ? printRepair : printConflict)(circlet, input, command, output, signal);
      explained = true;
    } else if (command.total) {
      await printTotal(circlet, input, command, output, signal);
      explained = true;
    } else if (command.compare) {
      await printComparison(circlet, input, command, output, signal);
      explained = true;
    } else if (command.ground || command.consequences || command.conflict || command.whyNot !== undefined) {
      await output.write(`${await explanation(circlet, input, command, signal)}\n`);
      explained = true;
    } else {
      const { summary, batches, ...ended } = await printRun(
        circlet.solve(input, { ...options, signal }),
        command,
        format,
        output,
      );
      outcome = { ...ended, decided: hasDecisions(options) };
      if (summary && command.suggest) {
        const suggestions = await circlet.suggest(
          input,
          batches.flatMap((batch) => [...batch]),
          inputOptions(command, signal),
        );
        await output.write(
          format
            .suggestions(suggestions, summary)
            .map((line) => `${line}\n`)
            .join(""),
        );
      }
      if (summary && outcome.decided && allowsNothing(ended.done)) {
        const clash = await circlet.clash(input, options, inputOptions(command, signal));
        if (clash && !command.countOnly) await output.write(`${format.clash(clash, summary)}\n`);
      }
    }
  } catch (error) {
    if (!signal.aborted || error !== signal.reason) throw error;
  }
  const ended = explained ? "complete" : outcome.done.status;
  const status: Status = ended === "interrupted" ? signal.reason : ended;
  const done = { ...outcome.done, status, seconds: clock.seconds };
  clearProgress();
  const sought = command.total ? "the total was" : command.consequences && "the consequences were";
  if (!command.json && sought && !explained) tell(`circlet: stopped before ${sought} known`);
  else if (command.json || !(explained || printsFile))
    await output.write(`${format.done({ ...options, ...outcome, done })}\n`);
  else if (!explained && !command.repair) tell("circlet: stopped before a conflict was found");
  await output.flush();
  return status;
}

export async function solveCommand(command: SolveCommand): Promise<number> {
  try {
    const status = await answer(command, new Output());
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
