import type { ResultBatch } from "circlet";
import type { ResultStore } from "./result-store.ts";
import { StoreReader } from "./store-reader.ts";

/** The atoms that are true in every result. Once there are none, further results cost nothing. */
export class CommonAtoms extends StoreReader {
  readonly #atomNames: readonly string[];
  /** By atom: for how many results, from the first, it has been true. */
  readonly #streaks: Int32Array;
  #size = 0;
  #names: ReadonlySet<string> = new Set();
  /** How many results the atoms are common to. */
  total = 0;

  constructor(store: ResultStore, atomNames: readonly string[]) {
    super(store);
    this.#atomNames = atomNames;
    this.#streaks = new Int32Array(atomNames.length);
  }

  /** Empty for a single result, which has nothing to share with another. */
  get names(): ReadonlySet<string> {
    // The set only ever shrinks, so its size tells whether it has changed.
    if (this.total > 1 && this.#names.size !== this.#size)
      this.#names = new Set(this.#atomNames.filter((_, atom) => this.#streaks[atom] === this.total));
    return this.#names;
  }

  protected read(batch: ResultBatch): void {
    const { words } = batch;
    let before = this.total;
    for (let at = 0; at < batch.end && (before === 0 || this.#size > 0); at = batch.next(at), before++) {
      this.#size = 0;
      for (let index = batch.atomsStart(at), end = batch.next(at); index < end; index++) {
        const atom = words[index] as number;
        if (this.#streaks[atom] !== before) continue;
        this.#streaks[atom] = before + 1;
        this.#size++;
      }
    }
    this.total += batch.length;
  }
}
