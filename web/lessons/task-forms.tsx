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
import type { CompareTask, EditTask, PickTask, PredictTask } from "./format.ts";
import { judgeEdit } from "./judge-edit.ts";
import { type Picking, pickingOf } from "./judge-pick.ts";
import { Prose } from "./prose.tsx";

export interface FormProps<Task> {
  task: Task;
  solved: boolean;
  /** Whether there has been a wrong answer. The right one is offered only then. */
  missed: boolean;
  onJudged(judgement: Judgement): void;
  /** More buttons. */
  children: ComponentChildren;
}

const LATTICE_ROOM = matchMedia("(max-width: 700px)").matches ? 360 : 680;

function PickLattice({
  task,
  picking,
  solved,
  missed,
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
          press Check.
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
          Check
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
  if (picking) return <PickLattice {...props} picking={picking} />;
  return (
    <p class="empty" role="status">
      {failure ? `This task cannot be set. ${failure}` : "Working…"}
    </p>
  );
}

export function EditForm({ task, solved, missed, onJudged, children }: FormProps<EditTask>): JSX.Element {
  const [revealed, setRevealed] = useState(false);
  const check = async () => {
    const text = activeText.peek();
    const judgement = await judgeEdit(task, text).catch((error) => ({ right: false, words: failureInWords(error) }));
    if (activeText.peek() === text) onJudged(judgement);
  };
  return (
    <>
      {!solved && (
        <p class="hint">
          {task.kind === "roles"
            ? "Type role lines into the theory, or use the buttons under it."
            : "Type it into the theory, on a new line. You can type ~ for ¬, & for ∧, | for ∨, and -> for →."}
        </p>
      )}
      <div class="toolbar" hidden={solved}>
        <button type="button" class="primary" onClick={check}>
          Check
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
  const count = Math.min(predicted.value.size, task.count);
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

export function CompareForm({ task, solved, onJudged, children }: FormProps<CompareTask>): JSX.Element {
  const [chosen] = picked.value;
  return (
    <div class="choices">
      {task.choices.map(({ text, why, right }, index) => (
        <button
          type="button"
          key={text}
          hidden={solved && chosen !== index}
          aria-pressed={chosen === index}
          onClick={() => {
            pick([index]);
            onJudged({ right: right === true, words: why });
          }}
        >
          <Prose text={text} />
        </button>
      ))}
      {!solved && children}
    </div>
  );
}
