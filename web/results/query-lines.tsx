import { ANSWERS_IN_WORDS, formatCount, type Instance, type QueryAnswer, type Span, type Theory } from "circlet";
import { Fragment, type JSX } from "preact";
import { useState } from "preact/hooks";
import { type AnswerGroup, answerGroups } from "../editor/answer-groups.ts";
import { mostInNeed, QueryAdvice } from "./query-advice.tsx";

const MOST_NAMED = 3;
const MOST_UNFOLDED = 1000;

/** The formula that is asked about, with the values of this instance. */
export const queryFormula = (theory: Theory, span: Span, instance: Instance | null | undefined): string =>
  instance?.text ?? theory.textAt(span).replace(/^query\s*/, "");

function QueryLine({ group: { span, answer, members }, theory }: { group: AnswerGroup; theory: Theory }): JSX.Element {
  const [unfolded, setUnfolded] = useState(false);
  const formulas = (most: number) => members.slice(0, most).map(({ instance }) => queryFormula(theory, span, instance));
  const more = members.length - MOST_NAMED;
  return (
    <div class="query-line">
      <span class={`answer ${answer}`}>{answer}</span> {members.length > 1 && "Each of "}
      <code>{formulas(MOST_NAMED).join(", ")}</code>{" "}
      {more > 0 && (
        <>
          <button type="button" class="link" aria-expanded={unfolded} onClick={() => setUnfolded(!unfolded)}>
            and {formatCount(more)} more
          </button>{" "}
        </>
      )}
      {ANSWERS_IN_WORDS[answer]}.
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
        <Fragment key={`${group.span.line} ${group.answer}`}>
          <QueryLine group={group} theory={theory} />
          {advised && group.members.includes(advised) && <QueryAdvice answer={advised} theory={theory} />}
        </Fragment>
      ))}
    </>
  );
}
