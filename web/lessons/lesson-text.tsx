// What stands above the theory: the place in the course, and a few sentences.

import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { openWork } from "../opening/open-work.ts";
import { startLesson } from "../opening/start-lesson.ts";
import { embedded } from "../state/view.ts";
import { files } from "../state/work.ts";
import { download } from "../ui/download.ts";
import { Popup } from "../ui/popup.tsx";
import { mapFiles } from "../workspace/files.ts";
import type { LessonSource } from "../workspace/lesson.ts";
import { workspaceOf } from "../workspace/workspace.ts";
import { attempt, openLesson, openTask } from "./attempt.ts";
import { COURSE } from "./course.ts";
import type { Lesson } from "./format.ts";
import { firstUnsolved, isSolved } from "./progress.ts";
import { Prose } from "./prose.tsx";

function saveLesson(lesson: Lesson): void {
  const name = lesson.title.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "-");
  download(`${name}.json`, [`${JSON.stringify(lesson, null, 2)}\n`], "application/json");
}

function leaveLesson(): void {
  openWork(workspaceOf({ type: "new" }, { files: mapFiles(files.peek(), (file) => file), namedAfter: "" }));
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
        {lesson && item(() => saveLesson(lesson), "Download this one, to write your own")}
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
              <button
                type="button"
                key={at}
                class={isSolved(lesson, at) ? "done" : ""}
                aria-label={`Task ${at + 1}${isSolved(lesson, at) ? ", solved" : ""}`}
                aria-current={at === index ? "step" : undefined}
                onClick={() => openTask(at)}
              >
                {isSolved(lesson, at) ? "✓" : at + 1}
              </button>
            ))}
          </nav>
        )}
        {!embedded && <CourseMenu lesson={lesson} />}
      </div>
      {task?.text?.map((paragraph) => (
        <p key={paragraph}>
          <Prose text={paragraph} />
        </p>
      ))}
    </section>
  );
}
