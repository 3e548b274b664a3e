import { formatCount, type Theory } from "circlet";
import type { ComponentChildren, JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { needsChoices } from "../runs/running.ts";
import { memberAtCursor } from "../state/light.ts";
import { canMark, clearHard, placed, setHard } from "../state/marks.ts";
import { pricingOf } from "../state/weights.ts";
import { Choice } from "../ui/choice.tsx";
import { DecisionChoice } from "../ui/decision-choice.tsx";
import { FilterField } from "../ui/filter-field.tsx";
import { WholeFormula } from "../ui/soft-formulas.tsx";
import { softNoun } from "../workspace/members.ts";
import { matchingSoftNumbers } from "./clause-filter.ts";

const AT_A_TIME = 50;
const OPTIONS = [
  { value: false, text: "soft" },
  { value: true, text: "hard" },
];

/** Decides on soft formulas, and makes clauses or groups hard, without changing the file. */
export function ClausePanel({ theory, heading }: { theory: Theory; heading?: ComponentChildren }): JSX.Element {
  const [filter, setFilter] = useState("");
  const [most, setMost] = useState(AT_A_TIME);
  const { numbers, more } = useMemo(() => matchingSoftNumbers(theory, filter, most), [theory, filter, most]);
  const { hard } = placed.value;
  const atCursor = memberAtCursor.value;
  const shown = typeof atCursor === "number" && !numbers.includes(atCursor) ? [atCursor, ...numbers] : numbers;
  const noun = softNoun(theory);
  const title = theory.circuit ? "Gates" : `Soft ${noun}s`;
  return (
    <section class="panel" aria-label={title}>
      <div class="panel-head">
        {heading ?? <h2>{title}</h2>}
        <FilterField
          label={`Filter ${noun}s`}
          placeholder={theory.circuit ? "Wire" : `Number or ${theory.traits.atomNoun}`}
          value={filter}
          onChange={setFilter}
        />
        {hard.length > 0 && (
          <button type="button" class="small panel-all" disabled={!canMark.value} onClick={clearHard}>
            Make {hard.length > 1 ? `all ${formatCount(hard.length)}` : "it"} soft again
          </button>
        )}
      </div>
      <ul class="clauses">
        {shown.map((number) => (
          <li key={number}>
            <WholeFormula number={number} theory={theory} />
            <span class="clause-controls">
              {theory.preferences?.weighted && (
                <span class="hint clause-weight">weight {pricingOf(theory).weightOf(number)}</span>
              )}
              {needsChoices.value && <DecisionChoice member={number} summary={theory} />}
              {theory.format !== "theory" && !theory.circuit && (
                <Choice
                  label={`${noun} ${number}`}
                  options={OPTIONS}
                  value={hard.includes(number)}
                  disabled={!canMark.value}
                  onChange={(value) => setHard(number, value)}
                />
              )}
            </span>
          </li>
        ))}
        {more && (
          <li class="more">
            <button type="button" class="link" onClick={() => setMost(most + AT_A_TIME)}>
              Show more {noun}s
            </button>
          </li>
        )}
        {shown.length === 0 && (
          <li class="muted">
            {theory.circuit
              ? "No gate has that wire."
              : `No soft ${noun} has that number or ${theory.traits.atomNoun}.`}
          </li>
        )}
      </ul>
    </section>
  );
}
