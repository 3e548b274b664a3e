import { rectY, ruleX } from "@observablehq/plot";
import { drawCounts } from "./draw-size-plot.ts";
import type { WeightBar, WeightChart } from "./weight-chart.ts";

// Half of a label may reach past the last bar.
const MARGIN_RIGHT = 18;

export function drawWeightPlot({ bars, domain, ticks, openFrom }: WeightChart): Element {
  const highest = Math.max(...bars.map(({ count }) => count));
  const open = openFrom === undefined ? [] : [openFrom];
  const x = { domain, ticks: [...ticks.keys()], tickFormat: (at: number) => ticks.get(at) };
  const marks = [
    rectY(open, { x1: (from: number) => from, x2: domain[1], y: highest, fill: "var(--notable-wash)" }),
    ...[true, false].map((whole) =>
      rectY(
        bars.filter((bar) => bar.whole === whole),
        {
          x1: ({ bin }: WeightBar) => bin + 0.08,
          x2: ({ bin }: WeightBar) => bin + 0.92,
          y: "count",
          fill: "var(--accent)",
          fillOpacity: whole ? 1 : 0.5,
          // One result beside thousands must still show.
          insetTop: -1,
          title: "words",
        },
      ),
    ),
    ruleX(open, { stroke: "var(--notable)", strokeWidth: 1.5, strokeDasharray: "4 3" }),
  ];
  return drawCounts(x, highest, marks, MARGIN_RIGHT);
}
