import type { Result, Theory } from "circlet";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import { ResultList } from "../results/result-list.tsx";
import { chooseResult } from "../runs/choosing.ts";
import { LiveRun } from "../runs/live-run.ts";
import type { Row } from "../runs/rows.ts";
import { runInWords } from "../runs/run-words.ts";
import { shownRun, stale } from "../runs/running.ts";
import { wantConflict, wantedConflict } from "../state/conflict-in-view.ts";
import { failureInWords } from "../state/engine.ts";
import { useLight } from "../state/light.ts";
import { capitalised, repairWordsOf } from "../ui/repair-words.ts";
import { SoftFormulas } from "../ui/soft-formulas.tsx";
import type { Work } from "../workspace/files.ts";
import { softNoun } from "../workspace/members.ts";
import { HittingPicture } from "./hitting-picture.tsx";

const MOST_CONFLICTS = 100_000;

interface ColumnProps {
  title: string;
  hint: string;
  run: LiveRun;
  theory: Theory;
  onChoose(result: Result, row: Row): void;
}

export function Column({ title, hint, run, theory, onChoose }: ColumnProps): JSX.Element {
  const { summary, listing, done } = run.state.value;
  const rows = listing?.all;
  const asConflicts = useMemo((): Theory => ({ ...theory, kind: "mus" }), [theory]);
  return (
    <section aria-label={title}>
      <h3>{title}</h3>
      <p class="hint">{hint}</p>
      {rows && (
        <ResultList
          index={rows}
          theory={summary?.kind === "mus" || summary?.kind === "conflict-set" ? asConflicts : theory}
          label={title}
          chosen={rows.chosen}
          onChoose={(row) => onChoose(rows.result(row.id), row)}
          onUnfold={(id, unfolded) => run.setUnfolded(id, unfolded)}
        />
      )}
      <p class="hint">
        {runInWords(run)}{" "}
        {!done && (
          <button type="button" class="small" onClick={() => run.stop()}>
            Stop
          </button>
        )}
      </p>
    </section>
  );
}

/** The conflicts, with the one that is being read as the chosen row. */
export function useConflicts(
  work: Work,
  theory: Theory,
  among: readonly number[] | undefined,
): { run: LiveRun | undefined; failure: string } {
  const [run, setRun] = useState<LiveRun | undefined>(undefined);
  const [failure, setFailure] = useState("");
  useLayoutEffect(() => {
    const started = new LiveRun(
      work,
      { order: "size", limit: MOST_CONFLICTS },
      { theory, mus: true, conflictSets: work.membersAsSoft === true, queries: false },
    );
    started.finished.catch((error) => setFailure(failureInWords(error)));
    setRun(started);
    return () => started.stop();
  }, [work]);
  useLayoutEffect(() => run?.focusOn({ chosen: among && { members: among, asWitness: false } }), [run, among]);
  return { run, failure };
}

export function Conflicts({ work, theory }: { work: Work; theory: Theory }): JSX.Element {
  const { run: muses, failure } = useConflicts(work, theory, wantedConflict.value.among);
  const fixes = stale.value ? undefined : shownRun.value;
  // Until a repair is clicked here, the editor's light belongs to the conflict that is being read.
  const [spelledOut, setSpelledOut] = useState<readonly number[] | undefined>(undefined);
  useLight(spelledOut && { members: spelledOut, tone: "choice" });
  const chooseFix = (result: Result, row: Row) => {
    if (fixes) chooseResult(fixes, result, row.witness !== undefined);
    setSpelledOut(result.choices?.flat() ?? result.set);
  };
  const chooseConflict = ({ set }: Result) => {
    setSpelledOut(undefined);
    wantConflict({ among: set });
  };
  const { weighted, levelCount = 0 } = theory.preferences ?? {};
  const noun = softNoun(theory);
  const words = repairWordsOf(theory);
  const title = `${capitalised(words.many)} and ${words.conflict}s`;
  const preferences = weighted ? `Weights${levelCount > 0 ? " and priorities" : ""}` : levelCount > 0 && "Priorities";
  return (
    <section class="card" aria-label={title}>
      <h2>{title}</h2>
      <p>
        {theory.circuit
          ? "A conflict set is a set of gates that cannot all work, given what was measured."
          : `A conflict (a minimal unsatisfiable subset) is a set of soft ${noun}s that cannot all hold.`}{" "}
        Every {words.one} {words.drops} at least one {noun} of every {words.conflict}. Choose a row to read it in full.
      </p>
      {preferences && (
        <p class="hint">{preferences} do not apply to conflicts: the list of conflicts is the same without them.</p>
      )}
      <div class="side-by-side">
        {fixes ? (
          <Column
            title={capitalised(words.many)}
            hint={words.isEnough}
            run={fixes}
            theory={theory}
            onChoose={chooseFix}
          />
        ) : (
          <p class="hint">Press Run for the {words.many}.</p>
        )}
        {muses && (
          <Column
            title={`${capitalised(words.conflict)}s`}
            hint={words.clashes}
            run={muses}
            theory={theory}
            onChoose={chooseConflict}
          />
        )}
      </div>
      {spelledOut && <SoftFormulas numbers={spelledOut} theory={theory} label="The chosen row" />}
      {muses && <HittingPicture conflicts={muses} theory={theory} />}
      {failure && (
        <p class="hint problem" role="alert">
          {failure}
        </p>
      )}
    </section>
  );
}
