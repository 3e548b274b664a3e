import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { failureInWords } from "../state/engine.ts";
import { theory } from "../state/reading.ts";
import { stepIndex } from "../state/view.ts";
import { Feedback, type Judgement } from "../ui/feedback.tsx";
import { FilterField } from "../ui/filter-field.tsx";
import { useMore } from "../ui/use-more.tsx";
import { keyOfQuestion, type Question } from "./questions.ts";
import { goTo, predicted } from "./stepper.ts";

const MOST_OPTIONS = 24;
const MOST_LINES_REPEATED = 8;

function SomeOf({
  question,
  chosen,
  onChange,
}: {
  question: Question;
  chosen: readonly string[];
  onChange(chosen: readonly string[]): void;
}): JSX.Element {
  const [filter, setFilter] = useState("");
  const matching = question.options.filter((option) => option.includes(filter.trim()));
  const { shown, more } = useMore(matching, MOST_OPTIONS, "span");
  const toggle = (option: string) =>
    onChange(question.options.filter((other) => chosen.includes(other) !== (other === option)));
  return (
    <>
      {question.options.length > MOST_OPTIONS && (
        <FilterField label="Find a name" placeholder="Find a name" value={filter} onChange={setFilter} />
      )}
      {shown.map((option) => (
        <button
          type="button"
          key={option}
          class="option"
          aria-pressed={chosen.includes(option)}
          onClick={() => toggle(option)}
        >
          {option}
        </button>
      ))}
      {more}
    </>
  );
}

function Ask({
  question,
  place,
  last,
  onNext,
}: {
  question: Question;
  place: number;
  last: boolean;
  onNext(): void;
}): JSX.Element {
  const [answer, setAnswer] = useState<readonly string[]>([]);
  const [judgement, setJudgement] = useState<Judgement | undefined>(undefined);
  const asked = useRef(answer);
  const next = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => {
    if (judgement?.right) next.current?.focus({ preventScroll: true });
  }, [judgement]);
  const change = (given: readonly string[]) => {
    asked.current = given;
    setAnswer(given);
    setJudgement(undefined);
  };
  const check = async (given: readonly string[]) => {
    change(given);
    const step = stepIndex.peek();
    const verdict = await question.judge(given).catch((error) => ({ right: false, words: failureInWords(error) }));
    if (asked.current !== given) return;
    if (verdict.right) predicted.value = { ...predicted.peek(), [keyOfQuestion(step, place)]: given };
    setJudgement(verdict);
  };
  const submit = (event: Event) => {
    event.preventDefault();
    void check(answer);
  };
  return (
    <form onSubmit={submit}>
      <p class="prompt">{question.prompt}</p>
      <div class="toolbar">
        {question.form === "one" &&
          question.options.map((option) => (
            <button type="button" key={option} aria-pressed={answer[0] === option} onClick={() => check([option])}>
              {option}
            </button>
          ))}
        {question.form === "some" && <SomeOf question={question} chosen={answer} onChange={change} />}
        {question.form === "number" && (
          <input
            type="text"
            class="weight-field"
            inputMode="decimal"
            autocomplete="off"
            aria-label="The bound"
            value={answer[0] ?? ""}
            onInput={(event) => change([event.currentTarget.value.trim()])}
          />
        )}
        {question.form !== "one" && (
          <button type="submit" class="check-answer">
            Check {question.spell && <code>{question.spell(answer)}</code>}
          </button>
        )}
        <button ref={next} type="button" class={judgement?.right ? "primary" : "quiet"} onClick={onNext}>
          {judgement?.right ? (last ? "See the step" : "Next question") : "Skip"}
        </button>
      </div>
      <Feedback judgement={judgement} />
    </form>
  );
}

/** On a phone the editor is out of sight by now, and a short theory is repeated. */
function Reminder(): JSX.Element | null {
  const reading = theory.value;
  if (reading?.format !== "theory" || reading.statementCount > MOST_LINES_REPEATED ** 2) return null;
  const lines = reading.writtenStatements().map(({ span }) => reading.plainTextAt(span));
  return lines.length <= MOST_LINES_REPEATED ? <pre class="reminder">{lines.join("\n")}</pre> : null;
}

/** The questions on the next step, one after the other. */
export function Predict({ questions }: { questions: readonly Question[] }): JSX.Element {
  const [place, setPlace] = useState(0);
  const card = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    card.current?.scrollIntoView({ block: "nearest" });
  }, [place]);
  const last = place >= questions.length - 1;
  const onNext = () => {
    if (last) goTo(stepIndex.peek() + 1);
    else setPlace(place + 1);
    (last ? document.getElementById("forward") : card.current)?.focus({ preventScroll: true });
  };
  return (
    <section ref={card} class="card predict" aria-label="Predict" tabIndex={-1}>
      <Reminder />
      <Ask key={place} place={place} question={questions[place] as Question} last={last} onNext={onNext} />
    </section>
  );
}
