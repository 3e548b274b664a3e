import type { Order, Summary } from "circlet";
import type { JSX } from "preact";
import { setLimits } from "../state/limits.ts";

const WITH_LEVELS: Record<Order, string> = {
  weight: "Cheapest first, level by level: the first level matters most.",
  size: "Smallest first, level by level: the first level matters most.",
  any: "Each result has the sizes of its levels, and the first level matters most.",
};

function orderInWords(order: Order, { preferences, roles }: Summary): string {
  return [
    preferences?.levelCount ? WITH_LEVELS[order] : order === "weight" && "Cheapest first.",
    order !== "weight" && preferences?.weightsDiffer && "The first result need not be the cheapest.",
    roles.includes("maximize") && "A maximised atom counts where it is false.",
  ]
    .filter(Boolean)
    .join(" ");
}

/** Says how the list is ordered, where that is not simply by what its rows show. */
export function OrderNote({ order, summary }: { order: Order; summary: Summary }): JSX.Element | null {
  const words = orderInWords(order, summary);
  if (!words) return null;
  const other = order === "weight" ? "size" : "weight";
  return (
    <p class="hint order-note">
      {words}{" "}
      {summary.preferences?.weightsDiffer && (
        <button type="button" class="link" onClick={() => setLimits({ order: other })}>
          List by {other}
        </button>
      )}
    </p>
  );
}
