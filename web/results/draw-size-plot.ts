import { type Markish, plot, rectY, ruleY, type ScaleOptions } from "@observablehq/plot";

interface Bar {
  readonly size: number;
  readonly count: number;
}

const MOST_TICKS = 6;
const COMPACT = new Intl.NumberFormat("en", { notation: "compact" });

/** The frame, which the plot by weight shares. */
export function drawCounts(x: ScaleOptions, highest: number, marks: readonly Markish[], marginRight = 6): Element {
  const svg = plot({
    width: 240,
    height: 150,
    marginTop: 10,
    marginLeft: 42,
    marginRight,
    marginBottom: 24,
    style: { fontSize: "12px", fontFamily: "inherit" },
    x: { label: null, ...x },
    y: { label: null, ticks: Math.min(3, highest), tickFormat: COMPACT.format, grid: true },
    marks: [...marks, ruleY([0])],
  });
  // Its holder describes it in words.
  svg.setAttribute("aria-hidden", "true");
  return svg;
}

export function drawSizePlot(bars: readonly Bar[]): Element {
  const least = bars[0]?.size ?? 0;
  const most = bars.at(-1)?.size ?? 0;
  const margin = Math.max(0.6, (3 - (most - least)) / 2);
  const stride = Math.ceil((most - least + 1) / MOST_TICKS);
  const x = {
    domain: [least - margin, most + margin],
    ticks: Array.from({ length: Math.floor((most - least) / stride) + 1 }, (_, index) => least + index * stride),
    tickFormat: "d",
  };
  return drawCounts(x, Math.max(...bars.map(({ count }) => count)), [
    rectY(bars, {
      x1: (bar: Bar) => bar.size - 0.4,
      x2: (bar: Bar) => bar.size + 0.4,
      y: "count",
      fill: "var(--accent)",
      title: (bar: Bar) => `${bar.count} of size ${bar.size}`,
    }),
  ]);
}
