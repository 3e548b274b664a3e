// Weights as exact decimal text, and as integers in units of the last decimal place.
import type { Weight } from "./types/problem.ts";

/** Whether the text is a number from 0 up that `maxWeight` takes. Cutting digits off would change it, so it is short. */
export const isWeight = (text: string): boolean =>
  /^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) && text.replace(/e.*|\D/gi, "").replace(/^0+|0+$/g, "").length <= 37;

/** In units of the last of so many decimal places, rounded down. */
export function unitsOf(weight: Weight, places: number): bigint {
  const [whole = "", fraction = ""] = weight.split(".");
  return BigInt(whole + fraction.padEnd(places, "0").slice(0, places));
}

export function weightOfUnits(units: number | bigint, places: number): Weight {
  if (places === 0) return String(units);
  const digits = String(units).padStart(places + 1, "0");
  return `${digits.slice(0, -places)}.${digits.slice(-places)}`.replace(/\.?0*$/, "");
}

/** The engine weighs a member by minus the decimal logarithm of its probability, to twelve places. */
export const probabilityOfWeight = (weight: Weight | number): number => Number((10 ** -weight).toPrecision(10));

/** With room for the rounding of each weight. */
export const weightOfProbability = (probability: number): Weight => (2e-10 - Math.log10(probability)).toFixed(12);
