import {
  type Circlet,
  formatDiagnostic,
  type Input,
  InputError,
  type InputOptions,
  type Theory,
} from "../api/index.ts";
import type { SolveCommand } from "./arguments.ts";
import { printable, tell } from "./terminal.ts";

/** What the command says about how its file is read. */
export const inputOptions = ({ options }: SolveCommand, signal: AbortSignal): InputOptions => ({
  signal,
  let: options.let,
  minimize: options.minimize,
  top: options.top,
  missionTime: options.missionTime,
});

export async function readValid(circlet: Circlet, input: Input, options: InputOptions): Promise<Theory> {
  const theory = await circlet.read(input, options);
  if (theory.hasErrors) throw new InputError(theory.diagnostics, theory.missing);
  return theory;
}

export function tellWarnings({ diagnostics }: Theory): void {
  for (const diagnostic of diagnostics) tell(printable(formatDiagnostic(diagnostic)));
}
