import type { Result, Suggestion } from "circlet";
import { circlet } from "../state/engine.ts";
import { inputOf } from "../workspace/files.ts";
import type { LiveRun } from "./live-run.ts";

const MOST_SUSPECTS = 5000;

export interface Suggested {
  readonly suggestions: readonly Suggestion[];
  /** Set if they tell only the first so many results apart. */
  readonly amongFirst: number | undefined;
}

/** For the results that are listed. */
export async function suggestionsFor(run: LiveRun, signal: AbortSignal): Promise<Suggested> {
  const { listing, done } = run.state.peek();
  const suspects: Result[] = [];
  let count = 0;
  let isCut = done?.status !== "complete";
  for (const batch of listing?.batches ?? []) {
    for (let at = 0; at < batch.end && count < MOST_SUSPECTS; at = batch.next(at)) {
      if (batch.isFurtherWitness(at)) continue;
      const fits = count + batch.countAt(at) <= 2 * MOST_SUSPECTS;
      isCut ||= !fits || count + batch.countAt(at) >= MOST_SUSPECTS;
      if (fits) suspects.push(batch.resultAt(at));
      if (fits) count += batch.countAt(at);
    }
  }
  const suggestions = await circlet.suggest(inputOf(run.work), suspects, { signal, hard: run.work.hard });
  return { suggestions, amongFirst: isCut ? count : undefined };
}
