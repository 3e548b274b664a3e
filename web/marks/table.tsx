// The marks by student and task, each answer on a click, and the commonest wrong answers.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Sheet, Task } from "../lessons/format.ts";
import { Markdown } from "../lessons/markdown.tsx";
import { TASK_KINDS } from "../sheets/task-kinds.ts";
import { Dialog } from "../ui/dialog.tsx";
import { Icon } from "../ui/icon.tsx";
import { useMore } from "../ui/use-more.tsx";
import { commonMistakes, countOf, type Mark } from "./marking.ts";
import { remove } from "./pile.ts";
import type { MarkedRow } from "./use-rows.ts";

const MOST_MISTAKES = 3;
const STATES: Readonly<Record<Mark["state"], readonly [string, string]>> = {
  right: ["✓", "right"],
  wrong: ["✗", "wrong"],
  none: ["–", "no answer"],
  unjudged: ["?", "not judged"],
};

const columnOf = (rows: readonly MarkedRow[], index: number): Mark[] => rows.map(({ marks }) => marks[index] as Mark);

function timeInWords(time: string): string {
  const date = new Date(time);
  return Number.isNaN(date.getTime())
    ? ""
    : date.toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
}

function Question({ task }: { task: Task }): JSX.Element {
  return (
    <div>
      <Markdown text={task.ask} /> {task.kind === "follows" && <code>{task.formula}</code>}
      {task.kind === "formalise" && (
        <q>
          <Markdown text={task.sentence} />
        </q>
      )}
    </div>
  );
}

function AnswerDialog({
  task,
  index,
  row,
  onClose,
}: {
  task: Task;
  index: number;
  row: MarkedRow;
  onClose(): void;
}): JSX.Element {
  const { state, answer, reason, isOutdated } = row.marks[index] as Mark;
  return (
    <Dialog title={`${row.file.name}, task ${index + 1}`} onClose={onClose}>
      <Question task={task} />
      {task.theory.length > 0 && <pre class="posed">{task.theory.join("\n")}</pre>}
      <h3>The answer</h3>
      <pre class="solution">{answer || "(nothing)"}</pre>
      <p class={`standing ${state === "right" ? "sound" : "faulty"}`}>
        <strong>{{ right: "Right.", wrong: "Wrong.", none: "", unjudged: "It could not be judged." }[state]}</strong>{" "}
        {reason}
      </p>
      {isOutdated && (
        <p class="hint">
          The student saw another version of this task. The answer is judged by this one, so check it yourself.
        </p>
      )}
    </Dialog>
  );
}

export function MarksTable({ sheet, rows }: { sheet: Sheet; rows: readonly MarkedRow[] }): JSX.Element {
  const [shown, setShown] = useState<{ readonly row: MarkedRow; readonly index: number } | undefined>(undefined);
  const byName = Map.groupBy(rows, ({ file }) => file.name.toLowerCase());
  const cell = (row: MarkedRow, { state, isOutdated }: Mark, index: number) => (
    <td key={index} class={`mark ${state}`}>
      <button
        type="button"
        disabled={state === "none"}
        aria-label={`${row.file.name}, task ${index + 1}: ${STATES[state][1]}`}
        onClick={() => setShown({ row, index })}
      >
        {STATES[state][0]}
        {isOutdated && "*"}
      </button>
    </td>
  );
  return (
    <>
      <div class="marks-scroller">
        <table class="marks" aria-label="Marks">
          <thead>
            <tr>
              <th scope="col">Student</th>
              {sheet.tasks.map((task, index) => (
                <th key={index} scope="col" title={TASK_KINDS[task.kind].title}>
                  Task {index + 1}
                </th>
              ))}
              <th scope="col">Right</th>
              <th scope="col">Handed in</th>
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => (
              <tr key={row.handedIn.json}>
                <th scope="row">
                  <bdi>{row.file.name || "(no name)"}</bdi>{" "}
                  {byName.get(row.file.name.toLowerCase())?.[1] && <span class="hint problem">more than once</span>}
                </th>
                {row.marks.map((mark, index) => cell(row, mark, index))}
                <td>
                  {countOf(row.marks, "right")} of {row.marks.length}
                </td>
                <td class="handed-in">
                  <span class="hint" title={row.source}>
                    {timeInWords(row.file.time)}, {row.source}
                  </span>
                  <button
                    type="button"
                    class="small quiet"
                    aria-label={`Remove the answers of ${row.file.name}`}
                    onClick={() =>
                      confirm(`Remove the answers of ${row.file.name} from the table?`) && remove([row.handedIn])
                    }
                  >
                    <Icon name="close" />
                  </button>
                </td>
              </tr>
            ))}
          </tbody>
          <tfoot>
            <tr>
              <th scope="row">Right, of {rows.length}</th>
              {sheet.tasks.map((_, index) => (
                <td key={index}>{countOf(columnOf(rows, index), "right")}</td>
              ))}
              <td colSpan={2} />
            </tr>
          </tfoot>
        </table>
      </div>
      <p class="hint">
        ✓ right, ✗ wrong, – no answer
        {rows.some(({ marks }) => countOf(marks, "unjudged") > 0) && ", ? could not be judged"}
        {rows.some(({ marks }) => marks.some(({ isOutdated }) => isOutdated)) &&
          ", * given to another version of the task"}
        . Click a mark to see the answer.
      </p>
      {shown && <AnswerDialog {...shown} task={sheet.tasks[shown.index] as Task} onClose={() => setShown(undefined)} />}
    </>
  );
}

function MistakesOf({ task, index, marks }: { task: Task; index: number; marks: readonly Mark[] }): JSX.Element {
  const { shown, more } = useMore(commonMistakes(marks), MOST_MISTAKES);
  return (
    <section class="card" aria-label={`Wrong answers to task ${index + 1}`}>
      <h3>
        Task {index + 1}:{" "}
        <span class="muted">
          {countOf(marks, "right")} right, {countOf(marks, "wrong")} wrong, {countOf(marks, "none")} without an answer
        </span>
      </h3>
      <Question task={task} />
      <ul class="mistakes">
        {shown.map((alike) => (
          <li key={alike[0]?.answer}>
            <b>{alike.length} ×</b>
            <div>
              <pre>{alike[0]?.answer || "(nothing)"}</pre>
              <p class="hint">{alike[0]?.reason}</p>
            </div>
          </li>
        ))}
        {more}
      </ul>
    </section>
  );
}

export function Mistakes({ sheet, rows }: { sheet: Sheet; rows: readonly MarkedRow[] }): JSX.Element | null {
  const columns = sheet.tasks
    .map((task, index) => ({ task, index, marks: columnOf(rows, index) }))
    .filter(({ marks }) => countOf(marks, "wrong") > 0);
  return columns.length === 0 ? null : (
    <>
      <h2>The commonest wrong answers</h2>
      <div class="mistake-cards">
        {columns.map((column) => (
          <MistakesOf key={column.index} {...column} />
        ))}
      </div>
    </>
  );
}
