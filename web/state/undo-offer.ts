import { effect } from "@preact/signals";
import type { Action } from "../workspace/history.ts";
import { dismiss, type Notice, notices, notify } from "./notices.ts";
import { actionToUndo, files, undoStep } from "./work.ts";

/** A notice of what has just been done, with a button that undoes it. It goes once that would undo something else. */
export function offerUndo(action: Action, { topic, text }: Pick<Notice, "topic" | "text">): void {
  const notice: Notice = { topic, text, tone: "news", action: { label: "Undo", run: undoStep } };
  const after = files.peek();
  notify(notice);
  effect(function (this: { dispose(): void }) {
    if (files.value === after && actionToUndo.value === action) return;
    if (notices.peek().includes(notice)) dismiss(topic);
    this.dispose();
  });
}
