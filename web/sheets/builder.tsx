// The page at ?author.
import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { EditorPane } from "../editor/editor-pane.tsx";
import { COURSE } from "../lessons/course.ts";
import { SavedSheets } from "../opening/saved-sheets.tsx";
import { FileButton } from "../ui/file-input.tsx";
import { Popup } from "../ui/popup.tsx";
import { draft, isUnsaved, openedTask, openSheet, saved, whenSaved } from "./building.ts";
import { SheetDialog } from "./dialogs.tsx";
import { emptySheet } from "./draft.ts";
import { CourseworkFrame } from "./frame.tsx";
import { openSheetFile, startFrom } from "./opening.ts";
import { KindItems, Outline } from "./outline.tsx";
import { TaskForm } from "./task-form.tsx";
import { TASK_KINDS } from "./task-kinds.ts";

const item = (close: () => void, text: string, run: () => unknown): JSX.Element => (
  <button
    key={text}
    type="button"
    class="menu-item"
    onClick={() => {
      close();
      run();
    }}
  >
    {text}
  </button>
);

function Actions(): JSX.Element {
  const [purpose, setPurpose] = useState<"preview" | "send" | undefined>(undefined);
  const isEmpty = draft.value.tasks.length === 0;
  return (
    <>
      <div class="header-group">
        <Popup label="My sheets">
          {(close) => (
            <>
              {item(close, "New sheet", () => openSheet(emptySheet()))}
              <SavedSheets open={saved.value?.key} />
            </>
          )}
        </Popup>
        <Popup label="Start from a lesson">
          {(close) => COURSE.map((lesson, at) => item(close, `${at + 1}. ${lesson.title}`, () => startFrom(lesson)))}
        </Popup>
        <FileButton onFiles={openSheetFile}>Open</FileButton>
      </div>
      <div class="header-group">
        <button type="button" disabled={isEmpty} onClick={() => setPurpose("preview")}>
          Preview as a student
        </button>
        <button type="button" class="primary" disabled={isEmpty} onClick={() => setPurpose("send")}>
          Send to students
        </button>
        <button
          type="button"
          onClick={() => whenSaved().then(() => location.assign(`?marks=${saved.peek()?.key ?? ""}`))}
        >
          Mark answers
        </button>
      </div>
      {saved.value && !isUnsaved.value && <span class="hint">Saved in this browser</span>}
      {purpose && <SheetDialog purpose={purpose} onClose={() => setPurpose(undefined)} />}
    </>
  );
}

/** `results` shows those of the open theory. */
export function Builder({ results }: { results: ComponentChildren }): JSX.Element {
  const task = openedTask.value;
  return (
    <CourseworkFrame title="Sheet builder" topic="build-a-sheet" actions={<Actions />}>
      <div class="builder">
        <Outline />
        {task ? (
          <>
            <TaskForm key={`${draft.value.id} ${task.id}`} task={task} />
            <div class={`side ${task.kind === "roles" || task.kind === "formalise" ? "unadvised" : ""}`}>
              <p class="hint theory-note">{TASK_KINDS[task.kind].theory}</p>
              <EditorPane />
              {task.kind !== "formalise" && results}
            </div>
          </>
        ) : (
          <section class="first-task" aria-label="The first task">
            <h2>Choose the first task</h2>
            <p>
              Each begins as a small example, for you to change. Circlet checks that it can be solved, and later marks
              the answers.
            </p>
            <div>
              <KindItems />
            </div>
          </section>
        )}
      </div>
    </CourseworkFrame>
  );
}
