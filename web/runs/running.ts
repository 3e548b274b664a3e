// The run that the Results tab shows.
import { computed, effect, signal, untracked } from "@preact/signals";
import { asOptions } from "../state/decision-members.ts";
import { decisions } from "../state/decisions.ts";
import { failureInWords } from "../state/engine.ts";
import { limits } from "../state/limits.ts";
import { dismiss, notify } from "../state/notices.ts";
import { readWhole, solvableWork, theory } from "../state/reading.ts";
import { opened, work } from "../state/work.ts";
import { isSmall } from "../workspace/files.ts";
import { isGrouped, orderOf } from "../workspace/limits.ts";
import { LiveRun } from "./live-run.ts";

// Small runs end within this, so the old results give way to the new without an empty list between.
const HANDOVER_MS = 150;

export const shownRun = signal<LiveRun | undefined>(undefined);

/** Whether the results belong to other text or limits than the present ones. */
export const stale = computed(
  () => shownRun.value !== undefined && (shownRun.value.work !== work.value || shownRun.value.limits !== limits.value),
);

/** Whether the text has changed, and is too long to be solved again unasked. */
export const awaitsRun = computed(
  () => !isSmall(work.value) && shownRun.value !== undefined && shownRun.value.work.files !== work.value.files,
);

/** Whether there is something to repair or to clamp, as far as is known. Controls for that appear only then. */
export const needsChoices = computed(() => {
  const run = shownRun.value;
  const { summary, progress, done } = run?.state.value ?? {};
  if (decisions.value.length > 0) return true;
  if (!run || (summary?.kind !== "mcs" && summary?.kind !== "strategy")) return false;
  if (progress?.count) return run.store.count > 1 || run.store.result(0).size > 0;
  return !run.hasAll && (done !== undefined || (progress?.seconds ?? 0) > 1);
});

let newest: LiveRun | undefined;
let wanted = false;

function start(): void {
  wanted = false;
  newest?.stop();
  dismiss("engine");
  const previous = shownRun.peek();
  const run = new LiveRun(work.peek(), limits.peek(), {
    order: orderOf(limits.peek(), theory.peek()),
    group: isGrouped(limits.peek(), theory.peek()),
    decisions: asOptions(decisions.peek()),
  });
  newest = run;
  const show = (shown: LiveRun | undefined) => {
    if (newest === run) shownRun.value = shown;
  };
  const timer = setTimeout(show, HANDOVER_MS, run);
  run.finished
    .then(() => show(run))
    .catch((error) => {
      show(run.store.count > 0 ? run : previous);
      if (newest === run) notify({ topic: "engine", tone: "problem", text: failureInWords(error) });
    })
    .finally(() => clearTimeout(timer));
}

/** The Run button. If the text is not read or not expanded yet, the run starts when it is. */
export function runNow(): void {
  const reading = theory.peek();
  wanted = !reading || (reading.unexpanded === true && !reading.hasErrors);
  if (wanted) readWhole();
  else if (solvableWork.peek()) start();
}

export function keepSolving(): void {
  effect(() => {
    void opened.value;
    newest?.stop();
    newest = undefined;
    shownRun.value = undefined;
  });
  effect(() => {
    const current = solvableWork.value;
    void limits.value;
    // A large file runs when it is opened or its view changes, but not at each key.
    const sameText = current?.files === (newest?.work ?? opened.peek().work).files;
    if (current && (wanted || sameText || isSmall(current))) untracked(start);
  });
}
