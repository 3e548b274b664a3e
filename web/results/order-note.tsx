import type { Order, Summary } from "circlet";
import type { JSX } from "preact";
import { setLimits } from "../state/limits.ts";

const WITH_LEVELS: Record<Order, string> = {
  weight:
    "The cheapest come first, level by level. “levels (0, 3)” means weight 0 at priority level 1, which matters most, and 3 at level 2.",
  size: "The smallest come first, level by level. “levels (0, 1)” means no member at priority level 1, which matters most, and one at level 2.",
  probability: "The most probable come first, level by level.",
  any: "“levels (0, 1)” means no member at priority level 1, which matters most, and one at level 2.",
};

function orderInWords(order: Order, { preferences, roles }: Summary): string {
  return [
    preferences?.levelCount
      ? WITH_LEVELS[order]
      : { weight: "The cheapest come first.", probability: "The most probable come first." }[order as string],
    order !== "weight" && preferences?.weightsDiffer && "The first result need not be the cheapest.",
    roles.includes("maximize") && "A maximised atom adds to the size where it is false.",
  ]
    .filter(Boolean)
    .join(" ");
}

/** Says how the list is ordered, where that is not simply by what its rows show. */
export function OrderNote({ order, summary }: { order: Order; summary: Summary }): JSX.Element | null {
  const { weightsDiffer, hasProbabilities } = summary.preferences ?? {};
  const words = orderInWords(order, summary);
  if (!words && !hasProbabilities) return null;
  const byPrice = hasProbabilities ? "probability" : "weight";
  const other = order === byPrice ? "size" : byPrice;
  return (
    <p class="hint order-note">
      {words}{" "}
      {(weightsDiffer || hasProbabilities) && (
        <button type="button" class="link" onClick={() => setLimits({ order: other })}>
          List by {other}
        </button>
      )}
    </p>
  );
}
