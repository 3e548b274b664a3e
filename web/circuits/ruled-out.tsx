// What a measurement did to the diagnoses.
import { braces, combinationsOf, formatCount, softName } from "circlet";
import type { JSX } from "preact";
import { useMemo, useRef } from "preact/hooks";
import type { LiveRun } from "../runs/live-run.ts";
import { latestAction } from "../state/work.ts";

const MOST_COMPARED = 20_000;
const MOST_NAMED = 6;

/** Undefined unless the list is finished, and short enough. */
function diagnosesOf(run: LiveRun): Set<string> | undefined {
  const { listing, done } = run.state.value;
  if (done?.status !== "complete" || !listing || listing.all.total > MOST_COMPARED) return undefined;
  const sets = listing.batches
    .flatMap((batch) => [...batch])
    .flatMap(({ set, choices }) => (choices ? [...combinationsOf(choices)] : [set]));
  return new Set(sets.map((set) => braces(set.toSorted((a, b) => a - b).map((gate) => softName(gate, run.theory)))));
}

export function RuledOut({ run }: { run: LiveRun }): JSX.Element | null {
  const runs = useRef<{ before?: LiveRun | undefined; now: LiveRun }>({ now: run });
  if (runs.current.now !== run) {
    const isMeasured =
      latestAction.peek() === "measurement" && runs.current.now.limits.smallest === run.limits.smallest;
    runs.current = {
      before: isMeasured && runs.current.now.work.files !== run.work.files ? runs.current.now : undefined,
      now: run,
    };
  }
  const earlier = runs.current.before;
  const before = useMemo(() => earlier && diagnosesOf(earlier), [earlier]);
  const now = useMemo(() => before && diagnosesOf(run), [before, run, run.state.value.done]);
  if (!before || !now || before.has("{}")) return null;
  const gone = [...before].filter((set) => !now.has(set));
  const fresh = now.size - (before.size - gone.length);
  return (
    <p class="ruled-out">
      {gone.length === 0
        ? "That ruled out no diagnosis"
        : `That ruled out ${formatCount(gone.length)} of ${formatCount(before.size)}: `}
      {gone.slice(0, MOST_NAMED).map((set, at) => (
        <span key={set}>
          {at > 0 && ", "}
          <s>{set}</s>
        </span>
      ))}
      {gone.length > MOST_NAMED && ", …"}.
      {fresh > 0 &&
        ` ${formatCount(fresh)} of those below ${fresh === 1 ? "is" : "are"} new: a diagnosis that fails can come back with a further gate.`}
    </p>
  );
}
