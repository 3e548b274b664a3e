import { batch } from "@preact/signals";
import type { Theory } from "circlet";
import { dismiss } from "../state/notices.ts";
import { adoptReading } from "../state/reading.ts";
import { open } from "../state/work.ts";
import { mayReplaceWork } from "../storage/autosave.ts";
import type { Action } from "../workspace/history.ts";
import type { Workspace } from "../workspace/workspace.ts";

interface Opening {
  /** Of its text, if that has been read already. */
  readonly theory?: Theory | undefined;
  /** Set if the opening may be a slip, and can be undone. */
  readonly action?: Action | undefined;
}

/** Every way to open work ends here. False if the user chose to keep unsaved work. */
export function openWork(next: Workspace, { theory, action }: Opening = {}): boolean {
  if (!mayReplaceWork()) return false;
  batch(() => {
    dismiss("file");
    dismiss("link");
    open(next, action);
    if (theory) adoptReading(next.files, theory);
  });
  return true;
}
