import { kindOf } from "./kinds.ts";
import type { ResultBatch } from "./result-batch.ts";
import { Twins } from "./twins.ts";
import type { Summary, Weight } from "./types/problem.ts";
import { unitsOf } from "./weights.ts";

// GCNF groups can have any number up to 2^31.
const DENSE_NUMBERS = 2 ** 21;

/** What the results of one run have in common, as far as they have been added. Its members are soft formulas by
 * number, or in a problem without any, the minimised atoms by `~index`. */
export class Shape {
  /** How many records were added. In a grouped run, each may stand for several results. */
  records = 0;
  leastSize: number | undefined;
  /** Only where weights differ. */
  leastWeight: Weight | undefined;
  /** How many members are in some result. */
  touched = 0;
  readonly #summary: Summary;
  readonly #cheapestComesFirst: boolean;
  #twins = new Twins();
  #dense = new Uint8Array(0);
  readonly #sparse = new Set<number>();
  #common: number[] = [];

  constructor(summary: Summary, byWeight: boolean) {
    this.#summary = summary;
    this.#cheapestComesFirst = byWeight && !summary.preferences?.levelCount;
  }

  /** Every result has one of each of these. */
  get common(): (readonly number[])[] {
    return this.#common.map((member) => this.#twins.choicesFor(member));
  }

  add(batch: ResultBatch): void {
    this.#twins = batch.twins;
    const ofAtoms = kindOf(this.#summary).madeOf !== "soft";
    for (let at = 0; at < batch.end; at = batch.next(at), this.records++) {
      const words = ofAtoms ? this.#minimisedIn(batch, at) : batch.words;
      const [from, to] = ofAtoms ? [0, words.length] : [batch.setStart(at), batch.atomsStart(at)];
      for (let index = from; index < to; index++)
        if (!this.#dense[words[index] as number]) this.#touch(words[index] as number);
      if (this.records === 0) this.#common = [...words.subarray(from, to)];
      else if (this.#common.length > 0) this.#keepCommon(words, from, to);
      this.leastSize = Math.min(this.leastSize ?? Number.POSITIVE_INFINITY, batch.sizeAt(at));
      if (this.#summary.preferences?.weightsDiffer && (this.records === 0 || !this.#cheapestComesFirst))
        this.#weigh(batch.priceAt(at)?.weight as Weight);
    }
  }

  /** Ascending, as a set is. */
  #minimisedIn(batch: ResultBatch, at: number): Int32Array {
    const atoms = batch.words.subarray(batch.atomsStart(at), batch.next(at));
    return atoms
      .filter((atom) => this.#summary.roles[atom] === "minimize")
      .map((atom) => ~atom)
      .reverse();
  }

  #touch(member: number): void {
    if (member >= DENSE_NUMBERS || member < 0) {
      if (this.#sparse.has(member)) return;
      this.#sparse.add(member);
    } else {
      if (member >= this.#dense.length) {
        const larger = new Uint8Array(Math.min(2 * member + 2, DENSE_NUMBERS));
        larger.set(this.#dense);
        this.#dense = larger;
      }
      this.#dense[member] = 1;
    }
    this.touched += this.#twins.countFor(member);
  }

  // Both lists ascend.
  #keepCommon(words: Int32Array, from: number, to: number): void {
    let index = from;
    this.#common = this.#common.filter((member) => {
      while (index < to && (words[index] as number) < member) index++;
      return index < to && words[index] === member;
    });
  }

  #weigh(weight: Weight): void {
    const least = this.leastWeight;
    // Numbers are quick, and only too coarse to tell near weights apart.
    if (weight === least || Number(weight) > Number(least)) return;
    const places = this.#summary.preferences?.decimalPlaces ?? 0;
    if (least === undefined || unitsOf(weight, places) < unitsOf(least, places)) this.leastWeight = weight;
  }
}
