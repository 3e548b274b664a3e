// The part of a task that differs by its kind.

import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import { LatticeDrawing, namesKey } from "../lattice/drawing.tsx";
import { type LatticeNode, layOutLattice, membersOfSubset } from "../lattice/layout.ts";
import { failureInWords } from "../state/engine.ts";
import { stepIndex } from "../state/view.ts";
import { activeText } from "../state/work.ts";
import { isOutcome } from "../steps/predictions.ts";
import { frames, goTo, predicted, recording } from "../steps/stepper.ts";
import type { Judgement } from "../ui/feedback.tsx";
import { useAnswer } from "../ui/use-answer.ts";
import { pick, picked } from "./attempt.ts";
import { malformed } from "./checking.ts";
import type { CompareTask, EditTask, FollowsTask, PickTask, PredictTask } from "./format.ts";
import { judgeEdit } from "./judge-edit.ts";
import { choicesOf, followsExaminer } from "./judge-follows.ts";
import { type Picking, pickingOf } from "./judge-pick.ts";
import { Prose } from "./prose.tsx";

export interface FormProps<Task> {
  task: Task;
  solved: boolean;
  /** Whether the right answer is on offer, as it is after a wrong one. */
  missed: boolean;
  /** The name of the button that gives the answer. */
  action: string;
  onJudged(judgement: Judgement): void;
  /** More buttons. */
  children: ComponentChildren;
}

export const SIGNS = "You can type ~ for ¬, & for ∧, | for ∨, and -> for →.";

const LATTICE_ROOM = matchMedia("(max-width: 700px)").matches ? 360 : 680;

function PickLattice({
  task,
  picking,
  solved,
  missed,
  action,
  onJudged,
  children,
}: FormProps<PickTask> & { picking: Picking }): JSX.Element {
  const { names, context } = picking;
  const subsets = picked.value;
  const layout = useMemo(() => layOutLattice(names, () => "", LATTICE_ROOM), [names]);
  const change = (next: readonly number[]) => solved || pick(next);
  const lookOf = ({ subset }: LatticeNode) => ({
    class: subsets.includes(subset) ? (solved ? "minimal" : "picked") : "",
    described: `{${membersOfSubset(subset, names).join(", ")}}`,
    pressed: subsets.includes(subset),
  });
  const key = namesKey(layout, names);
  return (
    <>
      {!solved && (
        <p class="hint">
          Each box is a set{context && `, ${context}`}, and {"{}"} is the empty one. Click a box to pick it, and then
          press {action}.
        </p>
      )}
      <LatticeDrawing
        layout={layout}
        label="Sets to pick from"
        axisOf={(size) => (task.pick === "models" ? `${size} true` : `size ${size}`)}
        lookOf={lookOf}
        onChoose={({ subset }) =>
          change(subsets.includes(subset) ? subsets.filter((other) => other !== subset) : [...subsets, subset])
        }
      />
      {key && <p class="hint picture-note">{key}</p>}
      <div class="toolbar" hidden={solved}>
        <button type="button" class="primary" onClick={() => onJudged(picking.judge(subsets))}>
          {action}
        </button>
        {children}
        {missed && (
          <button type="button" class="quiet" onClick={() => change(picking.answer)}>
            Show an answer
          </button>
        )}
      </div>
    </>
  );
}

export function PickForm(props: FormProps<PickTask>): JSX.Element {
  const { value: picking, failure } = useAnswer((signal) => pickingOf(props.task, signal), [props.task]);
  return picking ? <PickLattice {...props} picking={picking} /> : <NotSet failure={failure} />;
}

export function NotSet({ failure }: { failure: string | undefined }): JSX.Element {
  return (
    <p class="empty" role="status">
      {failure ? `This task cannot be set. ${failure}` : "Working…"}
    </p>
  );
}

export function EditForm({ task, solved, missed, action, onJudged, children }: FormProps<EditTask>): JSX.Element {
  const [revealed, setRevealed] = useState(false);
  const check = async () => {
    const text = activeText.peek();
    const judgement = await judgeEdit(task, text).catch((error) => malformed(failureInWords(error)));
    if (activeText.peek() === text) onJudged(judgement);
  };
  return (
    <>
      {!solved && (
        <p class="hint">
          {task.kind === "roles"
            ? "Type role lines into the theory, or use the buttons under it."
            : `Type it into the theory, on a new line. ${SIGNS}`}
        </p>
      )}
      <div class="toolbar" hidden={solved}>
        <button type="button" class="primary" onClick={check}>
          {action}
        </button>
        {children}
        {missed && task.solution && (
          <button type="button" class="quiet" aria-expanded={revealed} onClick={() => setRevealed(!revealed)}>
            Show an answer
          </button>
        )}
      </div>
      {revealed && !solved && <pre class="solution">{task.solution?.join("\n")}</pre>}
    </>
  );
}

export function PredictForm({ task, solved, onJudged, children }: FormProps<PredictTask>): JSX.Element {
  const count = Math.min(Object.keys(predicted.value).length, task.count);
  useLayoutEffect(() => {
    if (count < task.count || solved) return;
    // The question goes away now, so the step that it was about must be shown.
    goTo(frames.peek().findIndex((frame, index) => index > stepIndex.peek() && isOutcome(frame)));
    onJudged({ right: true, words: "" });
  }, [count]);
  const atEnd = recording.value?.tape.value.ended && stepIndex.value === frames.value.length - 1;
  return (
    <div class="toolbar" hidden={solved}>
      <span role="status">
        {count} of {task.count} right.{" "}
        {atEnd ? "Go back to those that you skipped." : "Press Forward to come to the next question."}
      </span>
      {children}
    </div>
  );
}

function Choices({
  texts,
  solved,
  onChosen,
  children,
}: Pick<FormProps<never>, "solved" | "children"> & {
  texts: readonly string[];
  onChosen(index: number): void;
}): JSX.Element {
  const [chosen] = picked.value;
  return (
    <div class="choices">
      {texts.map((text, index) => (
        <button
          type="button"
          key={text}
          hidden={solved && chosen !== index}
          aria-pressed={chosen === index}
          onClick={() => {
            pick([index]);
            onChosen(index);
          }}
        >
          <Prose text={text} />
        </button>
      ))}
      {!solved && children}
    </div>
  );
}

export function CompareForm({ task, onJudged, ...others }: FormProps<CompareTask>): JSX.Element {
  const judge = (index: number) =>
    onJudged({ right: task.choices[index]?.right === true, words: task.choices[index]?.why ?? "" });
  return <Choices {...others} texts={task.choices.map(({ text }) => text)} onChosen={judge} />;
}

export function FollowsForm({ task, onJudged, ...others }: FormProps<FollowsTask>): JSX.Element {
  const { value: examiner, failure } = useAnswer(() => followsExaminer(task), [task]);
  if (!examiner) return <NotSet failure={failure} />;
  return (
    <>
      <pre class="posed">{task.formula}</pre>
      <Choices
        {...others}
        texts={choicesOf(task)}
        onChosen={(index) => examiner.judge({ picked: [index] }).then(onJudged)}
      />
    </>
  );
}
