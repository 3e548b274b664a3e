import { type Done, kindOf, type Summary } from "circlet";
import type { JSX } from "preact";
import { tab } from "../state/view.ts";

export function NoResults({ done, summary }: { done: Done; summary: Summary }): JSX.Element | null {
  if (done.status !== "complete" || done.sizeLimited || done.weightLimited || !kindOf(summary).hasFormulas) return null;
  if (summary.kind === "explanation")
    return (
      <p class="empty">
        Whatever is assumed, it is inconsistent or leaves something unexplained. Under Explain, try a guess to see
        which.
      </p>
    );
  return (
    <div class="empty">
      <p>
        This is an answer, and not an error:{" "}
        {summary.traits.isProgram
          ? "no set of atoms both keeps the rules and is derived by them."
          : "some of the lines cannot be true together."}
      </p>
      <button
        type="button"
        onClick={() => {
          tab.value = "explain";
        }}
      >
        Show the {summary.traits.hasLines ? "lines" : "rules"} that conflict
      </button>
    </div>
  );
}
