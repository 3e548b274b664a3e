// What the rows of a list are grouped by: whatever its order goes by.
import { kindOf, type Model, type Order, priceInWords, type Summary } from "circlet";

export type Grouping = "size" | "weight" | "probability" | "levels";

export function groupingOf(order: Order, { kind, preferences }: Summary): Grouping {
  if (order === "any" || !kindOf({ kind }).isPriced) return "size";
  return preferences?.levelCount && order !== "probability" ? "levels" : order;
}

/** The name of a result's group, such as "weight 5", and what that leaves to say of its price. */
export function groupInWords(result: Model, grouping: Grouping): { heading: string; rest: string } {
  if (grouping === "size" || result[grouping] === undefined)
    return { heading: `size ${result.size}`, rest: priceInWords(result) };
  return {
    heading: priceInWords({ [grouping]: result[grouping] }),
    rest: priceInWords({ ...result, [grouping]: undefined }),
  };
}
