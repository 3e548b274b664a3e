import type { JSX } from "preact";
import type { LiveRun } from "../runs/live-run.ts";
import { locked } from "../state/view.ts";
import { applyEdits, files } from "../state/work.ts";

/** An event's probability. A new one is written into the text. */
export function ProbabilityField({ run, event }: { run: LiveRun; event: string }): JSX.Element | null {
  const { tree } = run.theory;
  const { probability, probabilitySpan: span } = tree?.nodes.find(({ name }) => name === event) ?? {};
  if (!tree || probability === undefined || !span) return null;
  const change = (input: HTMLInputElement) => {
    if (input.reportValidity())
      applyEdits("edit", [{ span, text: tree.probabilityForm.replace("%", String(input.valueAsNumber)) }]);
  };
  return (
    <input
      key={probability}
      type="number"
      class="probability"
      aria-label={`Probability of ${event}`}
      required
      min={0}
      max={1}
      step="any"
      // The span is of the text that the run has read.
      readOnly={locked || run.work.files !== files.value}
      defaultValue={String(Number(probability.toPrecision(6)))}
      onChange={(changed) => change(changed.currentTarget)}
    />
  );
}
