// What stands above the theory: the place in the course, and a few sentences.

import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { lessonLink } from "../opening/lesson-link.ts";
import { openWork } from "../opening/open-work.ts";
import { startLesson } from "../opening/start-lesson.ts";
import { lessonSource } from "../state/course.ts";
import { embedded } from "../state/view.ts";
import { files } from "../state/work.ts";
import { withSearch } from "../ui/copyable.tsx";
import { downloadJson } from "../ui/download.ts";
import { Popup } from "../ui/popup.tsx";
import { useAnswer } from "../ui/use-answer.ts";
import { mapFiles } from "../workspace/files.ts";
import type { LessonSource } from "../workspace/lesson.ts";
import { workspaceOf } from "../workspace/workspace.ts";
import { attempt, openLesson, openTask } from "./attempt.ts";
import { COURSE } from "./course.ts";
import { faultsOf } from "./examiners.ts";
import { isSheet, type Lesson } from "./format.ts";
import { HandInDialog, handingIn } from "./hand-in.tsx";
import { ownAnswer } from "./own-answers.ts";
import { firstUnsolved, isSolved } from "./progress.ts";
import { Prose } from "./prose.tsx";

function leaveLesson(): void {
  openWork(workspaceOf({ type: "new" }, { files: mapFiles(files.peek(), (file) => file), namedAfter: "" }));
}

async function openInBuilder(): Promise<void> {
  const link = await lessonLink(lessonSource.peek() as LessonSource);
  location.assign(link ? withSearch(link, "author") : "?author");
}

function TaskButton({ lesson, at, isOpen }: { lesson: Lesson; at: number; isOpen: boolean }): JSX.Element {
  const solved = isSolved(lesson, at);
  const answered = !solved && isSheet(lesson) && ownAnswer(lesson, at) !== undefined;
  return (
    <button
      type="button"
      class={solved ? "done" : answered ? "answered" : ""}
      aria-label={`Task ${at + 1}${solved ? ", solved" : answered ? ", answered" : ""}`}
      aria-current={isOpen ? "step" : undefined}
      onClick={() => openTask(at)}
    >
      {solved ? "✓" : at + 1}
    </button>
  );
}

/** A lesson of the course has been checked by the tests. */
function Faults({ lesson }: { lesson: Lesson }): JSX.Element | null {
  const { value: faults = [] } = useAnswer(async () => (COURSE.includes(lesson) ? [] : faultsOf(lesson)), [lesson]);
  if (faults.length === 0) return null;
  return (
    <div class="faults" role="alert">
      <p>
        <strong>{faults.length > 1 ? "Some tasks cannot" : "One task cannot"} be solved.</strong> Tell whoever set{" "}
        {faults.length > 1 ? "them" : "it"}.
      </p>
      {faults.map((fault) => (
        <p key={fault}>{fault}</p>
      ))}
    </div>
  );
}

function CourseMenu({ lesson }: { lesson: Lesson | undefined }): JSX.Element {
  const items = (close: () => void) => {
    const item = (run: () => unknown, content: ComponentChildren, current = false) => (
      <button
        type="button"
        class="menu-item"
        aria-current={current}
        onClick={() => {
          close();
          run();
        }}
      >
        {content}
      </button>
    );
    return (
      <>
        {COURSE.map((other, index) =>
          item(
            () => startLesson({ number: index + 1 }),
            <>
              {index + 1}. {other.title} {firstUnsolved(other) < 0 && <span class="done">✓ done</span>}
            </>,
            other === lesson,
          ),
        )}
        {lesson && <hr />}
        {lesson && item(() => downloadJson(lesson.title, lesson), "Download this one as a file")}
        {lesson && item(openInBuilder, "Build a sheet from this one")}
        {item(() => leaveLesson(), "Leave, and go on with this theory")}
      </>
    );
  };
  return (
    <Popup label="Lessons" align="right">
      {items}
    </Popup>
  );
}

export function LessonText({ source }: { source: LessonSource }): JSX.Element {
  useLayoutEffect(() => openLesson(source), [source]);
  const { lesson, index, task } = attempt.value ?? {};
  const sheet = lesson && isSheet(lesson) ? lesson : undefined;
  const number = lesson ? COURSE.indexOf(lesson) + 1 : 0;
  return (
    <section class="lesson" aria-label="Lesson">
      <div class="lesson-head">
        <h2 tabIndex={-1}>
          {number > 0 && <span class="muted">Lesson {number} </span>}
          {lesson?.title}
        </h2>
        {lesson && lesson.tasks.length > 1 && (
          <nav aria-label="Tasks">
            {lesson.tasks.map((_, at) => (
              <TaskButton key={at} lesson={lesson} at={at} isOpen={at === index} />
            ))}
          </nav>
        )}
        {sheet && (
          <button
            type="button"
            onClick={() => {
              handingIn.value = true;
            }}
          >
            Hand in
          </button>
        )}
        {!embedded && !sheet && <CourseMenu lesson={lesson} />}
      </div>
      {sheet && handingIn.value && <HandInDialog sheet={sheet} />}
      {lesson && <Faults lesson={lesson} />}
      {task?.text?.map((paragraph) => (
        <div key={paragraph} class="paragraph">
          <Prose text={paragraph} />
        </div>
      ))}
    </section>
  );
}
