// What the judges of all kinds of task share.
import type { Theory } from "circlet";
import { circlet } from "../state/engine.ts";
import type { Answer, Judgement } from "../workspace/lesson.ts";
import { type Task, textOfLines } from "./format.ts";
import { lineInWords } from "./written-lines.ts";

export const SECONDS_TO_CHECK = 10;
export const TOO_HARD = "This theory is too hard to be checked here.";

/** Judges the answers to one task. */
export interface Examiner {
  /** Rejects only if the engine gives no verdict. */
  judge(answer: Answer): Promise<Judgement>;
  /** Answers that differ only in spacing or order read the same. */
  inWords(answer: Answer): string;
  /** A right answer, for "Show an answer". */
  readonly solution?: Answer;
}

export const RIGHT: Judgement = { right: true, words: "" };
export const wrong = (words: string): Judgement => ({ right: false, words });
export const malformed = (words: string): Judgement => ({ right: false, malformed: true, words });

export async function inTime<T>(ask: (options: { signal: AbortSignal }) => Promise<T>): Promise<T> {
  const signal = AbortSignal.timeout(SECONDS_TO_CHECK * 1000);
  return ask({ signal }).catch((error) => {
    throw signal.aborted ? new Error(TOO_HARD) : error;
  });
}

export function firstErrorOf(theory: Theory): string | undefined {
  const error = theory.diagnostics.find(({ severity }) => severity === "error");
  return error && `${lineInWords(theory, error.span.line)} has an error: ${error.message}`;
}

/** Throws if it has errors. */
export async function theoryOf({ theory: lines }: Pick<Task, "theory">): Promise<Theory> {
  const theory = await inTime((options) => circlet.read(textOfLines(lines), options));
  const error = firstErrorOf(theory);
  if (error) throw new Error(error);
  return theory;
}

export function needOwnLanguage({ format, kind }: Theory): void {
  if (format !== "theory" || kind === "explanation")
    throw new Error("This kind of task needs a theory in Circlet's own language, without “observe”.");
}
