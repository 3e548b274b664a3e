// A formula that is typed apart from a task's theory, and is read in the light of it.
import type { Theory } from "circlet";
import { circlet } from "../state/engine.ts";
import { inTime } from "./checking.ts";
import { textOfLines } from "./format.ts";

export interface TypedFormula {
  /** On one line, in parentheses and without comments, so that it can stand inside another. */
  readonly formula: string;
  /** With the formula as a line. */
  readonly theory: Theory;
}

/** Several statements are their conjunction. A string says why it is no formula. */
export async function readFormula(given: readonly string[], typed: string): Promise<TypedFormula | string> {
  // The "true." keeps a leading operator from continuing the theory's last line.
  const lines = [...given, "(true)."];
  const theory = await inTime((options) => circlet.read(textOfLines([...lines, typed]), options));
  const error = theory.diagnostics.find(({ severity }) => severity === "error");
  if (error) return `It cannot be read: ${error.message}`;
  const firstLine = textOfLines(lines).split("\n").length;
  const own = theory.writtenStatements().filter(({ span }) => span.line >= firstLine);
  if (own.length === 0 && theory.format === "theory") return "No formula is written yet.";
  if (theory.format !== "theory" || own.some(({ kind }) => kind !== "hard"))
    return "It must be a plain formula, with no role, query, “soft” or “let”.";
  return {
    theory,
    formula: `(${own.map(({ span }) => `(${theory.plainTextAt(span).replace(/[.;]$/, "")})`).join(" & ")})`,
  };
}
