import { ANSWERS_IN_WORDS, formatCount, type Model, placeInWords, type Theory } from "circlet";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { queryAnswers } from "../editor/marks.ts";
import { queryFormula } from "../editor/places.ts";
import { mostInNeed, QueryAdvice } from "../results/query-advice.tsx";
import { shownRun, stale } from "../runs/running.ts";
import { MemberSet, membersOf } from "../ui/member-set.tsx";
import { Price } from "./price.tsx";

// A `forall` may repeat a query ten thousand times.
const AT_A_TIME = 20;

export function Queries({ theory }: { theory: Theory }): JSX.Element {
  const [shown, setShown] = useState(AT_A_TIME);
  const answers = queryAnswers.value;
  const advised = mostInNeed(answers);
  const unanswered =
    stale.value || shownRun.value?.busy === false ? "is not answered yet; press Run." : "is being worked on…";
  const example = (label: string, model: Model | null | undefined) =>
    model && (
      <p class="example">
        <span class="muted">{label}</span> <MemberSet members={membersOf(model, theory)} summary={theory} most={60} />
        <Price model={model} />
      </p>
    );
  return (
    <section class="card" aria-label="Does it follow?">
      <h2>Does it follow?</h2>
      {theory.queries.slice(0, shown).map((span, index) => {
        const found = answers[index];
        const instance = theory.queryInstances?.[index];
        return (
          <div key={index} class="query">
            <p>
              {found && <span class={`answer ${found.answer}`}>{found.answer}</span>}{" "}
              <code>{queryFormula(theory, span, instance)}</code>{" "}
              {found ? `${ANSWERS_IN_WORDS[found.answer]}.` : unanswered}
              {instance && <span class="hint"> ({placeInWords(span.line, instance.binding)})</span>}
            </p>
            {example("true in", found?.holdsIn)}
            {example("false in", found?.failsIn)}
            {found && (!instance || found === advised) && <QueryAdvice answer={found} theory={theory} />}
          </div>
        );
      })}
      {theory.queries.length > shown && (
        <p class="hint">
          These are the first {formatCount(shown)} of {formatCount(theory.queries.length)} queries.{" "}
          <button type="button" class="small" onClick={() => setShown(shown + AT_A_TIME)}>
            Show more
          </button>
        </p>
      )}
    </section>
  );
}
