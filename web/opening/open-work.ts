import { batch } from "@preact/signals";
import type { Theory } from "circlet";
import { limits } from "../state/limits.ts";
import { dismiss } from "../state/notices.ts";
import { adoptReading } from "../state/reading.ts";
import { type Opened, open } from "../state/work.ts";
import { mayReplaceWork } from "../storage/autosave.ts";
import { loadWork } from "../storage/saved-work.ts";
import { DEFAULT_LIMITS } from "../workspace/limits.ts";

/** Every way to open work ends here. False if the user chose to keep unsaved work. */
export function openWork(next: Opened, theory?: Theory): boolean {
  if (!mayReplaceWork()) return false;
  const saved = next.origin.type === "saved" ? loadWork(next.origin.id) : undefined;
  batch(() => {
    dismiss("file");
    limits.value = saved?.limits ?? DEFAULT_LIMITS;
    open(next);
    if (theory) adoptReading(next.work, theory);
  });
  return true;
}
