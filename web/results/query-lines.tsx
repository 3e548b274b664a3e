import { answersInWords, formatCount, type QueryAnswer, type Theory } from "circlet";
import { Fragment, type JSX } from "preact";
import { useState } from "preact/hooks";
import { type AnswerGroup, answerGroups } from "../editor/answer-groups.ts";
import { queryFormula } from "../editor/places.ts";
import type { LiveRun } from "../runs/live-run.ts";
import { mostInNeed, QueryAdvice } from "./query-advice.tsx";

const MOST_NAMED = 3;
const MOST_UNFOLDED = 1000;
const LONGEST_FORMULA = 120;

/** A query can be pages long, and must not push the results out of sight. */
const shortened = (formula: string): string =>
  formula.length > LONGEST_FORMULA ? `${formula.slice(0, LONGEST_FORMULA)}…` : formula;

function QueryLine({ group: { span, answer, members }, theory }: { group: AnswerGroup; theory: Theory }): JSX.Element {
  const [unfolded, setUnfolded] = useState(false);
  const formulas = (most: number) => members.slice(0, most).map(({ instance }) => queryFormula(theory, span, instance));
  const more = members.length - MOST_NAMED;
  return (
    <div class="query-line">
      <span class={`answer ${answer}`}>{answer}</span> {members.length > 1 && "Each of "}
      <code>{formulas(MOST_NAMED).map(shortened).join(", ")}</code>{" "}
      {more > 0 && (
        <>
          <button type="button" class="link" aria-expanded={unfolded} onClick={() => setUnfolded(!unfolded)}>
            and {formatCount(more)} more
          </button>{" "}
        </>
      )}
      {answersInWords(theory)[answer]}.
      {unfolded && more > 0 && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
        <p class="query-instances" tabIndex={0}>
          <code>{formulas(MOST_UNFOLDED).slice(MOST_NAMED).join(", ")}</code>
          {members.length > MOST_UNFOLDED && ` and ${formatCount(members.length - MOST_UNFOLDED)} more`}
        </p>
      )}
    </div>
  );
}

/** A line for each query. A repeated one has a line for each answer that its instances get. */
export function QueryLines({ answers, theory }: { answers: readonly QueryAnswer[]; theory: Theory }): JSX.Element {
  const advised = mostInNeed(answers);
  return (
    <>
      {answerGroups(answers).map((group) => (
        <Fragment key={`${group.span.line}:${group.span.column} ${group.answer}`}>
          <QueryLine group={group} theory={theory} />
          {advised && group.members.includes(advised) && <QueryAdvice answer={advised} theory={theory} />}
        </Fragment>
      ))}
    </>
  );
}

/** The first query that has no answer, while it is slow or once the run has ended without it. */
export function UnansweredQuery({ run, theory }: { run: LiveRun; theory: Theory }): JSX.Element | null {
  const { queries, openQuery, done } = run.state.value;
  const index = queries.length;
  const span = theory.queries[index];
  if (!span || !(openQuery || done)) return null;
  const later = theory.queries.length - index - 1;
  const activity = run.paused.value ? "is paused" : "is being worked on";
  return (
    <div class="query-line open-query">
      <span class="answer open">open</span>{" "}
      <code>{shortened(queryFormula(theory, span, theory.queryInstances?.[index]))}</code>{" "}
      {openQuery
        ? `${activity}: ${openQuery.seconds.toFixed(1)} s so far.`
        : "was not answered before the run stopped."}{" "}
      {later > 0 && `${formatCount(later)} more ${later === 1 ? "comes" : "come"} after it.`}
    </div>
  );
}
