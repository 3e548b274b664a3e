import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { startLesson } from "../opening/start-lesson.ts";
import { Feedback, type Judgement } from "../ui/feedback.tsx";
import { type Attempt, attempt, COURSE, openTask, refusal, solve } from "./attempt.ts";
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

function Onward({ lesson, index }: Attempt): JSX.Element | null {
  const button = useRef<HTMLButtonElement>(null);
  // The Check button has gone, and the focus with it.
  useLayoutEffect(() => {
    if (lesson.tasks[index]?.kind !== "predict") button.current?.focus({ preventScroll: true });
  }, []);
  const number = COURSE.indexOf(lesson) + 1;
  const next = number > 0 ? COURSE[number] : undefined;
  const hasMore = index + 1 < lesson.tasks.length;
  if (!hasMore && !next)
    return number > 0 ? <p>That was the last lesson. Examples has larger theories to try it all on.</p> : null;
  const open = () => (hasMore ? openTask(lesson, index + 1) : startLesson({ number: number + 1 }));
  return (
    <button ref={button} type="button" class="primary" onClick={() => goOn(open)}>
      {hasMore ? "Next task" : `Next lesson: ${next?.title}`}
    </button>
  );
}

function TaskCard({ current }: { current: Attempt }): JSX.Element {
  const { lesson, index, task } = current;
  const [judgement, setJudgement] = useState<Judgement | undefined>(undefined);
  const [missed, setMissed] = useState(false);
  const [hinted, setHinted] = useState(false);
  const solved = judgement?.right === true;
  const onJudged = (given: Judgement | undefined) => {
    if (attempt.peek() !== current) return;
    setJudgement(given);
    if (given?.right) solve(current);
    else if (given) setMissed(true);
  };
  const children = (
    <>
      {task.hint && (
        <button type="button" class="quiet" aria-expanded={hinted} onClick={() => setHinted(!hinted)}>
          Hint
        </button>
      )}
      {(task.kind === "roles" || task.kind === "add") && (
        <button type="button" class="quiet" onClick={() => openTask(lesson, index)}>
          Start again
        </button>
      )}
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
        {solved && <Onward {...current} />}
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
