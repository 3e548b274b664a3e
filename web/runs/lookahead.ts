// While a run is slow to prove its bound, a second one looks ahead in any order.
import { effect, untracked } from "@preact/signals";
import type { ResultBatch, Summary } from "circlet";
import type { Listing } from "./listing.ts";
import { LiveRun } from "./live-run.ts";
import type { Rows } from "./rows.ts";

const QUIET_SECONDS = 1;
const MOST_AHEAD = 10_000;
const MOST_PASSED_BY = 100_000;

/** A number for each result, the same for all its witnesses. A clash only hides a row until its turn comes. */
function* fingerprintsIn(batches: readonly ResultBatch[], { roles }: Summary): Generator<number> {
  for (const batch of batches) {
    for (let at = 0; at < batch.end; at = batch.next(at)) {
      let hash = batch.atomsStart(at) - batch.setStart(at);
      for (let index = batch.setStart(at), end = batch.next(at); index < end; index++) {
        const word = batch.words[index] as number;
        if (index >= batch.atomsStart(at) && roles[word] === "vary") continue;
        hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b) + word + 1;
      }
      yield hash;
    }
  }
}

interface Waiting {
  readonly id: number;
  readonly fingerprint: number;
  readonly rank: number;
}

/** The minimal results that the second run has found and the first has yet to list, the best first. */
class Lookahead {
  readonly run: LiveRun;
  readonly #summary: Summary;
  readonly #byWeight: boolean;
  readonly #listed = new Set<number>();
  #batchesRead = { main: 0, ahead: 0 };
  #foundAhead = 0;
  #waiting: readonly Waiting[] = [];

  constructor(main: LiveRun, summary: Summary) {
    const limit = Math.min(main.state.peek().progress.count, MOST_PASSED_BY) + MOST_AHEAD;
    const { theory, group, decisions } = main;
    this.run = new LiveRun(
      main.work,
      { ...main.limits, limit, witnesses: 1, order: "any" },
      // The main run is raising the bound already.
      { theory, queries: false, group, decisions, without: ["cores"] },
    );
    // It is only a preview, and the main run reports what is wrong with the engine.
    this.run.finished.catch(() => {});
    this.#summary = summary;
    this.#byWeight = main.order === "weight";
  }

  rowsOf(main: Listing, { batches, all }: Listing): Rows {
    for (const fingerprint of fingerprintsIn(main.batches.slice(this.#batchesRead.main), this.#summary))
      this.#listed.add(fingerprint);
    const fresh = Array.from(fingerprintsIn(batches.slice(this.#batchesRead.ahead), this.#summary), (fingerprint) => {
      const { size, weight = size } = all.result(this.#foundAhead);
      return { id: this.#foundAhead++, fingerprint, rank: Number(this.#byWeight ? weight : size) };
    });
    this.#batchesRead = { main: main.batches.length, ahead: batches.length };
    const waiting = [...this.#waiting, ...fresh]
      .filter(({ fingerprint }) => !this.#listed.has(fingerprint))
      .sort((a, b) => a.rank - b.rank);
    this.#waiting = waiting;
    const chosenId = all.chosen === undefined ? undefined : all.row(all.chosen).id;
    const chosen = waiting.findIndex(({ id }) => id === chosenId);
    return {
      rowCount: waiting.length,
      familyCount: waiting.length,
      total: waiting.length,
      grouping: this.#byWeight ? "weight" : "size",
      chosen: chosen < 0 ? undefined : chosen,
      row(ordinal) {
        const { id } = waiting[ordinal] as Waiting;
        return { id, family: id, ordinal, witnessCount: 1, witness: undefined, unfolded: false };
      },
      result: all.result,
    };
  }
}

/**
 * Starts when the run first goes quiet, and is of no more use once that has listed all that was asked for. Gives what
 * ends it.
 */
export function lookAheadOf(main: LiveRun, show: (rows: Rows | undefined) => void): () => void {
  let lookahead: Lookahead | undefined;
  const stop = effect(() => {
    const { summary, listing, quietSeconds, done } = main.state.value;
    const paused = main.paused.value;
    if (
      summary &&
      !done &&
      (main.order === "size" || main.order === "weight") &&
      !main.limits.smallest &&
      quietSeconds >= QUIET_SECONDS
    )
      lookahead ??= untracked(() => new Lookahead(main, summary));
    if (!lookahead || !listing) return;
    if (done) lookahead.run.stop();
    lookahead.run.setPaused(paused);
    lookahead.run.focusOn({ chosen: listing.focus.chosen });
    const ahead = lookahead.run.state.value.listing;
    show(
      done?.status === "complete" || done?.status === "limit" ? undefined : ahead && lookahead.rowsOf(listing, ahead),
    );
  });
  return () => {
    stop();
    lookahead?.run.stop();
    show(undefined);
  };
}
