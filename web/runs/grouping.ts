// What the rows of a list are grouped by: whatever its order goes by.
import { kindOf, type Model, type Order, priceInWords, type Summary } from "circlet";

export type Grouping = "size" | "weight" | "levels";

export function groupingOf(order: Order, { kind, preferences }: Summary): Grouping {
  if (order === "any" || !kindOf({ kind }).isPriced) return "size";
  return preferences?.levelCount ? "levels" : order;
}

/** The name of a result's group, such as "weight 5", and what that leaves to say of its price. */
export function groupInWords({ size, weight, levels }: Model, grouping: Grouping): { heading: string; rest: string } {
  const ofWeight = priceInWords(weight ? { weight } : {});
  if (grouping === "weight") return { heading: ofWeight, rest: "" };
  if (grouping === "levels" && levels) return { heading: priceInWords({ levels }), rest: ofWeight };
  return { heading: `size ${size}`, rest: priceInWords({ ...(weight && { weight }), ...(levels && { levels }) }) };
}
