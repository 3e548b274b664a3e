import { countInWords, outcomeInWords, progressInWords, scopeInWords } from "circlet";
import type { LiveRun } from "./live-run.ts";
import { sentences } from "./sentences.ts";

/** What is known of a list that is still growing. */
export const reachInWords = (run: LiveRun): string =>
  sentences(progressInWords(run.state.value.progress), scopeInWords(run.limits, run.state.value.progress));

/** How far a run has come, or how it ended. */
export function runInWords(run: LiveRun): string {
  const { summary, progress, done } = run.state.value;
  if (done) {
    const onlySize = done.count === 1 ? run.store.result(0).size : undefined;
    const { maxSize, maxWeight } = run.limits;
    return outcomeInWords({ kind: summary?.kind, done, onlySize, maxSize, maxWeight });
  }
  const activity = run.paused.value ? "Paused." : "Searching…";
  if (!summary) return run.paused.value ? activity : "Reading…";
  return sentences(`${countInWords(progress.count, summary.kind)} so far.`, activity, reachInWords(run));
}

export function durationInWords(seconds: number): string {
  return seconds < 1 ? `${Math.max(1, Math.round(seconds * 1000))} ms` : `${seconds.toFixed(1)} s`;
}
