import type { Summary, Theory } from "circlet";
import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { ResultList } from "../results/result-list.tsx";
import { LiveRun } from "../runs/live-run.ts";
import { RowIndex } from "../runs/row-index.ts";
import { runInWords } from "../runs/run-words.ts";
import { shownRun, stale } from "../runs/running.ts";
import { wantConflict } from "../state/conflict-in-view.ts";
import { failureInWords } from "../state/engine.ts";
import { useLight } from "../state/light.ts";
import { SoftFormulas } from "../ui/soft-formulas.tsx";
import { useCatchUp } from "../ui/use-catch-up.ts";
import type { Work } from "../workspace/files.ts";

const MOST_CONFLICTS = 100_000;

interface Chosen {
  readonly run: LiveRun;
  readonly row: number;
  readonly set: readonly number[];
}

interface ColumnProps {
  title: string;
  hint: string;
  run: LiveRun;
  theory: Theory;
  chosen: Chosen | undefined;
  onChoose(chosen: Chosen): void;
}

function Column({ title, hint, run, theory, chosen, onChoose }: ColumnProps): JSX.Element {
  const { done } = run.state.value;
  const index = useMemo(() => new RowIndex(run.store), [run]);
  useCatchUp(index);
  const asConflicts = useMemo((): Summary => ({ ...theory, kind: "mus" }), [theory]);
  const membersOfRow = (row: number) => {
    const { set, choices } = run.store.result(index.row(row).id);
    return choices?.flat() ?? set;
  };
  const choose = (row: number) => onChoose({ run, row, set: membersOfRow(row) });
  return (
    <section aria-label={title}>
      <h3>{title}</h3>
      <p class="hint">{hint}</p>
      <ResultList
        index={index}
        store={run.store}
        summary={run.state.value.summary?.kind === "mus" ? asConflicts : theory}
        label={title}
        chosen={chosen?.run === run ? chosen.row : undefined}
        onChoose={choose}
      />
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

export function Conflicts({ work, theory }: { work: Work; theory: Theory }): JSX.Element {
  const [muses] = useState(
    () => new LiveRun(work, { order: "size", limit: MOST_CONFLICTS }, { mus: true, queries: false }),
  );
  const [failure, setFailure] = useState("");
  const [chosen, setChosen] = useState<Chosen | undefined>(undefined);
  useEffect(() => {
    muses.finished.catch((error) => setFailure(failureInWords(error)));
    return () => muses.stop();
  }, []);
  const chosenFix = chosen?.run === muses ? undefined : chosen;
  useLight(chosenFix && { members: chosenFix.set, tone: "choice" });
  const choose = (next: Chosen) => {
    setChosen(next);
    if (next.run === muses) wantConflict({ among: next.set });
  };
  const fixes = stale.value ? undefined : shownRun.value;
  const { weighted, levelCount = 0 } = theory.preferences ?? {};
  const preferences = weighted ? `Weights${levelCount > 0 ? " and priorities" : ""}` : levelCount > 0 && "Priorities";
  const shared = { theory, chosen, onChoose: choose };
  return (
    <section class="card" aria-label="Repairs and conflicts">
      <h2>Repairs and conflicts</h2>
      <p>Every repair drops at least one member of every conflict. Choose a row to read its formulas.</p>
      {preferences && (
        <p class="hint">{preferences} do not apply to conflicts: the list of conflicts is the same without them.</p>
      )}
      <div class="side-by-side">
        {fixes ? (
          <Column title="Repairs" hint="Drop these, and the rest can hold." run={fixes} {...shared} />
        ) : (
          <p class="hint">Press Run for the repairs.</p>
        )}
        <Column title="Conflicts" hint="These cannot hold together." run={muses} {...shared} />
      </div>
      {chosenFix && <SoftFormulas numbers={chosenFix.set} theory={theory} label="The chosen row" />}
      {failure && (
        <p class="hint problem" role="alert">
          {failure}
        </p>
      )}
    </section>
  );
}
