import { Circlet, EngineError, InputError } from "circlet";

// A sandboxed frame has no origin of its own, and a worker's script must come from the page's origin.
const mayStartWorkers = self.origin !== "null";

/** Each operation gets an engine to itself, so a long run never delays the editor's diagnostics. */
export const circlet = new Circlet({ thread: mayStartWorkers ? "worker" : "caller" });

let lastInLine: Promise<unknown> = Promise.resolve();

/** For questions that come by the dozen, which would otherwise start as many engines. */
export function inTurn<T>(ask: () => Promise<T>): Promise<T> {
  const answer = lastInLine.then(ask);
  lastInLine = answer.catch(() => {});
  return answer;
}

// The error's own message is for programmers.
const FAULTS = {
  load: "The engine could not be loaded. Your text is safe. Check the connection, then press Run.",
  crash: "The engine stopped unexpectedly. Your text is safe. Press Run to start it again.",
  "out-of-memory": "The engine ran out of memory. Your text is safe. Try a smaller problem.",
} as const;

export function failureInWords(error: unknown): string {
  if (error instanceof EngineError) return FAULTS[error.fault];
  if (error instanceof InputError) return error.message.split("\n", 1)[0] as string;
  return error instanceof Error ? error.message : String(error);
}
