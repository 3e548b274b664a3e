import { extentInWords, findingsOf, formatCount, hasDecisions, type Summary } from "circlet";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { LiveRun } from "../runs/live-run.ts";
import { ShapeReader } from "../runs/shape-reader.ts";
import { goToConflict } from "../state/conflict-in-view.ts";
import { circlet } from "../state/engine.ts";
import { softNoun } from "../state/members.ts";
import { inputOf } from "../state/work.ts";
import { useAnswer } from "../ui/use-answer.ts";
import { useCatchUp } from "../ui/use-catch-up.ts";

const Standing = ({ proved }: { proved: boolean }): JSX.Element => (
  <span class={`answer ${proved ? "all" : "some"}`}>{proved ? "proved" : "so far"}</span>
);

/** Holds of all repairs, however few are found, since each must break up every conflict. */
function CommonConflict({ run: { work }, summary }: { run: LiveRun; summary: Summary }): JSX.Element {
  const { value: result } = useAnswer(
    (signal) =>
      circlet.solve(inputOf(work), { mus: true, limit: 1, queries: false, hard: work.hard, signal }).collect(),
    [work.files, work.hard.join()],
  );
  const conflict = result?.results[0]?.set;
  const read = (
    <button type="button" class="link" onClick={() => goToConflict(conflict ? { among: conflict } : {})}>
      Read {conflict ? "this" : "a"} conflict
    </button>
  );
  if (!conflict) return <li>{!result && read}</li>;
  const noun = softNoun(summary);
  return (
    <li>
      <Standing proved />
      <span>
        {conflict.length > 1
          ? `Every repair drops at least one of ${formatCount(conflict.length)} ${noun}s that cannot hold together.`
          : `Every repair drops a ${noun} that can never hold.`}{" "}
        {read}
      </span>
    </li>
  );
}

/** The problem and its repairs at a glance, with what is proved told apart from what may yet change. */
export function ShapeSummary({ run, summary }: { run: LiveRun; summary: Summary }): JSX.Element {
  const reader = useMemo(() => new ShapeReader(run, summary), []);
  const current = useCatchUp(reader);
  const findings = findingsOf(
    reader.shape,
    summary,
    { ...run.limits, order: run.order },
    current ? run.state.value.done : undefined,
  );
  return (
    <section class="shape" aria-label="The shape of the repairs">
      <p>
        {extentInWords(summary, run.work.hard.length)} A repair is a minimal correction subset: drop it, and the rest
        can hold.
        {hasDecisions(run.decisions) && " Of those that agree with the decisions:"}
      </p>
      <ul>
        {findings.map(({ topic, words, proved }) => (
          <li key={topic}>
            <Standing proved={proved} /> <span>{words}</span>
          </li>
        ))}
        <CommonConflict run={run} summary={summary} />
      </ul>
    </section>
  );
}
