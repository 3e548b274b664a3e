import { kindOf, type Theory } from "circlet";
import type { JSX } from "preact";
import { ClosedWorld } from "../results/closed-world.tsx";
import { circlet } from "../state/engine.ts";
import { useAnswer } from "../ui/use-answer.ts";
import { inputOf, type Work } from "../workspace/files.ts";

export function Consequences({ work, theory }: { work: Work; theory: Theory }): JSX.Element | null {
  const { value: found, failure } = useAnswer(
    (signal) => circlet.consequences(inputOf(work), { signal, hard: work.hard }),
    [work],
  );
  if (found && !found.hasResults) return null;
  const ofModels = kindOf(theory).madeOf === "atoms";
  const title = ofModels ? "The closed world" : "In all, and in none";
  return (
    <section class="card" aria-label={title}>
      <h2>{title}</h2>
      {found ? <ClosedWorld found={found} theory={theory} /> : <p class="muted">{failure ?? "Working…"}</p>}
      {ofModels && !theory.traits.isProgram && (
        <p class="hint">
          What is false in every minimal model may be assumed false: that is the generalised closed-world assumption.
          All other atoms stay open.
        </p>
      )}
    </section>
  );
}
