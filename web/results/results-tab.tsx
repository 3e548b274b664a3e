import { hasDecisions, kindOf, type Result, type Theory } from "circlet";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { LARGEST_P } from "../lattice/layout.ts";
import { DecisionBar } from "../repair/decision-bar.tsx";
import { chooseResult, filterResults, picksIn } from "../runs/choosing.ts";
import { consequencesOf, wantsConsequences } from "../runs/consequences.ts";
import type { Focus, Listing } from "../runs/listing.ts";
import type { LiveRun } from "../runs/live-run.ts";
import type { Row, Rows } from "../runs/rows.ts";
import { rowsAhead, shownRun, stale } from "../runs/running.ts";
import { lessonSource } from "../state/course.ts";
import { memberAtCursor, useLight } from "../state/light.ts";
import { presenting } from "../state/view.ts";
import { onDemand } from "../ui/on-demand.tsx";
import { useAnswer } from "../ui/use-answer.ts";
import type { Member } from "../workspace/members.ts";
import { isMemberRole } from "../workspace/members.ts";
import { atomsSaidOnce, CommonLine } from "./common-line.tsx";
import { FilterBar } from "./filter-bar.tsx";
import { viewOf } from "./kind-views.tsx";
import { NoResults } from "./no-results.tsx";
import { placeShown, predicatesToDraw } from "./place-shown.ts";
import { MOST_CARDS, ResultCards, suitsCards } from "./result-cards.tsx";
import { ResultDetail } from "./result-detail.tsx";
import { positionInWords, ResultPager, useResultKeys } from "./result-pager.tsx";
import { rowMembers } from "./result-parts.ts";
import { RunStatus } from "./run-status.tsx";

/** Each value of the fixed atoms has a lattice of its own, and finding it goes through all rows. */
const MOST_ROWS_BESIDE_LATTICE = 500;

const QUIET = { quiet: true };
export const ResultList = onDemand(async () => (await import("./result-list.tsx")).ResultList, QUIET);
export const ShapeSummary = onDemand(async () => (await import("../repair/shape-summary.tsx")).ShapeSummary, QUIET);
export const ClashView = onDemand(async () => (await import("../repair/clash.tsx")).ClashView, QUIET);
export const ResultsAhead = onDemand(async () => (await import("./results-ahead.tsx")).ResultsAhead, QUIET);
export const Overview = onDemand(async () => (await import("./overview.tsx")).Overview, QUIET);
export const ResultPictures = onDemand(async () => (await import("./result-pictures.tsx")).ResultPictures, QUIET);
const ClosedWorld = onDemand(async () => (await import("./closed-world.tsx")).ClosedWorld, QUIET);
const ResultLattice = onDemand(async () => (await import("./result-lattice.tsx")).ResultLattice, QUIET);

const TotalLine = onDemand(async () => (await import("./total-line.tsx")).TotalLine, QUIET);

/** A list that ends sooner is its own total. */
const SECONDS_BEFORE_TOTAL = 0.5;

function wantsTotal({ state }: LiveRun): boolean {
  const { done, progress } = state.value;
  return done ? done.status !== "complete" : progress.seconds > SECONDS_BEFORE_TOTAL;
}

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

/** The lattice says of each subset whether it is a result, so it needs them all. A lesson has a lattice of its own. */
function suitsLattice(run: LiveRun, { all }: Listing): boolean {
  const { theory, work, decisions } = run;
  if (!run.hasAll || hasDecisions(decisions) || !kindOf(theory).hasFormulas || lessonSource.value) return false;
  if (run.group && !kindOf(theory).isRepair) return false;
  const size = (theory.counts?.softNumbers ?? 0) - work.hard.length + theory.roles.filter(isMemberRole).length;
  return size > 1 && size <= LARGEST_P && all.rowCount <= MOST_ROWS_BESIDE_LATTICE;
}

function RunResults({ run, theory, listing }: { run: LiveRun; theory: Theory; listing: Listing }): JSX.Element {
  const { progress, done } = run.state.value;
  const { filtered: rows, findings, focus } = listing;
  const ahead = rowsAhead.value?.rowCount && focus.filter === undefined ? rowsAhead.value : undefined;
  const predicates = predicatesToDraw(theory);
  const pictured = predicates.length > 0;
  const { Picture, Board, Beside } = viewOf(theory);
  const asCards = suitsCards(listing.all);
  const place = placeShown(run, listing);
  const listed = useShown(rows, place, focus);
  const chosenAhead = useShown(ahead, rows.chosen === undefined ? ahead?.chosen : undefined, focus);
  const shown = chosenAhead ?? listed;
  const leftOut = useMemo(() => atomsSaidOnce(listing.common, theory, asCards), [listing.common, asCards]);
  const chooseAmong = (some: Rows) => (row: Row) => chooseResult(run, some.result(row.id), row.witness !== undefined);
  const tree = {
    index: rows,
    theory,
    leftOut,
    chosen: chosenAhead ? undefined : place,
    onChoose: chooseAmong(rows),
    onUnfold: (id: number, unfolded: boolean) => run.setUnfolded(id, unfolded),
  };
  useResultKeys(tree);
  const wanted = !Board && wantsConsequences(run) && !stale.value;
  const { value: proved } = useAnswer((signal) => consequencesOf(run, wanted, signal), [wanted]);
  // A result that chose itself must not flash in the editor at each key.
  const lit = !stale.value && (chosenAhead !== undefined || rows.chosen !== undefined) && shown;
  useLight(lit ? { members: rowMembers(lit.row, lit.result, theory), tone: "choice" } : undefined);
  const filterBy = (member: Member | undefined) => filterResults(run, member);

  if (done?.status === "complete" && progress.count === 0 && hasDecisions(run.decisions))
    return <ClashView run={run} summary={theory} />;
  if (done && progress.count === 0 && !ahead) return <NoResults done={done} summary={theory} />;

  const pictureOf = (at: number) => {
    const result = at === place && listed ? listed.result : rows.result(rows.row(at).id);
    if (Picture) return <Picture work={run.work} summary={theory} names={result.atoms} />;
    const position = positionInWords(rows, at, run.hasAll);
    return <ResultPictures run={run} predicates={predicates} result={result} position={position} />;
  };
  const onCard = asCards && !chosenAhead;
  const detail = shown && !stale.value && !presenting && (
    <ResultDetail
      {...shown}
      run={run}
      onCard={onCard}
      onPick={(picks) => chooseResult(run, shown.result, shown.row.witness !== undefined, picks)}
    />
  );
  const look = `${asCards ? "as-cards" : "as-rows"} ${pictured ? "pictured" : ""} ${Picture ? "of-network" : ""}`;
  return (
    <>
      {findings && !Board && <ShapeSummary run={run} summary={theory} findings={findings} proved={proved} />}
      {proved && !Board && !kindOf(theory).isRepair && !run.hasAll && (
        <ClosedWorld found={proved} theory={theory} briefly />
      )}
      <div class={`results ${look} ${stale.value ? "stale" : ""}`}>
        {!asCards && pictured && place !== undefined && (
          <section class="result-pictures" aria-label="Pictures">
            <ResultPager {...tree} chosen={place} position={positionInWords(rows, place, run.hasAll)} />
            {pictureOf(place)}
          </section>
        )}
        <div class="results-main">
          <CommonLine names={leftOut} total={listing.all.total} summary={theory} final={run.hasAll} />
          <FilterBar
            summary={theory}
            filter={focus.filter}
            offer={stale.value || asCards ? undefined : memberAtCursor.value}
            twins={listing.twins}
            matches={rows.total}
            onFilter={filterBy}
          />
          {!asCards && <ResultList key={focus.filter} {...tree} />}
          {asCards && rows.rowCount > 0 && (
            <ResultCards {...tree} pictureOf={pictured || Picture ? pictureOf : undefined} detail={onCard && detail} />
          )}
          {ahead && <ResultsAhead ahead={ahead} order={run.order} theory={theory} onChoose={chooseAmong(ahead)} />}
          {!onCard && detail}
        </div>
        {!asCards && Picture && place !== undefined && pictureOf(place)}
        {Beside ? (
          <Beside run={run} />
        ) : suitsLattice(run, listing) ? (
          <aside class="beside" aria-label="Beside the results">
            <ResultLattice run={run} all={listing.all} chosen={listed?.result} />
          </aside>
        ) : (
          listing.all.familyCount > MOST_CARDS &&
          !(presenting && pictured) && <Overview run={run} listing={listing} onFilter={filterBy} />
        )}
      </div>
    </>
  );
}

function BoardOf({ run, listing }: { run: LiveRun; listing: Listing | undefined }): JSX.Element | null {
  const { Board } = viewOf(run.theory);
  const shown = useShown(listing?.filtered, listing && placeShown(run, listing), listing?.focus ?? {});
  return Board ? <Board run={run} chosen={shown?.result} /> : null;
}

export function ResultsTab(): JSX.Element {
  const run = shownRun.value;
  const listing = run?.state.value.listing;
  return (
    <>
      <RunStatus run={run} />
      {run && !stale.value && wantsTotal(run) && <TotalLine run={run} />}
      <DecisionBar />
      {run && <BoardOf run={run} listing={listing} />}
      {run && listing && <RunResults key={run} run={run} theory={run.theory} listing={listing} />}
    </>
  );
}
