import type { ResultBatch } from "circlet";

/** The atoms that are true in every result. Once there are none, further results cost nothing. */
export class CommonAtoms {
  readonly #atomNames: readonly (string | undefined)[];
  /** By atom: for how many results, from the first, it has been true. */
  readonly #streaks: Int32Array;
  #size = 0;
  #total = 0;
  #latest: { readonly size: number; readonly names: ReadonlySet<string> } = { size: 0, names: new Set() };

  /** An atom without a name is passed over. */
  constructor(atomNames: readonly (string | undefined)[]) {
    this.#atomNames = atomNames;
    this.#streaks = new Int32Array(atomNames.length);
  }

  /** Empty for a single result, which has nothing to share with another. */
  get names(): ReadonlySet<string> {
    // The set only ever shrinks, so its size tells whether it has changed.
    if (this.#total > 1 && this.#latest.size !== this.#size) {
      const names = this.#atomNames.flatMap((name, atom) => (name && this.#streaks[atom] === this.#total ? name : []));
      this.#latest = { size: this.#size, names: new Set(names) };
    }
    return this.#latest.names;
  }

  add(batch: ResultBatch): void {
    const { words } = batch;
    let before = this.#total;
    for (let at = 0; at < batch.end && (before === 0 || this.#size > 0); at = batch.next(at), before++) {
      this.#size = 0;
      for (let index = batch.atomsStart(at), end = batch.next(at); index < end; index++) {
        const atom = words[index] as number;
        if (this.#streaks[atom] !== before) continue;
        this.#streaks[atom] = before + 1;
        this.#size++;
      }
    }
    this.#total += batch.length;
  }
}
