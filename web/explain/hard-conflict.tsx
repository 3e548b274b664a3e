import { kindOf, type Theory } from "circlet";
import type { JSX } from "preact";
import { goToConflict } from "../state/conflict-in-view.ts";
import { circlet } from "../state/engine.ts";
import { useLight } from "../state/light.ts";
import { useAnswer } from "../ui/use-answer.ts";
import type { Work } from "../workspace/files.ts";
import { inputOf } from "../workspace/files.ts";
import { StatementList } from "./statement-list.tsx";

/** Shown only for a theory with no models. */
export function HardConflict({ work, theory }: { work: Work; theory: Theory }): JSX.Element | null {
  const { value: statements } = useAnswer(
    (signal) => circlet.conflict(inputOf(work), { signal, hard: work.hard }),
    [work],
  );
  useLight(statements ? { statements, tone: "conflict" } : undefined);
  if (!statements) return null;
  const noun = theory.traits.hasLines ? "line" : "condition";
  return (
    <section class="card" aria-label="Why there are no models">
      <h2>Why there are no models</h2>
      <p>
        {statements.length === 1
          ? `This ${noun} can never be true.`
          : `These ${noun}s cannot all be true. Without any one of them, the others can.`}
      </p>
      <StatementList statements={statements} theory={theory} />
      {!kindOf(theory).isRepair && theory.traits.hasConflicts && (
        <button type="button" class="small" onClick={() => goToConflict({})}>
          Read it step by step
        </button>
      )}
    </section>
  );
}
