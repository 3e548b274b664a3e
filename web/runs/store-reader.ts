import type { ResultBatch } from "circlet";
import type { ResultStore } from "./result-store.ts";

/** Something that is derived from a store's results, and follows them as they stream in. */
export abstract class StoreReader {
  readonly #store: ResultStore;
  #batchesRead = 0;

  constructor(store: ResultStore) {
    this.#store = store;
  }

  /** Reads new results for at most this long. False if some are left. */
  catchUp(milliseconds: number): boolean {
    const deadline = performance.now() + milliseconds;
    const { batches } = this.#store;
    while (this.#batchesRead < batches.length && performance.now() < deadline)
      this.read(batches[this.#batchesRead++] as ResultBatch);
    return this.#batchesRead === batches.length;
  }

  protected abstract read(batch: ResultBatch): void;
}
