import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import type { Task } from "../lessons/format.ts";
import { Icon } from "../ui/icon.tsx";
import { changeTask, checks, deleteTask, draft, faults, insertTasks, moveTask, taskIndex } from "./building.ts";
import { MarkdownField } from "./fields.tsx";
import { KindFields } from "./kind-fields.tsx";
import { TASK_KINDS } from "./task-kinds.ts";

function Standing({ index }: { index: number }): JSX.Element {
  const [check, fault] = [checks.value[index], faults.value[index]];
  return (
    <p class={`standing ${fault ? "faulty" : check ? "sound" : ""}`} role="status">
      {fault ? (
        <>
          <strong>Not ready.</strong> {fault}
        </>
      ) : check ? (
        <>
          <strong>It can be solved.</strong> {check.rightAnswer && `The right answer is “${check.rightAnswer}”`}
        </>
      ) : (
        "Checking…"
      )}
    </p>
  );
}

export function TaskForm({ task }: { task: Task }): JSX.Element {
  const index = taskIndex.value;
  const { title, meaning } = TASK_KINDS[task.kind];
  // While a change is checked, the form keeps what it had, so that it does not jump.
  const supplied = useRef<Partial<Task>>({});
  supplied.current = checks.value[index]?.supplied ?? supplied.current;
  const { hints, tasks } = draft.value;
  return (
    <section class="task-form" aria-label={`Task ${index + 1}`}>
      <div class="task-form-head">
        <h2>
          Task {index + 1}: {title}
        </h2>
        <span class="button-row">
          <button
            type="button"
            class="small"
            aria-label="Move up"
            title="Move up"
            disabled={index === 0}
            onClick={() => moveTask(-1)}
          >
            <Icon name="up" />
          </button>
          <button
            type="button"
            class="small"
            aria-label="Move down"
            title="Move down"
            disabled={index === tasks.length - 1}
            onClick={() => moveTask(1)}
          >
            <Icon name="down" />
          </button>
          <button type="button" class="small" onClick={() => insertTasks([task], index + 1)}>
            Duplicate
          </button>
          <button type="button" class="small" onClick={deleteTask}>
            Delete
          </button>
        </span>
      </div>
      <p class="hint">{meaning}</p>
      <Standing index={index} />
      <MarkdownField
        label="Question"
        note={supplied.current.ask && "If you write none, the one in grey is asked."}
        placeholder={supplied.current.ask}
        value={task.ask}
        onChange={(ask) => changeTask({ ask })}
      />
      <KindFields task={task} supplied={supplied.current} />
      <hr />
      <p class="hint">
        These are optional. All texts take Markdown, such as **bold** and `code`, and formulas such as $p \land q$.
      </p>
      <MarkdownField
        label="Text to read first"
        value={task.text?.join("\n\n") ?? ""}
        onChange={(text) => changeTask({ text: text ? [text] : undefined })}
      />
      <MarkdownField
        label="Hint"
        note={hints === false ? "Hints are switched off for this sheet." : undefined}
        value={task.hint ?? ""}
        onChange={(hint) => changeTask({ hint: hint || undefined })}
      />
      <MarkdownField
        label="Remark once it is solved"
        value={task.notice ?? ""}
        onChange={(notice) => changeTask({ notice: notice || undefined })}
      />
    </section>
  );
}
