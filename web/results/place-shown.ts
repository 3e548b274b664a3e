import { drawablePredicates } from "../grids/tables.ts";
import type { Listing } from "../runs/listing.ts";
import type { LiveRun } from "../runs/live-run.ts";
import { memoised } from "../workspace/memoised.ts";
import { viewOf } from "./kind-views.tsx";
import { suitsCards } from "./result-cards.tsx";

export const predicatesToDraw = memoised(drawablePredicates);

/** That of the chosen result. With something to apply, or one place to draw in, the first result chooses itself. */
export function placeShown({ theory }: LiveRun, { all, filtered, findings }: Listing): number | undefined {
  const choosesItself =
    findings ||
    viewOf(theory).Picture ||
    viewOf(theory).Board ||
    (predicatesToDraw(theory).length > 0 && !suitsCards(all));
  return filtered.chosen ?? (choosesItself && filtered.rowCount > 0 ? 0 : undefined);
}
