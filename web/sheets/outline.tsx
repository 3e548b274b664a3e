// The sheet as a whole: its title, its tasks and its switches.
import type { JSX } from "preact";
import { KINDS, type Switches } from "../lessons/format.ts";
import { Popup } from "../ui/popup.tsx";
import { Tick } from "../ui/tick.tsx";
import { changeSheet, checks, draft, faults, insertTasks, showTask, taskIndex } from "./building.ts";
import { TASK_KINDS } from "./task-kinds.ts";

const SWITCHES: readonly (readonly [keyof Switches, string])[] = [
  ["verdicts", "learn at once if they are right"],
  ["hints", "get hints"],
  ["solutions", "get “Show an answer”"],
];

export function KindItems({ close }: { close?: () => void }): JSX.Element {
  return (
    <>
      {KINDS.map((kind) => (
        <button
          key={kind}
          type="button"
          class="menu-item"
          onClick={() => {
            close?.();
            insertTasks([TASK_KINDS[kind].example]);
          }}
        >
          {TASK_KINDS[kind].title}
          <small>{TASK_KINDS[kind].meaning}</small>
        </button>
      ))}
    </>
  );
}

export function Outline(): JSX.Element {
  const sheet = draft.value;
  return (
    <section class="outline" aria-label="Sheet">
      <label class="entry">
        Title of the sheet
        <input
          type="text"
          value={sheet.title}
          placeholder="Untitled sheet"
          onInput={(event) => changeSheet({ title: event.currentTarget.value })}
        />
      </label>
      <Popup label="Add a task">{(close) => <KindItems close={close} />}</Popup>
      <ol aria-label="Tasks">
        {sheet.tasks.map((task, at) => (
          <li key={task.id}>
            <button type="button" class="menu-item" aria-current={at === taskIndex.value} onClick={() => showTask(at)}>
              {at + 1}. {TASK_KINDS[task.kind].title}{" "}
              {faults.value[at] ? (
                <span class="faulty">not ready</span>
              ) : (
                checks.value[at] && <span class="sound">✓</span>
              )}
              <small>
                {("sentence" in task && task.sentence) ||
                  ("formula" in task && task.formula) ||
                  task.ask ||
                  task.theory.filter(Boolean).join("; ")}
              </small>
            </button>
          </li>
        ))}
      </ol>
      <fieldset>
        <legend>Students</legend>
        {SWITCHES.filter(([name]) => name !== "solutions" || sheet.verdicts !== false).map(([name, label]) => (
          <Tick
            key={name}
            label={label}
            value={sheet[name] !== false}
            onChange={(value) => changeSheet({ [name]: value })}
          />
        ))}
      </fieldset>
      {sheet.verdicts !== false && (
        <p class="hint">
          They can then try until they are right, so a choice of three is a free mark. To count first tries, untick the
          first box.
        </p>
      )}
    </section>
  );
}
