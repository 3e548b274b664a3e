import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { startLesson } from "../opening/start-lesson.ts";
import { isEdited } from "../state/work.ts";
import { Feedback, type Judgement } from "../ui/feedback.tsx";
import { type Attempt, attempt, judge, openTask, refusal, verdict } from "./attempt.ts";
import { COURSE } from "./course.ts";
import { Prose } from "./prose.tsx";
import { CompareForm, EditForm, PickForm, PredictForm } from "./task-forms.tsx";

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
    if (!given.right) setMissed(true);
  };
  const isEditTask = task.kind === "roles" || task.kind === "add";
  const startAgain = (
    <button type="button" class="quiet" onClick={() => openTask(index, true)}>
      Start again
    </button>
  );
  // Such a theory can be edited only once its task is solved.
  if (!isEditTask && isEdited.value)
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
      {task.hint && (
        <button type="button" class="quiet" aria-expanded={hinted} onClick={() => setHinted(!hinted)}>
          Hint
        </button>
      )}
      {isEditTask && startAgain}
    </>
  );
  const props = { solved, missed, onJudged, children };
  return (
    <section class={`task ${solved ? "solved" : ""}`} aria-label="Task">
      <p class="prompt">
        <Prose text={task.ask} />
      </p>
      {task.kind === "pick" ? (
        <PickForm task={task} {...props} />
      ) : task.kind === "predict" ? (
        <PredictForm task={task} {...props} />
      ) : task.kind === "compare" ? (
        <CompareForm task={task} {...props} />
      ) : (
        <EditForm task={task} {...props} />
      )}
      {hinted && !solved && task.hint && (
        <p class="task-hint">
          <Prose text={task.hint} />
        </p>
      )}
      <Feedback judgement={judgement} more={solved && task.notice && <Prose text={task.notice} />}>
        {solved && <Onward {...current} takesFocus={task.kind !== "predict"} />}
      </Feedback>
      {!COURSE.includes(lesson) && (
        <p class="hint">For practice: your own browser checks it, and nothing is sent to anyone.</p>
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
