// --repair, --read-conflict and --export-conflict.
import {
  type Circlet,
  type ConflictReading,
  conflictLeadInWords,
  type Input,
  inferencesInWords,
  placeInWords,
  type Source,
  softName,
  type Theory,
} from "../api/index.ts";
import type { SolveCommand } from "./arguments.ts";
import { inputOptions, readValid, tellWarnings } from "./input-options.ts";
import type { Output } from "./output.ts";
import { printable, tell } from "./terminal.ts";

async function readAndWarn(
  circlet: Circlet,
  input: Input,
  command: SolveCommand,
  signal: AbortSignal,
): Promise<Theory> {
  const theory = await readValid(circlet, input, inputOptions(command, signal));
  tellWarnings(theory);
  return theory;
}

/** The file comes first, since the check can take long. */
export async function printRepair(
  circlet: Circlet,
  input: Input,
  command: SolveCommand,
  output: Output,
  signal: AbortSignal,
): Promise<void> {
  await readAndWarn(circlet, input, command, signal);
  const { text, dropped } = await circlet.repair(input, command.repair ?? [], inputOptions(command, signal));
  if (!command.json) await output.write(text);
  const model = await circlet.satisfy({ ...(input as Source), data: text }, { signal }).catch((error) => {
    if (!signal.aborted) throw error;
  });
  const satisfiable = model === undefined ? null : model !== null;
  if (command.json) await output.write(`${JSON.stringify({ type: "repair", dropped, satisfiable, text })}\n`);
  if (satisfiable === null) tell("The check was stopped, so it is not known whether the repaired file has a model.");
  else tell(satisfiable ? "The repaired file is satisfiable." : "The file is still unsatisfiable.");
  if (satisfiable === null) signal.throwIfAborted();
}

function conflictLines(conflict: ConflictReading, theory: Theory): string[] {
  const steps = inferencesInWords(conflict, theory).flatMap(({ statement, formula, outcome, opening, inCase }) => {
    const { kind, number, span } = theory.statement(statement);
    const place = placeInWords(span.line, theory.instance(statement)?.binding);
    const name = kind === "soft" && theory.format !== "theory" ? `${softName(number, theory)} (${place})` : place;
    const indent = inCase ? "    " : "  ";
    return [opening && `  ${opening}`, `${indent}${name}: ${formula}`, outcome && `${indent}  ${outcome}`].filter(
      (line) => Boolean(line),
    ) as string[];
  });
  return [conflictLeadInWords(conflict), ...steps];
}

export async function printConflict(
  circlet: Circlet,
  input: Input,
  command: SolveCommand,
  output: Output,
  signal: AbortSignal,
): Promise<void> {
  const theory = await readAndWarn(circlet, input, command, signal);
  const options = inputOptions(command, signal);
  const conflict = await circlet.readConflict(input, { ...options, among: command.among });
  const exported = command.softConflict === "export";
  const text =
    conflict && exported
      ? await circlet.excerpt(
          input,
          conflict.steps.map(({ statement }) => statement),
          options,
        )
      : undefined;
  const none = "No conflict: these formulas can hold together.";
  if (command.json) {
    const steps = conflict?.steps.map((step) => ({ line: theory.statement(step.statement).span.line, ...step }));
    await output.write(`${JSON.stringify({ type: "conflict-reading", set: null, ...conflict, steps, text })}\n`);
  } else if (exported) {
    text === undefined ? tell(none) : await output.write(text);
  } else {
    await output.write(`${(conflict ? conflictLines(conflict, theory) : [none]).map(printable).join("\n")}\n`);
  }
}
