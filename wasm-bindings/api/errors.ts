import type { Diagnostic, Summary } from "./types/problem.ts";

/** `FILE:LINE:COLUMN: message`, with the severity first in the message unless it is an error. */
export function formatDiagnostic({ fileName, span, severity, message }: Diagnostic): string {
  return `${fileName}:${span.line}:${span.column}: ${severity === "error" ? "" : `${severity}: `}${message}`;
}

/** The input cannot be read. `diagnostics` has every error, and the warnings too. */
export class InputError extends Error {
  override readonly name = "InputError";
  readonly diagnostics: readonly Diagnostic[];
  /** The other file that an intervention problem needs, if that is the error. */
  readonly missing: Summary["missing"];

  constructor(diagnostics: readonly Diagnostic[], missing: Summary["missing"] = null) {
    const errors = diagnostics.filter(({ severity }) => severity === "error");
    super(errors.map(formatDiagnostic).join("\n"));
    this.diagnostics = diagnostics;
    this.missing = missing;
  }
}

const FAULTS = {
  load: "The engine could not be loaded.",
  crash: "The engine stopped unexpectedly.",
  "out-of-memory": "The engine ran out of memory.",
} as const;

export type Fault = keyof typeof FAULTS;

/** The engine failed. The next call starts a new one. */
export class EngineError extends Error {
  override readonly name = "EngineError";
  readonly fault: Fault;

  /** `advice` is for the programmer, and follows the fault's own sentence. */
  constructor(fault: Fault, cause?: unknown, advice?: string) {
    super(advice ? `${FAULTS[fault]} ${advice}` : FAULTS[fault], { cause });
    this.fault = fault;
  }
}
