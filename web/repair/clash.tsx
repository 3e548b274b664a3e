import { type Clash, clashInWords, type Theory } from "circlet";
import type { JSX } from "preact";
import type { LiveRun } from "../runs/live-run.ts";
import { stale } from "../runs/running.ts";
import { goToConflict } from "../state/conflict-in-view.ts";
import { decisions } from "../state/decisions.ts";
import { circlet } from "../state/engine.ts";
import { useAnswer } from "../ui/use-answer.ts";
import { inputOf } from "../workspace/files.ts";
import type { PlacedDecision } from "../workspace/placing.ts";
import { decisionInWords, takeBack } from "./decision-bar.tsx";

const isBlamed = ({ choice, member, inText }: PlacedDecision, clash: Clash): boolean =>
  inText &&
  clash[choice].some((blamed) => blamed === member || (typeof blamed === "string" && blamed.slice(1) === member));

/** Why the decisions leave no result, and the ways out. */
export function ClashView({ run, summary }: { run: LiveRun; summary: Theory }): JSX.Element | null {
  const { value: clash, failure } = useAnswer(
    (signal) => circlet.clash(inputOf(run.work), run.decisions, { signal, hard: run.work.hard }),
    [run],
  );
  if (clash === undefined) return <p class="empty">{failure ?? "Finding out which decisions clash…"}</p>;
  if (clash === null) return <p class="empty">The decisions allow results, but only beyond the limits.</p>;
  const conflicting = clash.drop.length === 0 && clash.keep.length > 0 && !summary.preferences?.levelCount;
  return (
    <section class="empty clash" aria-label="Why nothing is left">
      <p>{clashInWords(clash, summary)}</p>
      {!stale.value && (
        <div class="toolbar">
          {decisions.value
            .filter((decision) => isBlamed(decision, clash))
            .map((decision) => (
              <button type="button" key={decision} onClick={() => takeBack(decision)}>
                Take back “{decisionInWords(decision, summary)}”
              </button>
            ))}
          {conflicting && (
            <button type="button" onClick={() => goToConflict({ among: clash.keep })}>
              Read their conflict
            </button>
          )}
        </div>
      )}
    </section>
  );
}
