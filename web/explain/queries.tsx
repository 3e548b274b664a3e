import { ANSWERS_IN_WORDS, type Model, type Theory } from "circlet";
import type { JSX } from "preact";
import { queryAnswers } from "../editor/marks.ts";
import { QueryAdvice } from "../results/query-advice.tsx";
import { shownRun, stale } from "../runs/running.ts";
import { MemberSet, membersOf } from "../ui/member-set.tsx";

export function Queries({ theory }: { theory: Theory }): JSX.Element {
  const unanswered =
    stale.value || shownRun.value?.state.value.done ? "is not answered yet; press Run." : "is being worked on…";
  const example = (label: string, model: Model | null | undefined) =>
    model && (
      <p class="example">
        <span class="muted">{label}</span> <MemberSet members={membersOf(model, theory)} summary={theory} most={60} />
      </p>
    );
  return (
    <section class="card" aria-label="Does it follow?">
      <h2>Does it follow?</h2>
      {theory.queries.map((span, index) => {
        const found = queryAnswers.value[index];
        return (
          <div key={span.line} class="query">
            <p>
              {found && <span class={`answer ${found.answer}`}>{found.answer}</span>}{" "}
              <code>{theory.textAt(span).replace(/^query\s*/, "")}</code>{" "}
              {found ? `${ANSWERS_IN_WORDS[found.answer]}.` : unanswered}
            </p>
            {example("true in", found?.holdsIn)}
            {example("false in", found?.failsIn)}
            {found && <QueryAdvice answer={found} theory={theory} />}
          </div>
        );
      })}
    </section>
  );
}
