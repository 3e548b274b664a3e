import type { Pricing } from "./pricing.ts";
import { Twins } from "./twins.ts";
import type { Price, Result } from "./types/results.ts";

const HEADER_WORDS = 3;
const NO_TWINS = new Twins();

/**
 * Results as the engine packs them. Iterate for plain objects. Where millions matter, walk the records instead:
 *
 *     for (let at = 0; at < batch.end; at = batch.next(at)) sizes.push(batch.sizeAt(at));
 */
export class ResultBatch implements Iterable<Result> {
  readonly words: Int32Array;
  readonly length: number;
  /** Empty unless the run is grouped. */
  readonly twins: Twins;
  readonly #atomNames: readonly string[];
  readonly #pricing: Pricing | undefined;

  constructor(words: Int32Array, length: number, atomNames: readonly string[], pricing?: Pricing, twins = NO_TWINS) {
    this.twins = twins;
    this.#pricing =
      pricing && (pricing.showsWeight || pricing.showsProbability || pricing.levelCount > 0) ? pricing : undefined;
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

  /** How many results the record stands for. */
  countAt(at: number): number {
    let count = 1;
    if (this.twins.isEmpty) return count;
    for (let index = this.setStart(at), end = this.atomsStart(at); index < end; index++)
      count *= this.twins.countFor(this.words[index] as number);
    for (let index = this.atomsStart(at), end = this.next(at); index < end; index++)
      count *= this.twins.countFor(~(this.words[index] as number));
    return count;
  }

  /** How many all its records stand for. */
  get total(): number {
    if (this.twins.isEmpty) return this.length;
    let total = 0;
    for (let at = 0; at < this.end; at = this.next(at)) total += this.countAt(at);
    return total;
  }

  /** The record's `weight`, `probability` and `levels`. Undefined if this run's results have none. */
  priceAt(at: number): Price | undefined {
    return this.#pricing?.priceOf(
      this.sizeAt(at),
      this.words.subarray(this.setStart(at), this.atomsStart(at)),
      this.words.subarray(this.atomsStart(at), this.next(at)),
    );
  }

  resultAt(at: number): Result {
    const atoms = this.words.subarray(this.atomsStart(at), this.next(at));
    const set = Array.from(this.words.subarray(this.setStart(at), this.atomsStart(at)));
    const isGroup = this.countAt(at) > 1;
    const atomChoices =
      isGroup &&
      atoms.some((atom) => this.twins.countFor(~atom) > 1) &&
      Array.from(atoms, (atom) =>
        this.twins
          .choicesFor(~atom)
          .map((key) => this.#atomNames[~key] as string)
          .reverse(),
      );
    const choices = isGroup && set.length > 0 && set.map((member) => this.twins.choicesFor(member));
    if (choices) choices.sort((a, b) => (a[0] as number) - (b[0] as number));
    return {
      size: this.sizeAt(at),
      set: choices ? choices.map(([first]) => first as number) : set,
      atoms: Array.from(atoms, (atom) => this.#atomNames[atom] as string),
      furtherWitness: this.isFurtherWitness(at),
      ...(choices && { choices }),
      ...(atomChoices && { atomChoices }),
      ...this.priceAt(at),
    };
  }

  *[Symbol.iterator](): Iterator<Result> {
    for (let at = 0; at < this.end; at = this.next(at)) yield this.resultAt(at);
  }
}
