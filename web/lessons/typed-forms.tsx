// The tasks whose answer is typed into a field of its own.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { failureInWords } from "../state/engine.ts";
import { useAnswer } from "../ui/use-answer.ts";
import { type, typed } from "./attempt.ts";
import { type Examiner, malformed } from "./checking.ts";
import type { FormaliseTask, ListTask } from "./format.ts";
import { formaliseExaminer } from "./judge-formalise.ts";
import { listExaminer } from "./judge-list.ts";
import { Prose } from "./prose.tsx";
import { type FormProps, NotSet, SIGNS } from "./task-forms.tsx";

interface TypedProps extends FormProps<unknown> {
  examiner: Examiner;
  label: string;
  help: string;
  /** Whether Enter gives the answer. */
  oneLine?: boolean;
}

function TypedAnswer({
  examiner,
  label,
  help,
  oneLine,
  solved,
  missed,
  action,
  onJudged,
  children,
}: TypedProps): JSX.Element {
  const [revealed, setRevealed] = useState(false);
  const check = async () => {
    const text = typed.peek();
    const judgement = await examiner.judge({ typed: text }).catch((error) => malformed(failureInWords(error)));
    if (typed.peek() === text) onJudged(judgement);
  };
  const onKeyDown = (event: KeyboardEvent) => {
    if (!oneLine || event.key !== "Enter" || event.shiftKey) return;
    event.preventDefault();
    void check();
  };
  return (
    <>
      <label class="entry">
        {label}
        <textarea
          class="code"
          rows={Math.max(oneLine ? 2 : 4, typed.value.split("\n").length)}
          value={typed.value}
          readOnly={solved}
          spellcheck={false}
          autocapitalize="off"
          autocomplete="off"
          onInput={(event) => type(event.currentTarget.value)}
          onKeyDown={onKeyDown}
        />
      </label>
      {!solved && <p class="hint">{help}</p>}
      <div class="toolbar" hidden={solved}>
        <button type="button" class="primary" onClick={check}>
          {action}
        </button>
        {children}
        {missed && (
          <button type="button" class="quiet" aria-expanded={revealed} onClick={() => setRevealed(!revealed)}>
            Show an answer
          </button>
        )}
      </div>
      {revealed && !solved && <pre class="solution">{examiner.solution?.typed}</pre>}
    </>
  );
}

export function FormaliseForm(props: FormProps<FormaliseTask>): JSX.Element {
  const { value: examiner, failure } = useAnswer(() => formaliseExaminer(props.task), [props.task]);
  if (!examiner) return <NotSet failure={failure} />;
  const quantifiers = examiner.vocabulary.some((shape) => shape.includes("("))
    ? " Quantifiers are “forall x:” and “exists x:”."
    : "";
  const help = `The atoms are ${examiner.vocabulary.join(", ")}. ${SIGNS}${quantifiers} Any equivalent formula counts.`;
  return (
    <>
      <blockquote class="posed">
        <Prose text={props.task.sentence} />
      </blockquote>
      <TypedAnswer {...props} examiner={examiner} label="Your formula" help={help} oneLine />
    </>
  );
}

export function ListForm(props: FormProps<ListTask>): JSX.Element {
  const { value: examiner, failure } = useAnswer(() => listExaminer(props.task), [props.task]);
  if (!examiner) return <NotSet failure={failure} />;
  const help = `${examiner.manner} Write a set as {a, b}, one on each line, in any order. The empty set is {}.`;
  return <TypedAnswer {...props} examiner={examiner} label={`The ${examiner.noun}s`} help={help} />;
}
