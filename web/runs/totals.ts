// The total of the shown run. A decision diagram works it out in a worker of its own, while the list streams.
import { effect } from "@preact/signals";
import { kindOf, type Total } from "circlet";
import { circlet } from "../state/engine.ts";
import { inputOf } from "../workspace/files.ts";
import type { LiveRun } from "./live-run.ts";
import { shownRun } from "./running.ts";

const MOST_SECONDS = 120;

const totals = new WeakMap<LiveRun, Promise<Partial<Total>>>();

async function count(run: LiveRun): Promise<Partial<Total>> {
  const controller = new AbortController();
  const timer = setTimeout(() => controller.abort(), 1000 * (run.limits.timeLimit || MOST_SECONDS));
  const stopWatching = effect(() => {
    const { done } = run.state.value;
    const isMoot = done?.status === "complete" && !run.theory.tree;
    if (shownRun.value !== run || done?.status === "interrupted" || isMoot) controller.abort();
  });
  const { work, limits, decisions, order } = run;
  try {
    return await circlet.totalByDiagram(inputOf(work), {
      ...limits,
      ...decisions,
      // The status line counts a repair, or a group, once whatever its witnesses are.
      ...((run.group || kindOf(run.theory).isRepair) && { witnesses: 1 }),
      order,
      hard: work.hard,
      signal: controller.signal,
    });
  } catch {
    // The list goes on without it, and reports any fault of the input or the engine itself.
    return {};
  } finally {
    clearTimeout(timer);
    stopWatching();
  }
}

/** Empty where the diagram does not apply or does not fit, or the run was stopped first. */
export function totalOf(run: LiveRun): Promise<Partial<Total>> {
  if (!totals.has(run)) totals.set(run, count(run));
  return totals.get(run) as Promise<Partial<Total>>;
}
