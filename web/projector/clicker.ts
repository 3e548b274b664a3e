// A presenter's clicker has two keys. They lead through the first results, and then through the steps.

import { kindOf } from "circlet";
import { useLayoutEffect } from "preact/hooks";
import { placeShown } from "../results/place-shown.ts";
import { MOST_CARDS } from "../results/result-cards.tsx";
import { neighbourOf } from "../results/result-pager.tsx";
import { chooseResult } from "../runs/choosing.ts";
import { shownRun } from "../runs/running.ts";
import { theory } from "../state/reading.ts";
import { callsShown, rival, stepIndex, tab } from "../state/view.ts";

/** Of a screen of explanations. */
const SCROLLED_SHARE = 0.8;

/** Undefined once the results are gone through. Of a long list, that is after its first ones. */
export function nextResult(by: number): (() => void) | undefined {
  const run = shownRun.value;
  const listing = run?.state.value.listing;
  if (!run || !listing) return undefined;
  const rows = listing.filtered;
  const next = neighbourOf({ index: rows, chosen: placeShown(run, listing) }, by);
  if (next === undefined || (by > 0 && rows.row(next).ordinal >= MOST_CARDS)) return undefined;
  const row = rows.row(next);
  return () => chooseResult(run, rows.result(row.id), row.witness !== undefined);
}

export const afterResults = (): "steps" | "explain" =>
  theory.value && !kindOf(theory.value).hasSteps ? "explain" : "steps";

/** False if it is for the steps to take. */
export function click(by: number): boolean {
  if (tab.peek() === "explain") {
    const panel = document.querySelector(".explain-panel");
    if (by < 0 && panel?.scrollTop === 0) tab.value = "results";
    panel?.scrollBy(0, by * SCROLLED_SHARE * panel.clientHeight);
  } else if (tab.peek() === "results") {
    const go = nextResult(by);
    if (go) go();
    // A click that comes before the results must not skip them.
    else if (by > 0 && (shownRun.peek() || theory.peek()?.hasErrors)) tab.value = afterResults();
  } else {
    const atStart = rival.peek() ? callsShown.peek() === undefined : stepIndex.peek() === 0;
    if (by > 0 || !atStart) return false;
    tab.value = "results";
  }
  return true;
}

export function useClicker(wanted: boolean): void {
  useLayoutEffect(() => {
    if (!wanted) return undefined;
    const onKey = (event: KeyboardEvent) => {
      const usesArrows = (event.target as Element).closest("input, select, [role=tree]");
      const by = { PageDown: 1, PageUp: -1, ...(!usesArrows && { ArrowRight: 1, ArrowLeft: -1 }) }[event.key];
      if (by && !(event.altKey || event.metaKey || event.ctrlKey) && click(by)) event.preventDefault();
    };
    addEventListener("keydown", onKey, true);
    return () => removeEventListener("keydown", onKey, true);
  }, [wanted]);
}
