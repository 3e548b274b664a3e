import { answersInWords, type Model, placeInWords, type Theory } from "circlet";
import type { JSX } from "preact";
import { queryAnswers } from "../editor/marks.ts";
import { queryFormula } from "../editor/places.ts";
import { mostInNeed, QueryAdvice } from "../results/query-advice.tsx";
import { ModelText } from "../results/result-text.tsx";
import { shownRun, stale } from "../runs/running.ts";
import { membersOf } from "../ui/member-set.tsx";
import { useMore } from "../ui/use-more.tsx";
import { Price } from "./price.tsx";

// A `forall` may repeat a query ten thousand times.
const AT_FIRST = 20;

export function Queries({ theory }: { theory: Theory }): JSX.Element {
  const { shown, more } = useMore(theory.queries, AT_FIRST, "p");
  const answers = queryAnswers.value;
  const advised = mostInNeed(answers);
  const unanswered =
    stale.value || shownRun.value?.busy === false ? "is not answered yet; press Run." : "is being worked on…";
  const example = (label: string, model: Model | null | undefined) =>
    model && (
      <p class="example">
        <span class="muted">{label}</span>{" "}
        <ModelText model={model} members={membersOf(model, theory)} theory={theory} />
        <Price model={model} />
      </p>
    );
  return (
    <section class="card" aria-label="Does it follow?">
      <h2>Does it follow?</h2>
      <p class="hint">
        {theory.kind === "explanation"
          ? "A formula follows from an explanation if that and the theory entail it."
          : "A formula that holds in all minimal models is entailed: it follows sceptically. One that holds in at least one follows credulously."}
      </p>
      {shown.map((span, index) => {
        const found = answers[index];
        const instance = theory.queryInstances?.[index];
        return (
          <div key={index} class="query">
            <p>
              {found && <span class={`answer ${found.answer}`}>{found.answer}</span>}{" "}
              <code>{queryFormula(theory, span, instance)}</code>{" "}
              {found ? `${answersInWords(theory)[found.answer]}.` : unanswered}
              {instance && <span class="hint"> ({placeInWords(span.line, instance.binding)})</span>}
            </p>
            {example("Example:", found?.holdsIn)}
            {example("Counterexample:", found?.failsIn)}
            {found && (!instance || found === advised) && <QueryAdvice answer={found} theory={theory} />}
          </div>
        );
      })}
      {more}
    </section>
  );
}
