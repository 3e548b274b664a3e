import { Circlet, EngineError, InputError } from "circlet";

/** Each operation gets a worker to itself, so a long run never delays the editor's diagnostics. */
export const circlet = new Circlet();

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
