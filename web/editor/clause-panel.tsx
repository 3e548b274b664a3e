import { formatCount, softName, type Theory } from "circlet";
import type { ComponentChildren, JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { needsChoices } from "../runs/running.ts";
import { memberAtCursor } from "../state/light.ts";
import { canMark, clearHard, placed, setHard } from "../state/marks.ts";
import { pricingOf } from "../state/weights.ts";
import { Choice } from "../ui/choice.tsx";
import { DecisionChoice } from "../ui/decision-choice.tsx";
import { FilterField } from "../ui/filter-field.tsx";
import { firstSoftNumbers, softNoun, softText } from "../workspace/members.ts";

const MOST_SHOWN = 50;
const OPTIONS = [
  { value: false, text: "soft" },
  { value: true, text: "hard" },
];

/** Decides on soft formulas, and makes clauses or groups hard, without changing the file. */
export function ClausePanel({ theory, heading }: { theory: Theory; heading?: ComponentChildren }): JSX.Element {
  const [filter, setFilter] = useState("");
  const { numbers, more } = useMemo(() => {
    const wanted = filter.trim();
    const byNumber = /^\d*$/.test(wanted);
    return firstSoftNumbers(theory, MOST_SHOWN, (index, number) =>
      byNumber ? String(number).startsWith(wanted) : theory.statementText(index).includes(wanted),
    );
  }, [theory, filter]);
  const { hard } = placed.value;
  const atCursor = memberAtCursor.value;
  const shown = typeof atCursor === "number" && !numbers.includes(atCursor) ? [atCursor, ...numbers] : numbers;
  const noun = softNoun(theory);
  return (
    <section class="panel" aria-label={`Soft ${noun}s`}>
      <div class="panel-head">
        {heading ?? <h2>Soft {noun}s</h2>}
        <FilterField label={`Filter ${noun}s`} value={filter} onChange={setFilter} />
        {hard.length > 0 && (
          <button type="button" class="small panel-all" disabled={!canMark.value} onClick={clearHard}>
            Undo {formatCount(hard.length)} made hard
          </button>
        )}
      </div>
      <ul class="clauses">
        {shown.map((number) => (
          <li key={number}>
            <span class={`member soft ${number === atCursor ? "at-cursor" : ""}`}>{softName(number, theory)}</span>
            <code title={softText(theory, number)}>{softText(theory, number)}</code>
            {theory.preferences?.weighted && (
              <span class="hint clause-weight">weight {pricingOf(theory).weightOf(number)}</span>
            )}
            {needsChoices.value && <DecisionChoice member={number} summary={theory} />}
            {theory.format !== "theory" && (
              <Choice
                label={`${noun} ${number}`}
                options={OPTIONS}
                value={hard.includes(number)}
                disabled={!canMark.value}
                onChange={(value) => setHard(number, value)}
              />
            )}
          </li>
        ))}
        {more && <li class="muted">For others, use the filter or click one in the text.</li>}
      </ul>
    </section>
  );
}
