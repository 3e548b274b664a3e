// What all methods spend on the theory, as a table and a plot.

import {
  ALGORITHM_NAMES,
  ALGORITHMS,
  type Algorithm,
  EFFORT_HEADINGS,
  type Effort,
  formatCount,
  type Measurement,
} from "circlet";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { circlet, failureInWords } from "../../state/engine.ts";
import { groupSize } from "../../state/view.ts";
import { Choice } from "../../ui/choice.tsx";
import { FileNote, Picture } from "../../ui/picture.tsx";
import { type Answer, useAnswer } from "../../ui/use-answer.ts";
import { useWidth } from "../../ui/use-width.ts";
import type { Work } from "../../workspace/files.ts";
import { inputOf } from "../../workspace/files.ts";
import { methodOptions, takesWeights } from "../recording.ts";
import { byWeight } from "../stepper.ts";
import type { Curve } from "./draw-effort-plot.ts";

type Measured = Partial<Record<Algorithm, Answer<Measurement>>>;
type Pair = readonly [Algorithm, Algorithm];

const COLUMNS = Object.keys(EFFORT_HEADINGS) as (keyof Effort)[];
const AXES = (["calls", "conflicts", "assignments"] as const).map((value) => ({ value, text: EFFORT_HEADINGS[value] }));

/** One after the other, so that a large file holds one engine only. */
function useMeasurements(work: Work): Measured {
  const [measured, setMeasured] = useState<Measured>({});
  const size = groupSize.value;
  const weighs = byWeight.value;
  useLayoutEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    const measureAll = async () => {
      for (const name of ALGORITHM_NAMES) {
        const options = methodOptions({ algorithm: name, groupSize: size, byWeight: weighs });
        const answer = await circlet.measure(inputOf(work), name, { ...options, signal, hard: work.hard }).then(
          (value) => ({ value }),
          (error) => ({ failure: failureInWords(error) }),
        );
        if (signal.aborted) return;
        setMeasured((earlier) => ({ ...earlier, [name]: answer }));
      }
    };
    setMeasured({});
    void measureAll();
    return () => controller.abort();
  }, [work, size, weighs]);
  return measured;
}

function EffortTable({ measured, pair }: { measured: Measured; pair: Pair }): JSX.Element {
  const all = Object.values(measured).flatMap(({ value }) => (value ? [value] : []));
  const unfinished = all.some(({ complete }) => !complete);
  // Runs that were cut short have done different things, so the least figure would not be the best.
  const isLeast = (column: keyof Effort, figure: number) =>
    !unfinished && column !== "shrinkingCalls" && all.every(({ total }) => total[column] >= figure);
  const cellsOf = ({ value, failure }: Answer<Measurement> = {}) => {
    if (!value)
      return (
        <td colSpan={COLUMNS.length + 1} class="muted">
          {failure ?? "Counting…"}
        </td>
      );
    return (
      <>
        <td>
          {formatCount(value.atResults.length)}
          {!value.complete && "+"}
        </td>
        {COLUMNS.map((column) => (
          <td key={column} class={isLeast(column, value.total[column]) ? "least" : ""}>
            {(value.total[column] > 0 || column !== "shrinkingCalls") && formatCount(value.total[column])}
          </td>
        ))}
      </>
    );
  };
  return (
    <section class="card" aria-label="Effort">
      <h2>The effort of all eight methods</h2>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls on a phone, so the keyboard must reach it */}
      <div class="scrolls" tabIndex={0}>
        <table class="efforts">
          <thead>
            <tr>
              {["Method", "Results", ...Object.values(EFFORT_HEADINGS)].map((heading) => (
                <th key={heading} scope="col">
                  {heading}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {ALGORITHM_NAMES.map((name) => (
              <tr key={name} class={pair.includes(name) ? "chosen" : ""}>
                <th scope="row">
                  {ALGORITHMS[name].title}
                  {ALGORITHMS[name].orders[0] === "size" && (
                    <span class="muted"> by {byWeight.value && takesWeights(name) ? "weight" : "size"}</span>
                  )}
                </th>
                {cellsOf(measured[name])}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <p class="hint">
        <span class="if-narrow">The table goes on to the right. </span>
        {unfinished
          ? "A + marks a run that was stopped, at 1,000 results or at a limit on work that is the same for all."
          : "The least of each column is marked."}{" "}
        The lists above leave out the calls that shrink a core. A conflict is a dead end that the solver backs out of,
        and an assignment is a value that the solver gives to an atom. All are counts, and the same on any machine.
      </p>
    </section>
  );
}

function EffortPlot({ measured, pair }: { measured: Measured; pair: Pair }): JSX.Element {
  const [axis, setAxis] = useState<keyof Effort>("assignments");
  const holder = useRef<HTMLDivElement>(null);
  const width = useWidth(holder);
  const { value: library, failure } = useAnswer(() => import("./draw-effort-plot.ts"), []);
  useEffect(() => {
    const curveOf = (name: Algorithm): Curve[] => {
      const { value } = measured[name] ?? {};
      const place = pair.indexOf(name);
      const colour = ["var(--accent)", "var(--notable)"][place] ?? "var(--edge)";
      return value
        ? [
            {
              title: ALGORITHMS[name].title,
              colour,
              dashed: place === 1,
              chosen: place >= 0,
              efforts: [...value.atResults, value.total].map((effort) => effort[axis]),
            },
          ]
        : [];
    };
    const names = [...ALGORITHM_NAMES.filter((name) => !pair.includes(name)), ...pair];
    if (library && width > 0)
      holder.current?.replaceChildren(library.drawEffortPlot(names.flatMap(curveOf), EFFORT_HEADINGS[axis], width));
  }, [library, measured, axis, width, ...pair]);
  const [first, second] = pair.map((name) => ALGORITHMS[name].title);
  return (
    <Picture title="Results against work" fileName="work" class="card">
      <Choice label="Work is counted in" options={AXES} value={axis} onChange={setAxis} />
      <div ref={holder} role="img" aria-label={`The results of each method against its ${EFFORT_HEADINGS[axis]}`} />
      <ul class="legend curves">
        <li class="first">{first}</li>
        <li class="second">{second}</li>
        <li>the others</li>
      </ul>
      <p class="hint">
        {failure ??
          "A line that rises further left has its results sooner. A dot is the end of a run, and a thin line tells its name when you point at it."}
      </p>
      <FileNote>
        {first} is the solid thick line, and {second} the dashed one.
      </FileNote>
    </Picture>
  );
}

export function Efforts({ work, pair }: { work: Work; pair: Pair }): JSX.Element {
  const measured = useMeasurements(work);
  return (
    <>
      <EffortTable measured={measured} pair={pair} />
      <EffortPlot measured={measured} pair={pair} />
    </>
  );
}
