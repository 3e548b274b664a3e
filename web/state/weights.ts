// Exact arithmetic on weights: they may have more digits than a number holds.
import { Pricing, type Summary, type Weight } from "circlet";
import { memoised } from "./memoised.ts";

/** For the weight and the level of a member. */
export const pricingOf = memoised((summary: Summary) => new Pricing(summary));

export const decimalPlacesOf = ({ preferences }: Summary): number => preferences?.decimalPlaces ?? 0;

/** In units of the last of so many decimal places, rounded down. */
export function toUnits(weight: Weight, places: number): bigint {
  const [whole = "", fraction = ""] = weight.split(".");
  return BigInt(whole + fraction.padEnd(places, "0").slice(0, places));
}

export function fromUnits(units: bigint, places: number): Weight {
  const one = 10n ** BigInt(places);
  const fraction = String(units % one)
    .padStart(places, "0")
    .replace(/0+$/, "");
  return `${units / one}${fraction && "."}${fraction}`;
}
