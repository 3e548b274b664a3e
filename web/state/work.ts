// The open workspace, with its history. Every change of it goes through here, and all else is derived from it.

import { batch, computed, signal } from "@preact/signals";
import type { Fix } from "circlet";
import { type Change, completeEdits, type Edit } from "../workspace/change.ts";
import { lengthOf } from "../workspace/files.ts";
import { type Action, amend, historyOf, record, recordTyping, redo, undo } from "../workspace/history.ts";
import { changeOf } from "../workspace/offsets.ts";
import { edit, type Workspace, workspaceOf } from "../workspace/workspace.ts";

const LARGEST_EDITABLE = 1_000_000;

const history = signal(historyOf(workspaceOf({ type: "new" }, { files: [{ name: "untitled.circ", text: "" }] })));

export const workspace = computed(() => history.value.present);

/** Changes when other work is opened, and not when this work is edited. */
export const opened = computed(() => workspace.value.opened);
export const files = computed(() => workspace.value.files);
export const isEdited = computed(() => files.value !== opened.value.files);
export const tooLargeToEdit = computed(() => lengthOf(opened.value) > LARGEST_EDITABLE);

const shownFile = signal(0);
export const activeFile = computed(() => Math.min(shownFile.value, files.value.length - 1));
export const activeText = computed(() => files.value[activeFile.value]?.text ?? "");

export function showFile(index: number): void {
  shownFile.value = index;
}

export const actionToUndo = computed(() => history.value.past.at(-1)?.action);
export const actionToRedo = computed(() => history.value.future.at(-1)?.action);
export const latestAction = computed(() => history.value.latest);

/** With an action, the opening can be undone. */
export function open(next: Workspace, action?: Action): void {
  batch(() => {
    showFile(0);
    history.value = action ? record(history.peek(), action, next) : historyOf(next);
  });
}

/** Changes anything but the text. With an action, that is one step to undo. */
export function update(change: Partial<Omit<Workspace, "files" | "opened">>, action?: Action): void {
  const next = { ...workspace.peek(), ...change };
  history.value = action ? record(history.peek(), action, next) : amend(history.peek(), next);
}

/** How both editors change the text. */
export function typeText(after: string, edits: readonly Edit[]): void {
  const before = activeText.peek();
  if (after === before) return;
  const change: Change = { before, after, edits: completeEdits(before, after, edits) };
  history.value = recordTyping(history.peek(), edit(workspace.peek(), change, activeFile.peek()), change);
}

/** Makes edits that the engine has worked out for the present text, as one step. `prepare` goes into the same step. */
export function applyEdits(
  action: Action,
  edits: Fix["edits"],
  { file = 0, prepare = (same: Workspace) => same } = {},
): void {
  const change = changeOf(files.peek()[file]?.text ?? "", edits);
  if (change.after === change.before) return;
  batch(() => {
    showFile(file);
    history.value = record(history.peek(), action, edit(prepare(workspace.peek()), change, file));
  });
}

function travel(move: typeof undo): void {
  const before = files.peek();
  batch(() => {
    history.value = move(history.peek());
    const changed = files.peek().findIndex((file, index) => file !== before[index]);
    if (changed >= 0) showFile(changed);
  });
}

export const undoStep = (): void => travel(undo);
export const redoStep = (): void => travel(redo);
