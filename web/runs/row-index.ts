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
  readonly firstOfSize: boolean;
}

function contains(batch: ResultBatch, at: number, { part, key }: Filter): boolean {
  const [from, to] =
    part === "set" ? [batch.setStart(at), batch.atomsStart(at)] : [batch.atomsStart(at), batch.next(at)];
  for (let index = from; index < to; index++) if (batch.words[index] === key) return true;
  return false;
}

/** The rows of the list: results by size, with the witnesses of one assignment folded into a family. */
export class RowIndex extends StoreReader {
  readonly #filter: Filter | undefined;
  readonly #ids = new IntList();
  /** By family: where its results begin in #ids. They end where the next family's begin. */
  readonly #starts = new IntList();
  /** By size: its families. */
  readonly #groups: (IntList | undefined)[] = [];
  #unfolded: { readonly family: number; readonly size: number; readonly place: number }[] = [];
  #resultsRead = 0;
  #familyIsOpen = false;

  constructor(store: ResultStore, filter?: Filter) {
    super(store);
    this.#filter = filter;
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
    const { size, place } = this.#locate(row);
    const family = (this.#groups[size] as IntList).get(place);
    if (this.isUnfolded(family)) this.#unfolded = this.#unfolded.filter((entry) => entry.family !== family);
    else
      this.#unfolded = [...this.#unfolded, { family, size, place }].sort(
        (a, b) => a.size - b.size || a.place - b.place,
      );
  }

  row(index: number): Row {
    const { size, place, witness } = this.#locate(index);
    const family = (this.#groups[size] as IntList).get(place);
    const id = this.#ids.get(this.#starts.get(family) + (witness ?? 0));
    return {
      id,
      family,
      ordinal: this.#groups.slice(0, size).reduce((sum, group) => sum + (group?.length ?? 0), place),
      witness,
      witnessCount: this.#witnessCount(family),
      firstOfSize: place === 0 && witness === undefined,
    };
  }

  protected read(batch: ResultBatch): void {
    for (let at = 0, end = batch.end; at < end; at = batch.next(at), this.#resultsRead++) {
      if (!batch.isFurtherWitness(at)) this.#familyIsOpen = false;
      if (this.#filter && !contains(batch, at, this.#filter)) continue;
      if (!this.#familyIsOpen) {
        const size = batch.sizeAt(at);
        this.#groups[size] ??= new IntList();
        this.#groups[size].push(this.#starts.length);
        this.#starts.push(this.#ids.length);
        this.#familyIsOpen = true;
      }
      this.#ids.push(this.#resultsRead);
    }
  }

  #witnessCount(family: number): number {
    return (
      (family + 1 < this.#starts.length ? this.#starts.get(family + 1) : this.#ids.length) - this.#starts.get(family)
    );
  }

  #locate(row: number): { size: number; place: number; witness: number | undefined } {
    let place = row;
    for (let size = 0; size < this.#groups.length; size++) {
      for (const entry of this.#unfolded) {
        if (entry.size !== size || place <= entry.place) continue;
        const witnesses = this.#witnessCount(entry.family);
        if (place <= entry.place + witnesses) return { size, place: entry.place, witness: place - entry.place - 1 };
        place -= witnesses;
      }
      const length = this.#groups[size]?.length ?? 0;
      if (place < length) return { size, place, witness: undefined };
      place -= length;
    }
    throw new RangeError(`there is no row ${row}`);
  }
}
