import type { ResultBatch, Summary } from "circlet";
import type { Grouping } from "./grouping.ts";
import { IntList } from "./int-list.ts";
import { type Counter, counterFor, listsAllAnswerSets, type ResultStore } from "./result-store.ts";
import type { Row, Rows } from "./rows.ts";

/** A soft number, or the index of an atom. */
export type Filter = { readonly part: "set" | "atoms"; readonly key: number };

export interface ChosenId {
  readonly id: number;
  readonly asWitness: boolean;
}

/** Where a family is listed. */
interface Spot {
  readonly family: number;
  readonly shelf: number;
  readonly place: number;
}

const inListOrder = (a: Spot, b: Spot): number => a.shelf - b.shelf || a.place - b.place;

function contains(batch: ResultBatch, at: number, part: Filter["part"], key: number): boolean {
  const [from, to] =
    part === "set" ? [batch.setStart(at), batch.atomsStart(at)] : [batch.atomsStart(at), batch.next(at)];
  for (let index = from; index < to; index++) if (batch.words[index] === key) return true;
  return false;
}

/** Results in the order of the list, with the witnesses of one assignment folded into a family. */
export class RowIndex {
  readonly #store: ResultStore;
  readonly #grouping: Grouping;
  readonly #countOf: Counter;
  readonly #foldsWitnesses: boolean;
  readonly #filter: Filter | undefined;
  readonly #ids = new IntList();
  /** By family: where its results begin in #ids. They end where the next family's begin. */
  readonly #starts = new IntList();
  /** Lists of families. Sizes may come in any order, so each has a shelf; weights and levels come sorted, and share one. */
  readonly #shelves: (IntList | undefined)[] = [];
  #unfolded: readonly Spot[] = [];
  #resultsRead = 0;
  #familyIsOpen = false;
  /** What the latest family counts for, until a witness of it has passed the filter. */
  #uncounted = 0;
  #total = 0;

  /** It takes in what the store has already. */
  constructor(store: ResultStore, grouping: Grouping, summary: Summary, filter?: Filter) {
    this.#store = store;
    this.#grouping = grouping;
    this.#countOf = counterFor(summary);
    this.#foldsWitnesses = !listsAllAnswerSets(summary);
    this.#filter = filter;
    for (const batch of store.batches) this.add(batch);
  }

  add(batch: ResultBatch): void {
    const { part, key = 0 } = this.#filter ?? {};
    const wanted = part === "set" ? batch.twins.standInFor(key) : ~batch.twins.standInFor(~key);
    for (let at = 0, end = batch.end; at < end; at = batch.next(at), this.#resultsRead++) {
      if (!this.#foldsWitnesses || !batch.isFurtherWitness(at)) this.#familyIsOpen = false;
      const count = this.#countOf(batch, at);
      if (count > 0) this.#uncounted = count;
      if (part && !contains(batch, at, part, wanted)) continue;
      if (!this.#familyIsOpen) {
        const shelf = this.#shelfFor(batch.sizeAt(at));
        this.#shelves[shelf] ??= new IntList();
        this.#shelves[shelf].push(this.#starts.length);
        this.#starts.push(this.#ids.length);
        this.#familyIsOpen = true;
      }
      this.#ids.push(this.#resultsRead);
      this.#total += this.#uncounted;
      this.#uncounted = 0;
    }
  }

  /** Of the family that this result is in. */
  setUnfolded(id: number, unfolded: boolean): void {
    const spot = this.#find(id);
    if (!spot) return;
    const others = this.#unfolded.filter(({ family }) => family !== spot.family);
    this.#unfolded = unfolded ? [...others, spot].sort(inListOrder) : others;
  }

  /** The lists only grow, so a snapshot need keep no more than their lengths. */
  snapshot(choice: ChosenId | undefined): Rows {
    const [resultCount, familyCount] = [this.#ids.length, this.#starts.length];
    const lengths = Array.from(this.#shelves, (shelf) => shelf?.length ?? 0);
    const witnessCountOf = (family: number) =>
      (family + 1 < familyCount ? this.#starts.get(family + 1) : resultCount) - this.#starts.get(family);
    const ordinalOf = ({ shelf, place }: Spot) => lengths.slice(0, shelf).reduce((sum, more) => sum + more, place);
    const unfolded = this.#unfolded.filter(({ family }) => witnessCountOf(family) > 1);
    const witnessRowsOf = (spots: readonly Spot[]) =>
      spots.reduce((sum, { family }) => sum + witnessCountOf(family), 0);
    const isUnfolded = (family: number) => unfolded.some((spot) => spot.family === family);

    const rowOf = (ordinal: number, witness: number | undefined): Row => {
      let [shelf, place] = [0, ordinal];
      while (shelf < lengths.length && place >= (lengths[shelf] as number)) place -= lengths[shelf++] as number;
      const family = this.#shelves[shelf]?.get(place);
      if (family === undefined) throw new RangeError(`there is no row for family ${ordinal}`);
      const id = this.#ids.get(this.#starts.get(family) + (witness ?? 0));
      return { id, family, ordinal, witness, witnessCount: witnessCountOf(family), unfolded: isUnfolded(family) };
    };
    const row = (wanted: number): Row => {
      let ordinal = wanted;
      for (const spot of unfolded) {
        const below = ordinal - ordinalOf(spot);
        if (below <= 0) break;
        if (below <= witnessCountOf(spot.family)) return rowOf(ordinalOf(spot), below - 1);
        ordinal -= witnessCountOf(spot.family);
      }
      return rowOf(ordinal, undefined);
    };
    const placeOf = ({ id, asWitness }: ChosenId): number | undefined => {
      const spot = this.#find(id);
      if (!spot) return undefined;
      const head = ordinalOf(spot) + witnessRowsOf(unfolded.filter((other) => inListOrder(other, spot) < 0));
      return asWitness && isUnfolded(spot.family) ? head + 1 + spot.witness : head;
    };
    return {
      rowCount: familyCount + witnessRowsOf(unfolded),
      familyCount,
      total: this.#total,
      grouping: this.#grouping,
      chosen: choice && placeOf(choice),
      row,
      result: (id) => this.#store.result(id),
    };
  }

  #shelfFor(size: number): number {
    return this.#grouping === "size" ? size : 0;
  }

  #find(id: number): (Spot & { readonly witness: number }) | undefined {
    const at = this.#ids.lastUpTo(id);
    if (at < 0 || this.#ids.get(at) !== id) return undefined;
    const family = this.#starts.lastUpTo(at);
    const shelf = this.#shelfFor(this.#store.result(id).size);
    const place = (this.#shelves[shelf] as IntList).lastUpTo(family);
    return { family, shelf, place, witness: at - this.#starts.get(family) };
  }
}
