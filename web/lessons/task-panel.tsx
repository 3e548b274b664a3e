import type { FunctionComponent, JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { startLesson } from "../opening/start-lesson.ts";
import { isEdited } from "../state/work.ts";
import { Feedback, type Judgement } from "../ui/feedback.tsx";
import { type Attempt, attempt, judge, openTask, refusal, verdict } from "./attempt.ts";
import { COURSE } from "./course.ts";
import { isEditTask, isSheet, type Task } from "./format.ts";
import { handingIn } from "./hand-in.tsx";
import { Prose } from "./prose.tsx";
import { CompareForm, EditForm, FollowsForm, type FormProps, PickForm, PredictForm } from "./task-forms.tsx";
import { FormaliseForm, ListForm } from "./typed-forms.tsx";

const FORMS: { readonly [Kind in Task["kind"]]: FunctionComponent<FormProps<Task & { kind: Kind }>> } = {
  pick: PickForm,
  list: ListForm,
  follows: FollowsForm,
  formalise: FormaliseForm,
  roles: EditForm,
  add: EditForm,
  predict: PredictForm,
  compare: CompareForm,
};

/** The next text is to be read from its start, also on a phone and with a screen reader. */
function goOn(open: () => unknown): void {
  open();
  requestAnimationFrame(() => {
    document.querySelector(".lesson")?.scrollIntoView();
    document.querySelector<HTMLElement>(".lesson h2")?.focus({ preventScroll: true });
  });
}

function Onward({ lesson, index, takesFocus }: Attempt & { takesFocus: boolean }): JSX.Element | null {
  const button = useRef<HTMLButtonElement>(null);
  // The Check button has gone, and the focus with it.
  useLayoutEffect(() => {
    if (takesFocus && !document.activeElement?.closest(".editor")) button.current?.focus({ preventScroll: true });
  }, []);
  const number = COURSE.indexOf(lesson) + 1;
  const next = number > 0 ? COURSE[number] : undefined;
  const hasMore = index + 1 < lesson.tasks.length;
  if (!hasMore && isSheet(lesson))
    return (
      <button
        ref={button}
        type="button"
        class="primary"
        onClick={() => {
          handingIn.value = true;
        }}
      >
        Hand in your answers
      </button>
    );
  if (!hasMore && !next)
    return number > 0 ? <p>That was the last lesson. The Examples menu has larger theories to try it all on.</p> : null;
  const open = () => (hasMore ? openTask(index + 1) : startLesson({ number: number + 1 }));
  return (
    <button ref={button} type="button" class="primary" onClick={() => goOn(open)}>
      {hasMore ? "Next task" : `Next lesson: ${next?.title}`}
    </button>
  );
}

function TaskCard({ current }: { current: Attempt }): JSX.Element {
  const { lesson, index, task } = current;
  const judgement = verdict.value;
  const [missed, setMissed] = useState(false);
  const [hinted, setHinted] = useState(false);
  const solved = judgement?.right === true;
  const onJudged = (given: Judgement) => {
    if (attempt.peek() !== current) return;
    judge(current, given);
    if (!given.right && lesson.solutions !== false && lesson.verdicts !== false) setMissed(true);
  };
  const startAgain = (
    <button type="button" class="quiet" onClick={() => openTask(index, true)}>
      Start again
    </button>
  );
  // Such a theory can be edited only once its task is solved.
  if (!isEditTask(task) && isEdited.value)
    return (
      <section class="task" aria-label="Task">
        <p>You have solved this task, and have changed its theory since. The results below are those of your theory.</p>
        <div class="toolbar">
          <Onward {...current} takesFocus={false} />
          {startAgain}
        </div>
      </section>
    );
  const children = (
    <>
      {task.hint && lesson.hints !== false && (
        <button type="button" class="quiet" aria-expanded={hinted} onClick={() => setHinted(!hinted)}>
          Hint
        </button>
      )}
      {isEditTask(task) && startAgain}
    </>
  );
  const Form = FORMS[task.kind] as FunctionComponent<FormProps<Task>>;
  const action = lesson.verdicts === false ? "Save my answer" : "Check";
  return (
    <section class={`task ${solved ? "solved" : ""}`} aria-label="Task">
      <div class="prompt">
        <Prose text={task.ask} />
      </div>
      <Form {...{ task, solved, missed, action, onJudged, children }} />
      {hinted && !solved && task.hint && (
        <div class="task-hint">
          <Prose text={task.hint} />
        </div>
      )}
      <Feedback judgement={judgement} more={solved && task.notice && <Prose text={task.notice} />}>
        {(solved || judgement?.withheld) && <Onward {...current} takesFocus={solved && task.kind !== "predict"} />}
      </Feedback>
      {!COURSE.includes(lesson) && (
        <p class="hint">
          {isSheet(lesson)
            ? "Nobody sees your answers until you press Hand in, and pass them on."
            : "For practice: your own browser checks it, and nothing is sent to anyone."}
        </p>
      )}
    </section>
  );
}

export function TaskPanel(): JSX.Element {
  if (attempt.value) return <TaskCard key={attempt.value} current={attempt.value} />;
  return (
    <p class="empty" role="alert">
      {refusal.value && `This lesson cannot be opened. ${refusal.value}`}
    </p>
  );
}
