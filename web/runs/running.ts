// The run that the Results tab shows.

import { computed, effect, signal, untracked } from "@preact/signals";
import { kindOf, type Theory } from "circlet";
import { decisions } from "../state/decisions.ts";
import { failureInWords } from "../state/engine.ts";
import { limits } from "../state/limits.ts";
import { canMark, placed, solvableWork } from "../state/marks.ts";
import { dismiss, notify } from "../state/notices.ts";
import { readWhole, theory } from "../state/reading.ts";
import { stable } from "../state/stable.ts";
import { files, latestAction, opened } from "../state/work.ts";
import { isSmall } from "../workspace/files.ts";
import { isGrouped, limitsFor, orderOf } from "../workspace/limits.ts";
import { asOptions } from "../workspace/placing.ts";
import type { Opened } from "../workspace/workspace.ts";
import type { Focus } from "./listing.ts";
import { LiveRun } from "./live-run.ts";
import { lookAheadOf } from "./lookahead.ts";
import type { Rows } from "./rows.ts";

// Small runs end within this, so the old results give way to the new without an empty list between.
const HANDOVER_MS = 150;

export const shownRun = signal<LiveRun | undefined>(undefined);

/** Results that are known to be minimal, but whose place in the order of the shown run is not proved yet. */
export const rowsAhead = signal<Rows | undefined>(undefined);

const focus = computed((): Focus => ({ chosen: placed.value.chosen, filter: placed.value.filter }));

/** All that the results depend on. Undefined while the text cannot be solved. */
const question = stable(
  () => solvableWork.value && { work: solvableWork.value, limits: limits.value, decisions: asOptions(decisions.value) },
  (asked) => [asked.work, JSON.stringify([asked.limits, asked.decisions])],
);
type Question = NonNullable<typeof question.value>;

const questions = new WeakMap<LiveRun, Question>();

/** Whether the results belong to other text, marks or limits than the present ones. */
export const stale = computed(() => shownRun.value !== undefined && questions.get(shownRun.value) !== question.value);

/** A large text is solved again at any change but typing. */
const isTypedAtLength = computed(() => latestAction.value === "typing" && !isSmall({ files: files.value }));

/** Whether the text has changed, and is too long to be solved again unasked. */
export const awaitsRun = computed(
  () => isTypedAtLength.value && shownRun.value !== undefined && shownRun.value.work.files !== files.value,
);

/** Whether there is something to repair or to clamp, as far as is known. Controls for that appear only then. */
export const needsChoices = computed(() => {
  const run = shownRun.value;
  const { summary, listing, progress, done } = run?.state.value ?? {};
  if (decisions.value.length > 0) return true;
  if (!run || !summary || !kindOf(summary).decidedBy) return false;
  if (progress?.count) return listing?.countsBySize.some((count, size) => size > 0 && count > 0) ?? false;
  return !run.hasAll && (done !== undefined || (progress?.seconds ?? 0) > 1);
});

let newest: LiveRun | undefined;
let wanted = false;

function start(asked: Question): void {
  wanted = false;
  newest?.stop();
  dismiss("engine");
  const previous = shownRun.peek();
  const run = new LiveRun(asked.work, limitsFor(asked.limits, theory.peek() as Theory), {
    theory: theory.peek() as Theory,
    order: orderOf(asked.limits, theory.peek()),
    group: isGrouped(asked.limits, theory.peek()),
    decisions: asked.decisions,
  });
  questions.set(run, asked);
  run.focusOn(focus.peek());
  newest = run;
  const show = (shown: LiveRun | undefined) => {
    if (newest === run) shownRun.value = shown;
  };
  const timer = setTimeout(show, HANDOVER_MS, run);
  run.finished
    .then(() => show(run))
    .catch((error) => {
      show(run.state.peek().progress.count > 0 ? run : previous);
      if (newest === run) notify({ topic: "engine", tone: "problem", text: failureInWords(error) });
    })
    .finally(() => clearTimeout(timer));
}

/** The Run button. If the text is not read or not expanded yet, the run starts when it is. */
export function runNow(): void {
  const reading = theory.peek();
  wanted = !reading || (reading.unexpanded === true && !reading.hasErrors);
  const asked = question.peek();
  if (wanted) readWhole();
  else if (asked) start(asked);
}

export function keepSolving(): void {
  let source: Opened | undefined;
  effect(() => {
    if (opened.value !== source) {
      source = opened.value;
      newest?.stop();
      newest = undefined;
      shownRun.value = undefined;
    }
    const asked = question.value;
    if (!asked || (!wanted && newest && questions.get(newest) === asked)) return;
    if (wanted || !newest || newest.work.files === asked.work.files || !isTypedAtLength.peek())
      untracked(() => start(asked));
  });
  effect(() => {
    const run = shownRun.value;
    if (run?.work.files === files.value && canMark.value) run.focusOn(focus.value);
  });
  const showAhead = (rows: Rows | undefined) => {
    rowsAhead.value = rows;
  };
  effect(() => shownRun.value && lookAheadOf(shownRun.value, showAhead));
}
