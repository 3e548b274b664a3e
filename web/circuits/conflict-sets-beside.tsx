import { braces, softName } from "circlet";
import type { JSX } from "preact";
import type { LiveRun } from "../runs/live-run.ts";
import { goToConflict } from "../state/conflict-in-view.ts";
import { circlet } from "../state/engine.ts";
import { useAnswer } from "../ui/use-answer.ts";
import { inputOf } from "../workspace/files.ts";

const MOST_SETS = 6;
const MOST_GATES = 10;
const SECONDS = 3;

/** The first few conflict sets, beside the diagnoses. */
export function ConflictSetsBeside({ run: { work, theory } }: { run: LiveRun }): JSX.Element {
  const { value: found, failure } = useAnswer(
    (signal) =>
      circlet.solve(inputOf(work), { conflictSets: true, limit: MOST_SETS + 1, timeLimit: SECONDS, signal }).collect(),
    [work],
  );
  const spelled = (set: readonly number[]) =>
    braces([
      ...set.slice(0, MOST_GATES).map((number) => softName(number, theory)),
      ...(set.length > MOST_GATES ? [`… ${set.length - MOST_GATES} more`] : []),
    ]);
  return (
    <aside class="beside conflict-sets" aria-label="Conflict sets" aria-busy={!found && !failure}>
      <h2>Conflict sets</h2>
      <p class="hint">
        The gates of one set cannot all work, so every diagnosis has a gate of each.
        {Boolean(found?.count) && " Click one to see why."}
      </p>
      <ul>
        {found?.results.slice(0, MOST_SETS).map(({ set }) => (
          <li key={set}>
            <button type="button" class="link" onClick={() => goToConflict({ among: set })}>
              {spelled(set)}
            </button>
          </li>
        ))}
      </ul>
      <p class="hint">
        {failure ??
          (!found
            ? "Looking…"
            : found.status !== "complete"
              ? "There may be more: see Explain."
              : found.count > 0
                ? "These are all."
                : "There is none.")}
      </p>
    </aside>
  );
}
