import { Pricing, type Summary } from "circlet";
import { memoised } from "../workspace/memoised.ts";

/** For the weight and the level of a member. */
export const pricingOf = memoised((summary: Summary) => new Pricing(summary));

export const decimalPlacesOf = ({ preferences }: Summary): number => preferences?.decimalPlaces ?? 0;
