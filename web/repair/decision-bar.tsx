import { type Summary, signedNode } from "circlet";
import type { JSX } from "preact";
import type { PlacedDecision } from "../state/decision-members.ts";
import { canUndoDecision, decisions, setDecisions, undoDecision } from "../state/decisions.ts";
import { recentTheory } from "../state/reading.ts";
import { focusDecisions } from "../ui/decision-choice.tsx";
import { Icon } from "../ui/icon.tsx";
import { softTitle } from "../workspace/members.ts";

export function decisionInWords({ choice, member, signature, inText }: PlacedDecision, summary: Summary): string {
  if (typeof member === "string") return `${choice} ${signedNode(member)}`;
  return `${choice} ${inText ? softTitle(summary, member) : signature}`;
}

export function takeBack(decision: PlacedDecision): void {
  setDecisions(decisions.peek().filter((other) => other !== decision));
  focusDecisions();
}

/** A chip for each decision. */
export function DecisionBar(): JSX.Element | null {
  const summary = recentTheory.value;
  const all = decisions.value;
  if (!summary || (all.length === 0 && !canUndoDecision.value)) return null;
  const act = (action: () => void) => () => {
    action();
    focusDecisions();
  };
  return (
    <section id="decisions" class="decisions" aria-label="Decisions" tabIndex={-1}>
      <h2>Decisions</h2>
      {all.length === 0 && <span class="hint">none</span>}
      {all.map((decision) => {
        const words = decisionInWords(decision, summary);
        return (
          <button
            type="button"
            key={words}
            class={`small chip ${decision.inText ? decision.choice : "dormant"}`}
            aria-label={`Take back: ${words}`}
            onClick={() => takeBack(decision)}
          >
            <span>{words}</span>
            {!decision.inText && " (not in the text)"}
            <Icon name="close" />
          </button>
        );
      })}
      {canUndoDecision.value && (
        <button type="button" class="small quiet" aria-label="Undo the last decision" onClick={act(undoDecision)}>
          Undo
        </button>
      )}
      {all.length > 1 && (
        <button type="button" class="small quiet" onClick={act(() => setDecisions([]))}>
          Clear all
        </button>
      )}
    </section>
  );
}
