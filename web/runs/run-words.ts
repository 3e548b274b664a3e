import { countInWords, outcomeInWords, progressInWords } from "circlet";
import type { LiveRun } from "./live-run.ts";

/** A bound on weight knows nothing of a limit on size, nor the other way round, so the limits are said beside it. */
function scopeInWords({ limits: { maxSize, maxWeight }, order }: LiveRun): string {
  if (maxWeight === undefined && (maxSize === undefined || order !== "weight")) return "";
  const parts = [maxSize !== undefined && `size ${maxSize} or less`, maxWeight && `weight ${maxWeight} or less`];
  return `Only those of ${parts.filter(Boolean).join(" and ")} are sought.`;
}

const sentences = (...parts: string[]): string => parts.filter(Boolean).join(" ");

/** What is known of a list that is still growing. */
export const reachInWords = (run: LiveRun): string =>
  sentences(progressInWords(run.state.value.progress), scopeInWords(run));

/** How far a run has come, or how it ended. */
export function runInWords(run: LiveRun): string {
  const { summary, progress, done } = run.state.value;
  if (done) {
    const onlySize = done.count === 1 ? run.store.result(0).size : undefined;
    const { maxSize, maxWeight } = run.limits;
    const outcome = outcomeInWords({ kind: summary?.kind, done, onlySize, maxSize, maxWeight });
    return sentences(outcome, done.status === "complete" ? "" : scopeInWords(run));
  }
  const activity = run.paused.value ? "Paused." : "Searching…";
  if (!summary) return run.paused.value ? activity : "Reading…";
  return sentences(`${countInWords(progress.count, summary.kind)} so far.`, activity, reachInWords(run));
}

export function durationInWords(seconds: number): string {
  return seconds < 1 ? `${Math.max(1, Math.round(seconds * 1000))} ms` : `${seconds.toFixed(1)} s`;
}
