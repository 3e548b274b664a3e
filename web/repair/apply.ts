// Makes a repair the present work, with a way back.

import type { Repair, Theory } from "circlet";
import { jumpRequest } from "../editor/marks.ts";
import { offerUndo } from "../state/undo-offer.ts";
import { applyEdits } from "../state/work.ts";
import { numberingOf } from "../workspace/numbering.ts";
import type { Workspace } from "../workspace/workspace.ts";

export function applyRepair({ edits, dropped }: Repair, theory: Theory): void {
  const gone = new Set<unknown>(dropped);
  // The decisions and the choice have done their job.
  const prepare = ({ marks, ...rest }: Workspace) => ({
    ...rest,
    marks: {
      hard: marks.hard,
      decisions: [],
      guess: marks.guess.filter(([subject]) => !gone.has(numberingOf(theory).memberOf(subject))),
    },
  });
  applyEdits("repair", edits, { prepare });
  // On a phone the focus there would only bring up the keyboard.
  if (matchMedia("(pointer: fine)").matches)
    setTimeout(() => {
      jumpRequest.value = { line: edits.at(-1)?.span.line ?? 1, column: 1 };
    });
  const text =
    "The repair is applied to the text here, and the file on your disk is unchanged. To save the repaired file, choose Export and “The theory”.";
  offerUndo("repair", { topic: "repair", text });
}
