import type { Consequences, Finding } from "circlet";
import {
  extentInWords,
  formatCount,
  hasDecisions,
  listInWords,
  type Summary,
  settledFindings,
  softName,
} from "circlet";
import type { JSX } from "preact";
import type { LiveRun } from "../runs/live-run.ts";
import { goToConflict } from "../state/conflict-in-view.ts";
import { circlet } from "../state/engine.ts";
import { useAnswer } from "../ui/use-answer.ts";
import { inputOf } from "../workspace/files.ts";
import { softNoun } from "../workspace/members.ts";

const MOST_NAMED = 4;

/** Holds of all repairs, however few are found, since each must break up every conflict. */
function CommonConflict({ run: { work }, summary }: { run: LiveRun; summary: Summary }): JSX.Element | null {
  const { value: result } = useAnswer(
    (signal) =>
      circlet.solve(inputOf(work), { mus: true, limit: 1, queries: false, hard: work.hard, signal }).collect(),
    [work.files, work.hard.join()],
  );
  const conflict = result?.results[0]?.set;
  const read = (
    <span class="read-conflict">
      <button type="button" class="link" onClick={() => goToConflict(conflict ? { among: conflict } : {})}>
        Read {conflict ? "this" : "a"} conflict
      </button>
      .
    </span>
  );
  if (!conflict) return result ? null : read;
  const noun = softNoun(summary);
  const isNamed = conflict.length <= MOST_NAMED && conflict.every((number) => summary.labels.has(number));
  const named = isNamed
    ? listInWords(conflict.map((number) => softName(number, summary)))
    : `Some ${formatCount(conflict.length)} ${noun}s`;
  return (
    <>
      <strong>
        {conflict.length > 1
          ? `${named} cannot hold together, so every repair drops at least one of them.`
          : `One ${noun} can never hold.`}
      </strong>{" "}
      {read}
    </>
  );
}

/** The problem and its repairs at a glance, with what is proved told apart from what may yet change. */
export function ShapeSummary({
  run,
  summary,
  findings: soFar,
  proved,
}: {
  run: LiveRun;
  summary: Summary;
  findings: readonly Finding[];
  proved: Consequences | undefined;
}): JSX.Element {
  const findings = proved ? settledFindings(soFar, proved, summary) : soFar;
  const noun = softNoun(summary);
  const wordsOf = (wanted: boolean) =>
    findings.flatMap((finding) => (finding.proved === wanted ? [finding.words] : [])).join(" ");
  return (
    <section class="shape" aria-label="The shape of the repairs">
      <p class="muted">
        Each result is a repair: drop its {noun}s, and the rest can hold.
        {hasDecisions(run.decisions) && " Only those that agree with your decisions are listed."}
        {run.state.value.progress.total && ` Repairs that differ only in interchangeable ${noun}s are listed together.`}{" "}
        The problem has {extentInWords(summary, run.work.hard.length)}
      </p>
      <p class="proved">
        <span class="answer all">proved</span> <CommonConflict run={run} summary={summary} /> {wordsOf(true)}
      </p>
      {wordsOf(false) && (
        <p class="so-far">
          <span class="answer some">so far</span> {wordsOf(false)}
        </p>
      )}
    </section>
  );
}
