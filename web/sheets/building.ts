// The sheet that is being built. The open task's theory is the page's workspace, so the real editor writes it.
import { batch, computed, effect, signal, untracked } from "@preact/signals";
import { type Sheet, type Task, textOfLines } from "../lessons/format.ts";
import { dismiss, notify } from "../state/notices.ts";
import { files, isEdited, open, opened } from "../state/work.ts";
import { recordOf, type SavedSheet, saveSheet } from "../storage/coursework.ts";
import { freshId } from "../storage/database.ts";
import { workspaceOf } from "../workspace/workspace.ts";
import { builtSheet, type Check, checkOf, emptySheet, faultOfDraft, keyOfCheck } from "./draft.ts";

const TYPING_PAUSE_MS = 250;

export const draft = signal<Sheet>(emptySheet());
export const taskIndex = signal(0);
export const openedTask = computed(() => draft.value.tasks[taskIndex.value]);

/** The record that the draft was last saved in. */
export const saved = signal<SavedSheet | undefined>(undefined);
export const isUnsaved = signal(false);
let writing = Promise.resolve();

async function write(): Promise<void> {
  const sheet = draft.peek();
  if (saved.peek()?.sheet === sheet) return;
  try {
    const record = await saveSheet(recordOf(sheet), saved.peek());
    saved.value = record;
    isUnsaved.value = false;
    history.replaceState(null, "", `?author=${record.key}`);
    dismiss("storage");
  } catch {
    isUnsaved.value = true;
    const text =
      "The sheet is not saved: the browser's storage is blocked or full. Download it, under Send to students.";
    notify({ topic: "storage", tone: "problem", text });
  }
}

export function changeSheet(change: Partial<Sheet>): void {
  draft.value = { ...draft.peek(), ...change };
  writing = writing.then(write);
}

export const whenSaved = (): Promise<void> => writing;

/** A key that is undefined is taken out. */
export function changeTask<T extends Task>(change: { readonly [Key in keyof T]?: T[Key] | undefined }): void {
  const entries = Object.entries({ ...openedTask.peek(), ...change }).filter(([, value]) => value !== undefined);
  changeSheet({ tasks: draft.peek().tasks.with(taskIndex.peek(), Object.fromEntries(entries) as unknown as Task) });
}

export function showTask(index: number): void {
  const { theory = [] } = draft.peek().tasks[index] ?? {};
  batch(() => {
    taskIndex.value = index;
    open(
      workspaceOf(
        { type: "task" },
        { files: [{ name: "Theory", text: theory.length > 0 ? textOfLines(theory) : "" }] },
      ),
    );
  });
}

function arrange(tasks: readonly Task[], index: number): void {
  batch(() => {
    changeSheet({ tasks });
    showTask(Math.max(0, Math.min(index, tasks.length - 1)));
  });
}

export function insertTasks(added: readonly Task[], at = draft.peek().tasks.length): void {
  arrange(draft.peek().tasks.toSpliced(at, 0, ...added.map((task) => ({ ...task, id: freshId() }))), at);
}

export function moveTask(by: number): void {
  const [{ tasks }, from] = [draft.peek(), taskIndex.peek()];
  batch(() => {
    changeSheet({ tasks: tasks.toSpliced(from, 1).toSpliced(from + by, 0, tasks[from] as Task) });
    taskIndex.value = from + by;
  });
}

export function deleteTask(): void {
  const [task, at] = [openedTask.peek() as Task, taskIndex.peek()];
  arrange(draft.peek().tasks.toSpliced(at, 1), at);
  const run = () => {
    dismiss("sheet");
    arrange(draft.peek().tasks.toSpliced(at, 0, task), at);
  };
  notify({ topic: "sheet", tone: "news", text: `Task ${at + 1} is deleted.`, action: { label: "Undo", run } });
}

/** Without a record, it is saved at its first change. */
export async function openSheet(sheet: Sheet, record?: SavedSheet): Promise<void> {
  await writing;
  batch(() => {
    dismiss("sheet");
    draft.value = sheet;
    saved.value = record;
    showTask(0);
  });
  history.replaceState(null, "", `?author=${record?.key ?? "new"}`);
}

const knownChecks = signal<ReadonlyMap<string, Check>>(new Map());

/** Of each task. Undefined while it is being checked. */
export const checks = computed(() => draft.value.tasks.map((task) => knownChecks.value.get(keyOfCheck(task))));

export const faults = computed(() =>
  checks.value.map((check, at) => check && faultOfDraft(draft.value.tasks[at] as Task, check)),
);

/** Undefined until every task is checked. It may have faults. */
export const built = computed(() =>
  checks.value.includes(undefined) ? undefined : builtSheet(draft.value, checks.value as Check[]),
);

let checking = false;

async function checkAll(): Promise<void> {
  if (checking) return;
  checking = true;
  for (let at = checks.peek().indexOf(undefined); at >= 0; at = checks.peek().indexOf(undefined)) {
    const task = draft.peek().tasks[at] as Task;
    const check = await checkOf(task);
    knownChecks.value = new Map(knownChecks.peek()).set(keyOfCheck(task), check);
  }
  checking = false;
}

export function keepBuilding(): void {
  let edited: unknown;
  effect(() => {
    const { text } = files.value[0];
    // An undo may go back to the text as it was opened.
    if (isEdited.value) edited = opened.value;
    if (edited === opened.value && openedTask.peek())
      untracked(() => changeTask({ theory: text.trim() ? text.trimEnd().split("\n") : [] }));
  });
  effect(() => {
    void draft.value;
    const timer = setTimeout(checkAll, TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  });
  addEventListener("beforeunload", (event) => isUnsaved.peek() && event.preventDefault());
}
