import type { Result } from "circlet";
import { hasDecisions, type Summary } from "circlet";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { drawablePredicates } from "../grids/tables.ts";
import { ClashView } from "../repair/clash.tsx";
import { DecisionBar } from "../repair/decision-bar.tsx";
import { ShapeSummary } from "../repair/shape-summary.tsx";
import { chooseResult, filterResults, picksIn } from "../runs/choosing.ts";
import type { Focus, Listing } from "../runs/listing.ts";
import type { LiveRun } from "../runs/live-run.ts";
import type { Row, Rows } from "../runs/rows.ts";
import { rowsAhead, shownRun, stale } from "../runs/running.ts";
import { memberAtCursor } from "../state/light.ts";
import type { Member } from "../workspace/members.ts";
import { CommonLine } from "./common-line.tsx";
import { FilterBar } from "./filter-bar.tsx";
import { viewOf } from "./kind-views.tsx";
import { NoResults } from "./no-results.tsx";
import { Overview } from "./overview.tsx";
import { ResultDetail } from "./result-detail.tsx";
import { ResultList } from "./result-list.tsx";
import { positionInWords, ResultPager } from "./result-pager.tsx";
import { ResultPictures } from "./result-pictures.tsx";
import { ResultsAhead } from "./results-ahead.tsx";
import { RunStatus } from "./run-status.tsx";

interface Shown {
  readonly row: Row;
  readonly result: Result;
}

/** A row with its result, in which the user's picks stand for interchangeable formulas. */
function useShown(rows: Rows | undefined, place: number | undefined, { chosen }: Focus): Shown | undefined {
  const row = place === undefined ? undefined : rows?.row(place);
  const plain = row && rows?.result(row.id);
  const result = plain && { ...plain, set: picksIn(plain, chosen) };
  // Snapshots follow each other several times a second, and what is drawn from the result must not start again.
  const same = useMemo(() => result, [JSON.stringify(result)]);
  return row && same && { row, result: same };
}

function RunResults({ run, summary, listing }: { run: LiveRun; summary: Summary; listing: Listing }): JSX.Element {
  const { progress, done } = run.state.value;
  const { filtered: rows, findings, focus } = listing;
  const ahead = rowsAhead.value?.rowCount && focus.filter === undefined ? rowsAhead.value : undefined;
  const predicates = useMemo(() => drawablePredicates(summary), []);
  const pictured = predicates.length > 0;
  const { Picture } = viewOf(summary);
  // With something to draw or to apply, the first row chooses itself.
  const place = rows.chosen ?? ((pictured || findings || Picture) && rows.rowCount > 0 ? 0 : undefined);
  const listed = useShown(rows, place, focus);
  const chosenAhead = useShown(ahead, rows.chosen === undefined ? ahead?.chosen : undefined, focus);
  const detail = chosenAhead ?? listed;
  const position = place === undefined ? "" : positionInWords(rows, place, run.hasAll);
  const chooseAmong = (some: Rows) => (row: Row) => chooseResult(run, some.result(row.id), row.witness !== undefined);
  const unfold = (id: number, unfolded: boolean) => run.setUnfolded(id, unfolded);
  const filterBy = (member: Member | undefined) => filterResults(run, member);

  if (done?.status === "complete" && progress.count === 0 && hasDecisions(run.decisions))
    return <ClashView run={run} summary={summary} />;
  if (done && progress.count === 0 && !ahead) return <NoResults done={done} summary={summary} />;
  return (
    <>
      {findings && <ShapeSummary run={run} summary={summary} findings={findings} />}
      <div class={`results ${pictured ? "pictured" : ""} ${Picture ? "of-network" : ""} ${stale.value ? "stale" : ""}`}>
        {pictured && listed && place !== undefined && (
          <section class="result-pictures" aria-label="Pictures">
            <ResultPager
              index={rows}
              place={place}
              position={position}
              onChoose={chooseAmong(rows)}
              onUnfold={unfold}
            />
            <ResultPictures
              run={run}
              summary={summary}
              predicates={predicates}
              result={listed.result}
              position={position}
            />
          </section>
        )}
        <div class="results-main">
          <CommonLine listing={listing} summary={summary} final={run.hasAll} />
          <FilterBar
            summary={summary}
            filter={focus.filter}
            offer={stale.value ? undefined : memberAtCursor.value}
            twins={listing.twins}
            matches={rows.total}
            onFilter={filterBy}
          />
          {(rows.rowCount > 0 || !ahead) && (
            <ResultList
              key={focus.filter}
              index={rows}
              summary={summary}
              lines={pictured ? 2 : 1}
              leftOut={listing.common}
              chosen={chosenAhead ? undefined : place}
              onChoose={chooseAmong(rows)}
              onUnfold={unfold}
            />
          )}
          {ahead && <ResultsAhead ahead={ahead} order={run.order} summary={summary} onChoose={chooseAmong(ahead)} />}
          {detail && !stale.value && (
            <ResultDetail
              {...detail}
              summary={summary}
              lit={chosenAhead !== undefined || rows.chosen !== undefined}
              onPick={(picks) => chooseResult(run, detail.result, detail.row.witness !== undefined, picks)}
            />
          )}
        </div>
        {Picture && detail && <Picture work={run.work} summary={summary} names={detail.result.atoms} />}
        {progress.count > 0 && <Overview run={run} summary={summary} listing={listing} onFilter={filterBy} />}
      </div>
    </>
  );
}

export function ResultsTab(): JSX.Element {
  const run = shownRun.value;
  const { summary, listing } = run?.state.value ?? {};
  return (
    <>
      <RunStatus run={run} />
      <DecisionBar />
      {run && summary && listing && <RunResults key={run} run={run} summary={summary} listing={listing} />}
    </>
  );
}
