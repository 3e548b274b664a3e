// The plot by weight, laid out in bins: bin `i` reaches from `i` to `i + 1`. So the drawing never meets a long weight.
import { formatCount, weightOfUnits } from "circlet";
import { type Histogram, roundStep } from "../runs/weight-counts.ts";

/** In characters. */
const AXIS_LENGTH = 26;
const LONGEST_LABEL = 8;
const MOST_TICKS = 6;
const FEWEST_BINS = 4;

export interface WeightBar {
  readonly bin: number;
  readonly count: number;
  /** Whether every result of these weights is found. */
  readonly whole: boolean;
  readonly words: string;
}

export interface WeightChart {
  readonly bars: readonly WeightBar[];
  readonly domain: readonly [number, number];
  readonly ticks: ReadonlyMap<number, string>;
  /** From where results may be missing. Undefined if that is nowhere in the picture. */
  readonly openFrom: number | undefined;
  /** What the bars and the labels stand for, unless that is plain. */
  readonly scaleWords: string;
}

/** The ticks stand at round weights. Long ones are given by how far they are above the first bin. */
function axisOf(
  { start, width, counts }: Histogram,
  places: number,
): { ticks: Map<number, string>; relative: boolean } {
  const end = start + BigInt(counts.length) * width - (width === 1n ? 1n : 0n);
  const lengthOf = (units: bigint) =>
    Math.max(weightOfUnits(units, places).length, weightOfUnits(units + width, places).length);
  const relative = lengthOf(end) > LONGEST_LABEL && lengthOf(end - start) < LONGEST_LABEL;
  const base = relative ? start : 0n;
  const rounded = !relative && lengthOf(end) > LONGEST_LABEL;
  const labelOf = (units: bigint) => {
    const weight = weightOfUnits(units - base, places);
    if (rounded && units > 0n) return Number(weight).toExponential().replace("+", "");
    return relative ? `+${weight}` : weight;
  };
  const ticksAt = (step: bigint) => {
    const ticks = new Map<number, string>();
    for (let units = start + ((step - ((start - base) % step)) % step); units <= end; units += step)
      ticks.set(Number(((units - start) * 100n) / width) / 100 + (width === 1n ? 0.5 : 0), labelOf(units));
    return ticks;
  };
  const fits = (step: bigint) => {
    if (step < width || (end - start) / step >= MOST_TICKS) return false;
    const labels = [...ticksAt(step).values()];
    const room = (AXIS_LENGTH * Number(step / width)) / Math.max(counts.length + 2, FEWEST_BINS);
    return labels.length < 2 || labels.every((label) => label.length + 1 <= room);
  };
  const ticks = ticksAt(roundStep(1n, fits));
  return { ticks: ticks.size > 0 ? ticks : new Map([[width === 1n ? 0.5 : 0, labelOf(start)]]), relative };
}

/** `completeTo` is the weight, in units, up to which nothing is missing. Undefined if nothing is missing at all. */
export function weightChart(histogram: Histogram, places: number, completeTo: bigint | undefined): WeightChart {
  const { start, width, counts } = histogram;
  const bars = counts.flatMap((count, bin) => {
    const [from, to] = [start + BigInt(bin) * width, start + BigInt(bin + 1) * width - 1n];
    const weights =
      from === to ? weightOfUnits(from, places) : `${weightOfUnits(from, places)} to ${weightOfUnits(to, places)}`;
    const whole = completeTo === undefined || to <= completeTo;
    return count > 0 ? [{ bin, count, whole, words: `${formatCount(count)} of weight ${weights}` }] : [];
  });
  const margin = Math.max(0.03 * counts.length, (FEWEST_BINS - counts.length) / 2, 0.3);
  // Room to show that the list may go on.
  const end = counts.length + (completeTo === undefined ? margin : Math.max(margin, 0.12 * counts.length));
  const bound = completeTo === undefined ? end : Number(((completeTo + 1n - start) * 100n) / width) / 100;
  const { ticks, relative } = axisOf(histogram, places);
  return {
    bars,
    domain: [-margin, end],
    ticks,
    openFrom: bound < end ? Math.max(bound, -margin) : undefined,
    scaleWords: [
      relative && `Weights count from ${weightOfUnits(start, places)}.`,
      width > 1n && `A bar spans ${weightOfUnits(width, places)}.`,
    ]
      .filter(Boolean)
      .join(" "),
  };
}
