import { Circlet, EngineError, InputError } from "circlet";

// A sandboxed frame has no origin of its own, and a worker's script must come from the page's origin.
const mayStartWorkers = self.origin !== "null";

/** Each operation gets an engine to itself, so a long run never delays the editor's diagnostics. */
export const circlet = new Circlet({ thread: mayStartWorkers ? "worker" : "caller" });

const ADVICE = {
  load: "Check the connection, then press Run.",
  crash: "Press Run to start it again.",
  "out-of-memory": "Try a smaller problem.",
} as const;

export function failureInWords(error: unknown): string {
  if (error instanceof EngineError) return `${error.message} Your text is safe. ${ADVICE[error.fault]}`;
  if (error instanceof InputError) return error.message.split("\n", 1)[0] as string;
  return error instanceof Error ? error.message : String(error);
}
