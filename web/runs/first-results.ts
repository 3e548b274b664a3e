// What the first screen does not need waits, so that it has the connection to itself.
import { effect } from "@preact/signals";
import { theory } from "../state/reading.ts";
import { shownRun } from "./running.ts";

// A text may have errors, or no result for a long time. And the engine may never come.
const WAIT_AFTER_READING_MS = 1000;
const LONGEST_WAIT_MS = 10_000;

/** Settles once the first results are on screen, or it is clear that none will be soon. */
export const firstResults: Promise<void> = new Promise((resolve) => {
  let timer = setTimeout(resolve, LONGEST_WAIT_MS);
  const settleIn = (ms: number) => {
    clearTimeout(timer);
    timer = setTimeout(resolve, ms);
  };
  let stage: "reading" | "searching" | "shown" = "reading";
  effect(() => {
    if (stage === "shown") return;
    const state = shownRun.value?.state.value;
    if (state?.done || state?.listing?.all.rowCount) {
      stage = "shown";
      settleIn(0);
    } else if (stage === "reading" && theory.value) {
      stage = "searching";
      settleIn(WAIT_AFTER_READING_MS);
    }
  });
});
