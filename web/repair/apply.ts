// Makes a repair the present work, with a way back.
import { batch, effect } from "@preact/signals";
import type { Repair, Theory } from "circlet";
import { editText } from "../editor/hard/hard-marks.ts";
import { jumpRequest } from "../editor/marks.ts";
import { openWork } from "../opening/open-work.ts";
import { runNow } from "../runs/running.ts";
import { setDecisions } from "../state/decisions.ts";
import { dismiss, notify } from "../state/notices.ts";
import { opened, tooLargeToEdit, type Work, work } from "../state/work.ts";
import { editBetween } from "../workspace/change.ts";
import { isSmall } from "../workspace/files.ts";
import { Offsets } from "../workspace/offsets.ts";

function solveIfLarge(): void {
  if (!isSmall(work.peek())) runNow();
}

/** Gives what undoes it. The decisions have done their job, and go too. */
function edit(before: Work, { text, edits }: Repair): () => void {
  const old = before.files[0].text;
  const offsets = new Offsets(old);
  const changes = edits.map((one) => ({ ...offsets.rangeOf(one.span), text: one.text })).reverse();
  batch(() => {
    editText(text, changes, false);
    setDecisions([]);
  });
  solveIfLarge();
  // With the focus there, Ctrl+Z undoes it. On a phone that would only bring up the keyboard.
  if (matchMedia("(pointer: fine)").matches)
    setTimeout(() => {
      jumpRequest.value = { line: edits.at(-1)?.span.line ?? 1, column: 1 };
    });
  return () => {
    batch(() => {
      editText(old, [editBetween(text, old)], true);
      setDecisions(before.decisions ?? []);
    });
    solveIfLarge();
  };
}

/** A read-only file cannot be edited, so the repaired one is opened in its place. */
function replace(before: Work, { text, dropped }: Repair, { format }: Theory): () => void {
  const { origin } = opened.peek();
  const renumbered = (number: number) =>
    format === "gcnf" ? number : number - dropped.filter((gone) => gone < number).length;
  openWork({
    work: { files: [{ name: before.files[0].name, text }], hard: before.hard.map(renumbered) },
    origin: { type: "file" },
  });
  return () => void openWork({ work: before, origin });
}

export function applyRepair(repair: Repair, theory: Theory): void {
  const before = work.peek();
  const undo = tooLargeToEdit.peek() ? replace(before, repair, theory) : edit(before, repair);
  const { files } = work.peek();
  const text = "The repair is applied here. The file on your disk is unchanged: Export has the repaired one.";
  notify({ topic: "repair", tone: "news", text, action: { label: "Undo", run: undo } });
  // Undoing it later would take other edits back too.
  effect(function (this: { dispose(): void }) {
    if (work.value.files === files) return;
    dismiss("repair");
    this.dispose();
  });
}
