// While a run is slow to prove its bound, a second one looks ahead in any order.
import { effect } from "@preact/signals";
import type { ResultBatch, Summary } from "circlet";
import { LiveRun } from "./live-run.ts";
import type { ResultStore } from "./result-store.ts";
import type { Row, Rows } from "./row-index.ts";
import { StoreReader } from "./store-reader.ts";

const QUIET_SECONDS = 1;
const MOST_AHEAD = 10_000;
const MOST_PASSED_BY = 100_000;

/** A number for each result, the same for all its witnesses. A clash only hides a row until its turn comes. */
class Fingerprints extends StoreReader {
  readonly #roles: Summary["roles"];
  readonly #visit: (fingerprint: number) => void;

  constructor(store: ResultStore, { roles }: Summary, visit: (fingerprint: number) => void) {
    super(store);
    this.#roles = roles;
    this.#visit = visit;
  }

  protected read(batch: ResultBatch): void {
    for (let at = 0; at < batch.end; at = batch.next(at)) {
      let hash = batch.atomsStart(at) - batch.setStart(at);
      for (let index = batch.setStart(at), end = batch.next(at); index < end; index++) {
        const word = batch.words[index] as number;
        if (index >= batch.atomsStart(at) && this.#roles[word] === "vary") continue;
        hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b) + word + 1;
      }
      this.#visit(hash);
    }
  }
}

interface Waiting {
  readonly id: number;
  readonly fingerprint: number;
  readonly rank: number;
}

/** The minimal results that the second run has found and the first has yet to list, the best first. */
export class Lookahead implements Rows {
  readonly run: LiveRun;
  readonly #readers: readonly Fingerprints[];
  readonly #listed = new Set<number>();
  #waiting: Waiting[] = [];

  constructor(main: LiveRun, summary: Summary) {
    const limit = Math.min(main.store.count, MOST_PASSED_BY) + MOST_AHEAD;
    const { group, decisions } = main;
    this.run = new LiveRun(
      main.work,
      { ...main.limits, limit, witnesses: 1, order: "any" },
      { queries: false, group, decisions },
    );
    // It is only a preview, and the main run reports what is wrong with the engine.
    this.run.finished.catch(() => {});
    const byWeight = main.order === "weight";
    let id = 0;
    const wait = (fingerprint: number) => {
      const { size, weight = size } = this.run.store.result(id);
      this.#waiting.push({ id: id++, fingerprint, rank: Number(byWeight ? weight : size) });
    };
    this.#readers = [
      new Fingerprints(main.store, summary, (fingerprint) => this.#listed.add(fingerprint)),
      new Fingerprints(this.run.store, summary, wait),
    ];
    effect(() => {
      if (main.state.value.done) this.run.stop();
    });
    effect(() => this.run.setPaused(main.paused.value));
  }

  /** Reads new results for about this long. False if some are left. */
  catchUp(milliseconds: number): boolean {
    const current = this.#readers.every((reader) => reader.catchUp(milliseconds));
    this.#waiting = this.#waiting.filter(({ fingerprint }) => !this.#listed.has(fingerprint));
    this.#waiting.sort((a, b) => a.rank - b.rank);
    return current;
  }

  get rowCount(): number {
    return this.#waiting.length;
  }

  row(index: number): Row {
    const { id } = this.#waiting[index] as Waiting;
    return { id, family: id, ordinal: index, witnessCount: 1, witness: undefined };
  }

  /** Undefined once the main run has listed it. */
  placeOf(id: number): number | undefined {
    const place = this.#waiting.findIndex((waiting) => waiting.id === id);
    return place < 0 ? undefined : place;
  }
}

const lookaheads = new WeakMap<LiveRun, Lookahead>();

/** Starts it when the run first goes quiet. It is of no more use once the run has listed all that was asked for. */
export function lookaheadOf(main: LiveRun): Lookahead | undefined {
  const { summary, quietSeconds, done } = main.state.value;
  if (done?.status === "complete" || done?.status === "limit") return undefined;
  if (summary && !done && main.order !== "any" && quietSeconds >= QUIET_SECONDS && !lookaheads.has(main))
    lookaheads.set(main, new Lookahead(main, summary));
  return lookaheads.get(main);
}
