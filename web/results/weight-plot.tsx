import { type Summary, unitsOf, type Weight } from "circlet";
import type { JSX } from "preact";
import { useEffect, useMemo, useRef } from "preact/hooks";
import type { LiveRun } from "../runs/live-run.ts";
import { sentences } from "../runs/sentences.ts";
import type { Histogram } from "../runs/weight-counts.ts";
import { decimalPlacesOf } from "../state/weights.ts";
import { FileNote, Picture } from "../ui/picture.tsx";
import { useAnswer } from "../ui/use-answer.ts";
import { weightChart } from "./weight-chart.ts";

/** For a list that lacks results: up to which weight it lacks none. Under a limit on size, any weight may. */
function completeWeight({ state, limits }: LiveRun): Weight | undefined {
  const { progress, done } = state.value;
  if (done?.status === "complete") return done.sizeLimited ? undefined : limits.maxWeight;
  return limits.maxSize === undefined ? progress.completeToWeight : undefined;
}

interface WeightPlotProps {
  run: LiveRun;
  summary: Summary;
  histogram: Histogram | undefined;
  /** What was counted, and whether that is all. */
  note: string;
}

export function WeightPlot({ run, summary, histogram, note }: WeightPlotProps): JSX.Element | null {
  const holder = useRef<HTMLDivElement>(null);
  const { value: library, failure } = useAnswer(() => import("./draw-weight-plot.ts"), []);
  const places = decimalPlacesOf(summary);
  const { hasAll } = run;
  const weight = completeWeight(run);
  const chart = useMemo(
    () => histogram && weightChart(histogram, places, hasAll ? undefined : weight ? unitsOf(weight, places) : -1n),
    [histogram?.counts.join(), hasAll, weight],
  );
  const reach = weight
    ? `Complete up to ${weight}${chart?.openFrom === undefined ? "" : ", the dashed line"}.`
    : "Any weight may have more.";
  const caption = sentences(!hasAll && reach, chart?.scaleWords);
  useEffect(() => {
    if (library && chart) holder.current?.replaceChildren(library.drawWeightPlot(chart));
  }, [library, chart]);
  const described = chart?.bars.map(({ words }) => words).join(", ");
  if (!chart || chart.bars.length < 2) return null;
  return (
    <Picture title="Results by weight" fileName="weights">
      {failure ? <p class="hint">{described}</p> : <div ref={holder} class="plot" role="img" aria-label={described} />}
      <FileNote>Across: the weight. Up: how many have it.</FileNote>
      {caption && <p class="hint picture-note plot-caption">{caption}</p>}
      <FileNote>{note}</FileNote>
    </Picture>
  );
}
