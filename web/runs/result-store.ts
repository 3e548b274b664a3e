import { type Result, type ResultBatch, Twins } from "circlet";
import type { Grouping } from "./grouping.ts";
import { IntList } from "./int-list.ts";

// A result costs this much beside its record, in the indexes that list it.
const INDEX_BYTES = 24;

/** Results, kept in the engine's packed batches. Each is known by its place in the stream. */
export class ResultStore {
  readonly batches: ResultBatch[] = [];
  readonly #firstIds: number[] = [];
  readonly #offsets = new IntList();
  readonly countsBySize: number[] = [];
  /** Set before the first result. By weight or by levels, they arrive group after group. */
  grouping: Grouping = "size";
  /** In a grouped run, a result may stand for several. The counts by size are of those. */
  twins = new Twins();
  bytes = 0;

  get count(): number {
    return this.#offsets.length;
  }

  add(batch: ResultBatch): void {
    this.twins = batch.twins;
    this.batches.push(batch);
    this.#firstIds.push(this.count);
    for (let at = 0, end = batch.end; at < end; at = batch.next(at)) {
      this.#offsets.push(at);
      const size = batch.sizeAt(at);
      while (this.countsBySize.length <= size) this.countsBySize.push(0);
      (this.countsBySize[size] as number) += batch.countAt(at);
    }
    this.bytes += batch.words.byteLength + INDEX_BYTES * batch.length;
  }

  result(id: number): Result {
    const index = this.#firstIds.findLastIndex((first) => first <= id);
    return (this.batches[index] as ResultBatch).resultAt(this.#offsets.get(id));
  }
}
