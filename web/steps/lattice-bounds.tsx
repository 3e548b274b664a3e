import type { JSX } from "preact";
import type { LatticeLayout } from "../lattice/layout.ts";
import { isRanked } from "./objective.ts";
import type { Replay } from "./replay.ts";

/** Only a bound on size is a line between two rows. Any other tints the subsets themselves. */
export function LatticeBounds({ layout, state }: { layout: LatticeLayout; state: Replay }): JSX.Element | null {
  if (isRanked(state.start)) return null;
  const { width, height } = layout;
  const least = Number(state.bounds[0]);
  const floor = layout.rowBottom(least);
  const ceiling = state.sizeBound === undefined ? undefined : layout.rowBottom(state.sizeBound + 1);
  return (
    <>
      <rect class="below-bound" x={0} y={floor} width={width} height={Math.max(0, height - floor)} />
      {least > 0 && <line class="bound" x1={0} x2={width} y1={floor} y2={floor} />}
      {ceiling !== undefined && <rect class="above-bound" x={0} y={0} width={width} height={ceiling} />}
      {ceiling !== undefined && <line class="ceiling" x1={0} x2={width} y1={ceiling} y2={ceiling} />}
    </>
  );
}
