import { formatCount, type Theory } from "circlet";
import type { JSX } from "preact";
import { runNow } from "../runs/running.ts";
import { expanding, stopExpanding } from "../state/reading.ts";

/** Says why nothing is solved, explained or stepped through, and offers the way on. */
export function Unexpanded({ theory }: { theory: Theory }): JSX.Element {
  const size = formatCount(theory.expansionSize ?? 0);
  return (
    <p class="hint offer unexpanded">
      {expanding.value
        ? `Expanding the theory to its ${size} mentions of atoms…`
        : `Written out, this theory mentions atoms ${size} times: too many to solve as you type. Run expands and solves it.`}{" "}
      <button type="button" class="small" onClick={expanding.value ? stopExpanding : runNow}>
        {expanding.value ? "Stop" : "Expand and run"}
      </button>
    </p>
  );
}
