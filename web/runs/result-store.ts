import { kindOf, type Result, type ResultBatch, type Summary, Twins } from "circlet";
import { isMemberRole } from "../workspace/members.ts";
import { IntList } from "./int-list.ts";

// A result costs this much beside its record, in the indexes that list it.
const INDEX_BYTES = 24;

/** How many results a record adds to a count. */
export type Counter = (batch: ResultBatch, at: number) => number;

/** A further witness is another minimal model, but the same correction subset. */
export const counterFor = (summary: Summary): Counter =>
  kindOf(summary).isRepair
    ? (batch, at) => (batch.isFurtherWitness(at) ? 0 : batch.countAt(at))
    : (batch, at) => batch.countAt(at);

/** In a program that minimises nothing, each answer set is an answer by itself, and no witness of the empty set. */
export const listsAllAnswerSets = ({ traits, roles, labels }: Summary): boolean =>
  traits.isProgram && !roles.some(isMemberRole) && labels.size === 0;

/** Results, kept in the engine's packed batches. Each is known by its place in the stream, which never changes. */
export class ResultStore {
  readonly batches: ResultBatch[] = [];
  readonly #firstIds: number[] = [];
  readonly #offsets = new IntList();
  /** In a grouped run, a result may stand for several. */
  twins = new Twins();
  bytes = 0;

  get count(): number {
    return this.#offsets.length;
  }

  add(batch: ResultBatch): void {
    this.twins = batch.twins;
    this.batches.push(batch);
    this.#firstIds.push(this.count);
    for (let at = 0, end = batch.end; at < end; at = batch.next(at)) this.#offsets.push(at);
    this.bytes += batch.words.byteLength + INDEX_BYTES * batch.length;
  }

  result(id: number): Result {
    return (this.batches[this.#batchOf(id)] as ResultBatch).resultAt(this.#offsets.get(id));
  }

  /** The result with just these soft numbers and atoms, both ascending, among those from the batch of `from` on. */
  find(set: readonly number[], atoms: readonly number[], from: number): number | undefined {
    const wanted = [...set, ...atoms];
    for (let index = Math.max(0, this.#batchOf(from)); index < this.batches.length; index++) {
      const batch = this.batches[index] as ResultBatch;
      for (let at = 0, id = this.#firstIds[index] as number; at < batch.end; at = batch.next(at), id++) {
        const start = batch.setStart(at);
        if (batch.atomsStart(at) - start !== set.length || batch.next(at) - start !== wanted.length) continue;
        let same = 0;
        while (same < wanted.length && batch.words[start + same] === wanted[same]) same++;
        if (same === wanted.length) return id;
      }
    }
    return undefined;
  }

  #batchOf(id: number): number {
    return this.#firstIds.findLastIndex((first) => first <= id);
  }
}
