import { type Done, kindOf, type Summary } from "circlet";
import type { JSX } from "preact";
import { tab } from "../state/view.ts";

export function NoResults({ done, summary }: { done: Done; summary: Summary }): JSX.Element | null {
  if (done.status !== "complete" || done.sizeLimited || done.weightLimited || !kindOf(summary).hasFormulas) return null;
  return (
    <div class="empty">
      <p>This is an answer, and not an error: some of the lines cannot be true together.</p>
      <button
        type="button"
        onClick={() => {
          tab.value = "explain";
        }}
      >
        Show the lines that conflict
      </button>
    </div>
  );
}
