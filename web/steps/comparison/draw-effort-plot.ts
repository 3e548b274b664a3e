import { dot, line, plot, ruleY } from "@observablehq/plot";

export interface Curve {
  readonly title: string;
  readonly colour: string;
  readonly dashed: boolean;
  /** Whether it is one of the two that are compared. */
  readonly chosen: boolean;
  /** The effort at each result, and at the end. */
  readonly efforts: readonly number[];
}

const COMPACT = new Intl.NumberFormat("en", { notation: "compact" });
const wholeOnly = (value: number): string => (Number.isInteger(value) ? COMPACT.format(value) : "");

export function drawEffortPlot(curves: readonly Curve[], effortName: string, width: number): Element {
  const marks = curves.flatMap(({ title, colour, dashed, chosen, efforts }) => {
    const points = [[0, 0], ...efforts.map((effort, at) => [effort, Math.min(at + 1, efforts.length - 1)])];
    const style = { stroke: colour, strokeWidth: chosen ? 2.5 : 1, title: () => title };
    return [
      line(points, { ...style, curve: "step-after", ...(dashed && { strokeDasharray: "6 3" }) }),
      dot(points.slice(-1), { ...style, r: chosen ? 3.5 : 2, fill: colour }),
    ];
  });
  const results = Math.max(1, ...curves.map(({ efforts }) => efforts.length - 1));
  const svg = plot({
    width,
    height: 210,
    marginTop: 24,
    marginBottom: 36,
    style: { fontSize: "12px", fontFamily: "inherit" },
    x: { label: effortName, ticks: 6, tickFormat: wholeOnly },
    y: { label: "Results", ticks: Math.min(4, results), tickFormat: wholeOnly, grid: true },
    marks: [ruleY([0]), ...marks],
  });
  // The table beside it has the figures.
  svg.setAttribute("aria-hidden", "true");
  return svg;
}
