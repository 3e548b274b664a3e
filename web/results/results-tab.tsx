import { hasDecisions, type Summary } from "circlet";
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { drawablePredicates } from "../grids/tables.ts";
import { StrategyPicture } from "../networks/strategy-picture.tsx";
import { ClashView } from "../repair/clash.tsx";
import { DecisionBar } from "../repair/decision-bar.tsx";
import { ShapeSummary } from "../repair/shape-summary.tsx";
import { CommonAtoms } from "../runs/common-atoms.ts";
import type { LiveRun } from "../runs/live-run.ts";
import { lookaheadOf } from "../runs/lookahead.ts";
import type { ResultStore } from "../runs/result-store.ts";
import { RowIndex } from "../runs/row-index.ts";
import { shownRun, stale } from "../runs/running.ts";
import { memberAtCursor } from "../state/light.ts";
import { useCatchUp } from "../ui/use-catch-up.ts";
import { atomIndex, type Member } from "../workspace/members.ts";
import { CommonLine } from "./common-line.tsx";
import { FilterBar } from "./filter-bar.tsx";
import { NoResults } from "./no-results.tsx";
import { Overview } from "./overview.tsx";
import { ResultDetail } from "./result-detail.tsx";
import { ResultList } from "./result-list.tsx";
import { positionInWords, ResultPager } from "./result-pager.tsx";
import { ResultPictures } from "./result-pictures.tsx";
import { ResultsAhead } from "./results-ahead.tsx";
import { RunStatus } from "./run-status.tsx";

function RunResults({ run, summary }: { run: LiveRun; summary: Summary }): JSX.Element {
  const { progress, done } = run.state.value;
  const [filter, setFilter] = useState<Member | undefined>(undefined);
  const [chosen, setChosen] = useState<{ readonly index: RowIndex; readonly row: number } | undefined>(undefined);
  const index = useMemo(() => {
    if (filter === undefined) return new RowIndex(run.store);
    return new RowIndex(
      run.store,
      typeof filter === "number"
        ? { part: "set", key: run.store.twins.standInFor(filter) }
        : { part: "atoms", key: atomIndex(summary, filter) ?? -1 },
    );
  }, [filter]);
  const indexed = useCatchUp(index);
  // A strategy's nodes are things to do, and each strategy is read whole.
  const common = useMemo(() => new CommonAtoms(run.store, summary.kind === "strategy" ? [] : summary.atoms), []);
  const compared = useCatchUp(common);
  const complete = run.hasAll;
  const lookahead = lookaheadOf(run);
  useCatchUp(lookahead ?? index);
  const ahead = lookahead?.rowCount && filter === undefined ? lookahead : undefined;
  const [idAhead, setIdAhead] = useState<number | undefined>(undefined);
  const rowAhead = idAhead === undefined ? undefined : ahead?.placeOf(idAhead);
  const predicates = useMemo(() => drawablePredicates(summary), []);
  const pictured = predicates.length > 0;
  const ofNetwork = summary.kind === "strategy";
  const repairing =
    summary.kind === "mcs" && progress.count > 0 && run.store.result(0).set.length + run.store.count > 1;
  const picked = chosen?.index === index && chosen.row < index.rowCount ? chosen.row : undefined;
  // With something to draw or to apply, the first row chooses itself.
  const row = picked ?? ((pictured || repairing || ofNetwork) && index.rowCount > 0 ? 0 : undefined);
  const choose = (next: number) => {
    setChosen({ index, row: next });
    setIdAhead(undefined);
  };
  const position = row === undefined ? "" : positionInWords(index, row, complete && indexed);
  const detail =
    ahead && rowAhead !== undefined
      ? { row: ahead.row(rowAhead), store: ahead.run.store, lit: true }
      : row !== undefined && { row: index.row(row), store: run.store, lit: picked !== undefined };
  const [pick, setPick] = useState<{ store: ResultStore; id: number; set: readonly number[] } | undefined>(undefined);
  const pickedSet = detail && pick?.store === detail.store && pick.id === detail.row.id ? pick.set : undefined;

  if (done?.status === "complete" && progress.count === 0 && hasDecisions(run.decisions))
    return <ClashView run={run} summary={summary} />;
  if (done && progress.count === 0 && !ahead) return <NoResults done={done} summary={summary} />;
  return (
    <>
      {repairing && <ShapeSummary run={run} summary={summary} />}
      <div
        class={`results ${pictured ? "pictured" : ""} ${ofNetwork ? "of-network" : ""} ${stale.value ? "stale" : ""}`}
      >
        {pictured && row !== undefined && (
          <section class="result-pictures" aria-label="Pictures">
            <ResultPager index={index} place={row} position={position} onChoose={choose} />
            <ResultPictures
              run={run}
              summary={summary}
              predicates={predicates}
              id={index.row(row).id}
              picked={rowAhead === undefined ? pickedSet : undefined}
              position={position}
            />
          </section>
        )}
        <div class="results-main">
          <CommonLine common={common} summary={summary} final={complete && compared} />
          <FilterBar
            summary={summary}
            filter={filter}
            offer={memberAtCursor.value}
            twins={run.store.twins}
            matches={indexed ? index.matchTotal : undefined}
            onFilter={setFilter}
          />
          {(index.rowCount > 0 || !ahead) && (
            <ResultList
              key={filter}
              index={index}
              store={run.store}
              summary={summary}
              lines={pictured ? 2 : 1}
              leftOut={common.names}
              chosen={rowAhead === undefined ? row : undefined}
              onChoose={choose}
            />
          )}
          {ahead && (
            <ResultsAhead
              ahead={ahead}
              order={run.order}
              summary={summary}
              chosen={rowAhead}
              onChoose={(next) => setIdAhead(ahead.row(next).id)}
            />
          )}
          {detail && !stale.value && (
            <ResultDetail
              {...detail}
              summary={summary}
              picked={pickedSet}
              onPick={(set) => setPick({ store: detail.store, id: detail.row.id, set })}
            />
          )}
        </div>
        {ofNetwork && detail && (
          <StrategyPicture work={run.work} summary={summary} clamps={detail.store.result(detail.row.id).atoms} />
        )}
        {progress.count > 0 && <Overview run={run} summary={summary} filter={filter} onFilter={setFilter} />}
      </div>
    </>
  );
}

export function ResultsTab(): JSX.Element {
  const run = shownRun.value;
  const summary = run?.state.value.summary;
  return (
    <>
      <RunStatus run={run} />
      <DecisionBar />
      {run && summary && <RunResults key={run} run={run} summary={summary} />}
    </>
  );
}
