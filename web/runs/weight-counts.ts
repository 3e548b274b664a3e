import { type ResultBatch, unitsOf, type Weight } from "circlet";
import type { Counter } from "./result-store.ts";

// Every result may have a weight of its own, and the bins are made anew at each redraw.
const MOST_CELLS = 2000;

/** Weights are in units of the last decimal place. Bin `i` begins at `start + i * width`. */
export interface Histogram {
  readonly start: bigint;
  readonly width: bigint;
  readonly counts: readonly number[];
}

/** 1, 2, 5, 10, 20, … times `unit`: the first that `fits`. */
export function roundStep(unit: bigint, fits: (step: bigint) => boolean): bigint {
  for (let power = unit; ; power *= 10n) {
    const step = [power, 2n * power, 5n * power].find(fits);
    if (step) return step;
  }
}

/** How many results have each weight. They need not ascend: with priorities, they do not. */
export class WeightCounts {
  readonly #places: number;
  /** By weight divided by #cellWidth, which is a power of ten. */
  #cells = new Map<bigint, number>();
  #cellWidth = 1n;
  readonly #countOf: Counter;

  constructor(places: number, countOf: Counter) {
    this.#countOf = countOf;
    this.#places = places;
  }

  /** With bins of a round width. Undefined before the first result. */
  histogram(mostBins: number): Histogram | undefined {
    if (this.#cells.size === 0) return undefined;
    const weights = Array.from(this.#cells.keys(), (cell) => cell * this.#cellWidth).sort((a, b) => Number(a - b));
    const [least, most] = [weights[0], weights.at(-1)] as [bigint, bigint];
    const width = roundStep(this.#cellWidth, (step) => most / step - least / step < mostBins);
    const start = least - (least % width);
    const counts = new Array<number>(Number((most - start) / width) + 1).fill(0);
    for (const [cell, count] of this.#cells)
      (counts[Number((cell * this.#cellWidth - start) / width)] as number) += count;
    return { start, width, counts };
  }

  add(batch: ResultBatch): void {
    let weight: Weight = "0";
    let streak = 0;
    for (let at = 0, end = batch.end; at < end; streak += this.#countOf(batch, at), at = batch.next(at)) {
      if (streak > 0 && batch.isFurtherWitness(at)) continue;
      const next = batch.priceAt(at)?.weight as Weight;
      if (next === weight) continue;
      this.#count(weight, streak);
      weight = next;
      streak = 0;
    }
    this.#count(weight, streak);
  }

  #count(weight: Weight, count: number): void {
    if (count === 0) return;
    const cell = unitsOf(weight, this.#places) / this.#cellWidth;
    this.#cells.set(cell, (this.#cells.get(cell) ?? 0) + count);
    while (this.#cells.size > MOST_CELLS) this.#coarsen();
  }

  #coarsen(): void {
    const coarser = new Map<bigint, number>();
    for (const [cell, count] of this.#cells) coarser.set(cell / 10n, (coarser.get(cell / 10n) ?? 0) + count);
    this.#cells = coarser;
    this.#cellWidth *= 10n;
  }
}
