import type { ResultBatch } from "circlet";
import { IntList } from "./int-list.ts";
import type { ResultStore } from "./result-store.ts";
import { StoreReader } from "./store-reader.ts";

/** A soft number, or the index of an atom. */
export type Filter = { readonly part: "set" | "atoms"; readonly key: number };

export interface Row {
  /** The result's id in the store. */
  readonly id: number;
  /** Stands for the assignment of P and R that this row belongs to. */
  readonly family: number;
  /** Its family's place among the families, as they are listed. */
  readonly ordinal: number;
  readonly witnessCount: number;
  /** Undefined for the family's own row. */
  readonly witness: number | undefined;
}

/** What a list shows. Only rows with several witnesses need the folding. */
export interface Rows {
  readonly rowCount: number;
  row(index: number): Row;
  isUnfolded?(family: number): boolean;
  toggle?(row: number): void;
}

function contains(batch: ResultBatch, at: number, { part, key }: Filter): boolean {
  const [from, to] =
    part === "set" ? [batch.setStart(at), batch.atomsStart(at)] : [batch.atomsStart(at), batch.next(at)];
  for (let index = from; index < to; index++) if (batch.words[index] === key) return true;
  return false;
}

/** The rows of the list: results in their order, with the witnesses of one assignment folded into a family. */
export class RowIndex extends StoreReader implements Rows {
  readonly #filter: Filter | undefined;
  readonly #bySize: boolean;
  readonly #ids = new IntList();
  /** By family: where its results begin in #ids. They end where the next family's begin. */
  readonly #starts = new IntList();
  /** Lists of families. Sizes may come in any order, so each has a shelf; weights and levels come sorted, and share one. */
  readonly #shelves: (IntList | undefined)[] = [];
  #unfolded: { readonly family: number; readonly shelf: number; readonly place: number }[] = [];
  #resultsRead = 0;
  #familyIsOpen = false;
  /** How many results the matches stand for. */
  matchTotal = 0;

  constructor(store: ResultStore, filter?: Filter) {
    super(store);
    this.#filter = filter;
    this.#bySize = store.grouping === "size";
  }

  get matchCount(): number {
    return this.#ids.length;
  }

  get familyCount(): number {
    return this.#starts.length;
  }

  get rowCount(): number {
    return this.#unfolded.reduce((sum, { family }) => sum + this.#witnessCount(family), this.#starts.length);
  }

  isUnfolded(family: number): boolean {
    return this.#unfolded.some((entry) => entry.family === family);
  }

  toggle(row: number): void {
    const { shelf, place } = this.#locate(row);
    const family = (this.#shelves[shelf] as IntList).get(place);
    if (this.isUnfolded(family)) this.#unfolded = this.#unfolded.filter((entry) => entry.family !== family);
    else
      this.#unfolded = [...this.#unfolded, { family, shelf, place }].sort(
        (a, b) => a.shelf - b.shelf || a.place - b.place,
      );
  }

  row(index: number): Row {
    const { shelf, place, witness } = this.#locate(index);
    const family = (this.#shelves[shelf] as IntList).get(place);
    const id = this.#ids.get(this.#starts.get(family) + (witness ?? 0));
    return {
      id,
      family,
      ordinal: this.#shelves.slice(0, shelf).reduce((sum, families) => sum + (families?.length ?? 0), place),
      witness,
      witnessCount: this.#witnessCount(family),
    };
  }

  protected read(batch: ResultBatch): void {
    for (let at = 0, end = batch.end; at < end; at = batch.next(at), this.#resultsRead++) {
      if (!batch.isFurtherWitness(at)) this.#familyIsOpen = false;
      if (this.#filter && !contains(batch, at, this.#filter)) continue;
      if (!this.#familyIsOpen) {
        const shelf = this.#bySize ? batch.sizeAt(at) : 0;
        this.#shelves[shelf] ??= new IntList();
        this.#shelves[shelf].push(this.#starts.length);
        this.#starts.push(this.#ids.length);
        this.#familyIsOpen = true;
      }
      this.#ids.push(this.#resultsRead);
      this.matchTotal += batch.countAt(at);
    }
  }

  #witnessCount(family: number): number {
    return (
      (family + 1 < this.#starts.length ? this.#starts.get(family + 1) : this.#ids.length) - this.#starts.get(family)
    );
  }

  #locate(row: number): { shelf: number; place: number; witness: number | undefined } {
    let place = row;
    for (let shelf = 0; shelf < this.#shelves.length; shelf++) {
      for (const entry of this.#unfolded) {
        if (entry.shelf !== shelf || place <= entry.place) continue;
        const witnesses = this.#witnessCount(entry.family);
        if (place <= entry.place + witnesses) return { shelf, place: entry.place, witness: place - entry.place - 1 };
        place -= witnesses;
      }
      const length = this.#shelves[shelf]?.length ?? 0;
      if (place < length) return { shelf, place, witness: undefined };
      place -= length;
    }
    throw new RangeError(`there is no row ${row}`);
  }
}
