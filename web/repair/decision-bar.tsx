import { choiceInWords, signedNode, softName, type Theory } from "circlet";
import type { JSX } from "preact";
import { decisions, takeBackDecisions } from "../state/decisions.ts";
import { isPlaced } from "../state/marks.ts";
import { recentTheory } from "../state/reading.ts";
import { actionToUndo, undoStep } from "../state/work.ts";
import { focusDecisions } from "../ui/decision-choice.tsx";
import { Icon } from "../ui/icon.tsx";
import { softText, tellingPlace } from "../workspace/members.ts";
import type { PlacedDecision } from "../workspace/placing.ts";

export function decisionInWords({ choice, member, inText }: PlacedDecision, summary: Theory): string {
  if (typeof member === "number")
    return `${choiceInWords(choice as "keep" | "drop", summary)} ${tellingPlace(summary, member) ? softText(summary, member) : softName(member, summary)}`;
  return `${choice} ${inText || summary.network ? signedNode(member) : member}`;
}

export function takeBack(decision: PlacedDecision): void {
  takeBackDecisions((other) => other === decision);
  focusDecisions();
}

/** A chip for each decision. */
export function DecisionBar(): JSX.Element | null {
  const summary = recentTheory.value;
  const all = decisions.value;
  const canUndo = actionToUndo.value === "decision";
  if (!summary || (all.length === 0 && !canUndo)) return null;
  const act = (action: () => void) => () => {
    action();
    focusDecisions();
  };
  return (
    <section id="decisions" class="decisions" aria-label="Decisions" tabIndex={-1}>
      <h2>Decisions</h2>
      {all.length === 0 && <span class="hint">none</span>}
      {all.map((decision, index) => {
        const words = decisionInWords(decision, summary);
        return (
          <button
            type="button"
            key={index}
            class={`small chip ${decision.inText ? decision.choice : "dormant"}`}
            aria-label={`Take back: ${words}`}
            disabled={!isPlaced.value}
            onClick={() => takeBack(decision)}
          >
            <span>{words}</span>
            {!decision.inText && " (not in the text)"}
            <Icon name="close" />
          </button>
        );
      })}
      {canUndo && (
        <button type="button" class="small quiet" aria-label="Undo the last decision" onClick={act(undoStep)}>
          Undo
        </button>
      )}
      {all.length > 1 && (
        <button type="button" class="small quiet" onClick={act(() => takeBackDecisions(() => true))}>
          Clear all
        </button>
      )}
    </section>
  );
}
