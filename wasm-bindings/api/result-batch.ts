import type { Pricing } from "./pricing.ts";
import type { Result } from "./types/results.ts";

const HEADER_WORDS = 3;

/**
 * Results as the engine packs them. Iterate for plain objects. Where millions matter, walk the records instead:
 *
 *     for (let at = 0; at < batch.end; at = batch.next(at)) sizes.push(batch.sizeAt(at));
 */
export class ResultBatch implements Iterable<Result> {
  readonly words: Int32Array;
  readonly length: number;
  readonly #atomNames: readonly string[];
  readonly #pricing: Pricing | undefined;

  constructor(words: Int32Array, length: number, atomNames: readonly string[], pricing?: Pricing) {
    this.#pricing = pricing && (pricing.showsWeight || pricing.levelCount > 0) ? pricing : undefined;
    this.words = words;
    this.length = length;
    this.#atomNames = atomNames;
  }

  get end(): number {
    return this.words.length;
  }

  sizeAt(at: number): number {
    return (this.words[at] as number) >> 1;
  }

  isFurtherWitness(at: number): boolean {
    return ((this.words[at] as number) & 1) === 1;
  }

  /** The record's soft numbers are `words[setStart(at), atomsStart(at))`. */
  setStart(at: number): number {
    return at + HEADER_WORDS;
  }

  /** The indexes of its atoms are `words[atomsStart(at), next(at))`. */
  atomsStart(at: number): number {
    return at + HEADER_WORDS + (this.words[at + 1] as number);
  }

  next(at: number): number {
    return this.atomsStart(at) + (this.words[at + 2] as number);
  }

  /** The record's `weight` and `levels`. Undefined if this run's results have neither. */
  priceAt(at: number): Pick<Result, "weight" | "levels"> | undefined {
    return this.#pricing?.priceOf(
      this.sizeAt(at),
      this.words.subarray(this.setStart(at), this.atomsStart(at)),
      this.words.subarray(this.atomsStart(at), this.next(at)),
    );
  }

  resultAt(at: number): Result {
    const atoms = this.words.subarray(this.atomsStart(at), this.next(at));
    return {
      size: this.sizeAt(at),
      set: Array.from(this.words.subarray(this.setStart(at), this.atomsStart(at))),
      atoms: Array.from(atoms, (atom) => this.#atomNames[atom] as string),
      furtherWitness: this.isFurtherWitness(at),
      ...this.priceAt(at),
    };
  }

  *[Symbol.iterator](): Iterator<Result> {
    for (let at = 0; at < this.end; at = this.next(at)) yield this.resultAt(at);
  }
}
