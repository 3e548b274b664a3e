import { boundInWords, countInWords, outcomeInWords } from "circlet";
import type { LiveRun } from "./live-run.ts";

/** How far a run has come, or how it ended. */
export function runInWords(run: LiveRun): string {
  const { summary, progress, done } = run.state.value;
  if (done) {
    const onlySize = done.count === 1 ? run.store.result(0).size : undefined;
    return outcomeInWords({ kind: summary?.kind, done, onlySize, maxSize: run.limits.maxSize });
  }
  const activity = run.paused.value ? "Paused." : "Searching…";
  if (!summary) return run.paused.value ? activity : "Reading…";
  return `${countInWords(progress.count, summary.kind)} so far. ${activity} ${boundInWords(progress.lowerBound, progress.count)}`.trim();
}

export function durationInWords(seconds: number): string {
  return seconds < 1 ? `${Math.max(1, Math.round(seconds * 1000))} ms` : `${seconds.toFixed(1)} s`;
}
