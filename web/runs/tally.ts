import type { ResultBatch } from "circlet";
import type { Counter } from "./result-store.ts";
import type { Filter } from "./row-index.ts";

export interface Ranked extends Filter {
  readonly count: number;
}

// GCNF groups can have any number up to 2^31.
const DENSE_KEYS = 2 ** 21;

/** How many results have each size, and each soft formula or atom. Interchangeable formulas count as one. */
export class Tally {
  readonly #part: Filter["part"];
  #dense = new Float64Array(0);
  readonly #sparse = new Map<number, number>();
  readonly #countOf: Counter;
  readonly countsBySize: number[] = [];

  constructor(part: Filter["part"], countOf: Counter) {
    this.#countOf = countOf;
    this.#part = part;
  }

  /** The most frequent of those that occur in fewer than `below` results. */
  top(most: number, below = Number.POSITIVE_INFINITY, isWanted = (_key: number) => true): Ranked[] {
    const ranked: Ranked[] = [];
    const consider = (count: number, key: number) => {
      if (count >= below || count <= (ranked[most - 1]?.count ?? 0) || !isWanted(key)) return;
      ranked.splice(ranked.findLastIndex((entry) => entry.count >= count) + 1, 0, { part: this.#part, key, count });
      ranked.length = Math.min(ranked.length, most);
    };
    this.#dense.forEach(consider);
    this.#sparse.forEach(consider);
    return ranked;
  }

  add(batch: ResultBatch): void {
    const { words } = batch;
    const sets = this.#part === "set";
    for (let at = 0, end = batch.end; at < end; at = batch.next(at)) {
      const count = this.#countOf(batch, at);
      const size = batch.sizeAt(at);
      while (this.countsBySize.length <= size) this.countsBySize.push(0);
      (this.countsBySize[size] as number) += count;
      const to = sets ? batch.atomsStart(at) : batch.next(at);
      for (let index = sets ? batch.setStart(at) : batch.atomsStart(at); index < to; index++) {
        const key = words[index] as number;
        if (key < this.#dense.length) (this.#dense[key] as number) += count;
        else this.#countNew(key, count);
      }
    }
  }

  #countNew(key: number, count: number): void {
    if (key >= DENSE_KEYS) {
      this.#sparse.set(key, (this.#sparse.get(key) ?? 0) + count);
      return;
    }
    const larger = new Float64Array(Math.min(2 * key + 2, DENSE_KEYS));
    larger.set(this.#dense);
    larger[key] = count;
    this.#dense = larger;
  }
}
