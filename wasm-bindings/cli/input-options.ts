import type { InputOptions } from "../api/index.ts";
import type { SolveCommand } from "./arguments.ts";

/** What the command says about how its file is read. */
export const inputOptions = ({ options }: SolveCommand, signal: AbortSignal): InputOptions => ({
  signal,
  let: options.let,
  minimize: options.minimize,
  top: options.top,
  missionTime: options.missionTime,
});
