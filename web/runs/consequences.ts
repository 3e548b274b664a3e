// What holds in all results can be proved long before they are all listed.
import { type Consequences, hasDecisions } from "circlet";
import { circlet } from "../state/engine.ts";
import { inputOf } from "../workspace/files.ts";
import type { LiveRun } from "./live-run.ts";

const AFTER_SECONDS = 2;
const MOST_MS = 10_000;
/** A second engine would hold all of them again. */
const MOST_STATEMENTS = 100_000;

/** Whether its list is long or was cut short, while the user still wants work done. */
export function wantsConsequences(run: LiveRun): boolean {
  const { progress, done } = run.state.value;
  if (run.hasAll || run.paused.value || hasDecisions(run.decisions) || run.theory.statementCount > MOST_STATEMENTS)
    return false;
  return (
    progress.count > 0 &&
    (done ? done.status === "limit" || done.status === "complete" : progress.seconds > AFTER_SECONDS)
  );
}

const known = new WeakMap<LiveRun, Consequences>();

/** Rejects if they take too long. */
export async function consequencesOf(
  run: LiveRun,
  wanted: boolean,
  signal: AbortSignal,
): Promise<Consequences | undefined> {
  if (!wanted || known.has(run)) return known.get(run);
  const limited = AbortSignal.any([signal, AbortSignal.timeout(MOST_MS)]);
  known.set(run, await circlet.consequences(inputOf(run.work), { signal: limited, hard: run.work.hard }));
  return known.get(run);
}
