import {
  type Clash,
  decisionsInWords,
  foundInWords,
  groupsInWords,
  hasDecisions,
  outcomeInWords,
  progressInWords,
  type Summary,
  scopeInWords,
} from "circlet";
import { hardInWords } from "../workspace/members.ts";
import type { LiveRun } from "./live-run.ts";
import { sentences } from "./sentences.ts";

/** What is known of a list that is still growing. */
export const reachInWords = (run: LiveRun): string =>
  sentences(progressInWords(run.state.value.progress), scopeInWords(run.limits, run.state.value.progress));

/** How far a run has come, or how it ended. */
export function runInWords(run: LiveRun): string {
  const { summary, listing, progress, done } = run.state.value;
  if (done) {
    const onlySize = (done.subsets ?? done.count) === 1 ? listing?.all.result(0).size : undefined;
    return outcomeInWords({
      ...run.limits,
      order: run.order,
      kind: summary,
      done,
      onlySize,
      decided: hasDecisions(run.decisions),
    });
  }
  const activity = run.paused.value ? "Paused." : "Searching…";
  if (!summary) return run.paused.value ? activity : "Reading…";
  return sentences(
    `${foundInWords(progress, summary)}${hasDecisions(run.decisions) ? " under the decisions" : ""} so far.`,
    activity,
    reachInWords(run),
    groupsInWords(progress),
  );
}

/** "Decisions: keep 3, drop 5." Empty if there are none. */
export function decidedInWords({ decisions }: LiveRun, summary: Summary): string {
  const words = decisionsInWords({ keep: [], drop: [], forbid: [], require: [], ...decisions } as Clash, summary);
  return words.length > 0 ? `Decisions: ${words.join(", ")}.` : "";
}

/** What its results depend on besides the text. */
export const conditionsInWords = (run: LiveRun, summary: Summary): string =>
  sentences(hardInWords(run.work.hard, summary), decidedInWords(run, summary));

export function durationInWords(seconds: number): string {
  return seconds < 1 ? `${Math.max(1, Math.round(seconds * 1000))} ms` : `${seconds.toFixed(1)} s`;
}
