import { effect, untracked } from "@preact/signals";
import { limits } from "../state/limits.ts";
import { dismiss, notify } from "../state/notices.ts";
import { isChanged, opened, tooLargeToEdit, workspace } from "../state/work.ts";
import { lengthOf } from "../workspace/files.ts";
import type { Opened, Workspace } from "../workspace/workspace.ts";
import { listWork, type Slot, saveLimits, saveWork } from "./saved-work.ts";
import { exportTheory } from "./theory-file.ts";

const TAB_KEY = "circlet:open";
// A larger file is still on the user's disk, and would soon fill the storage.
const LARGEST_SAVED_UNEDITED = 100_000;

/** Work that storage would not take. */
let unsaved: Workspace | undefined;

/** What this tab had open, to come back to after a reload: "example:ID" or "saved:ID". */
export function lastOpenHere(): string | undefined {
  try {
    return sessionStorage.getItem(TAB_KEY) ?? undefined;
  } catch {
    return undefined;
  }
}

function remember(place: string): void {
  try {
    sessionStorage.setItem(TAB_KEY, place);
  } catch {
    // A reload then opens the latest saved work.
  }
}

function save(current: Workspace, slot: Slot | undefined): Slot | undefined {
  try {
    const written = saveWork(current, slot);
    remember(`saved:${written.id}`);
    unsaved = undefined;
    dismiss("storage");
    return written;
  } catch (error) {
    unsaved = current;
    const full = error instanceof DOMException && error.name === "QuotaExceededError";
    const text = full
      ? "Your changes are not saved: the browser's storage is full. Delete some of your work, or download this."
      : "Your changes are not saved: the browser's storage is blocked.";
    notify({
      topic: "storage",
      tone: "problem",
      text,
      action: { label: "Download", run: () => exportTheory() },
    });
    return slot;
  }
}

function slotFor(first: Workspace): Slot | undefined {
  const { origin } = first.opened;
  if (origin.type === "example") remember(`example:${origin.id}`);
  const isFile = origin.type === "file" && lengthOf(first) > 0 && lengthOf(first) <= LARGEST_SAVED_UNEDITED;
  const twin = isFile
    ? listWork().find((saved) => JSON.stringify(saved.content.files) === JSON.stringify(first.files))
    : undefined;
  const slot = origin.type === "saved" ? origin : twin;
  if (slot) remember(`saved:${slot.id}`);
  return slot ?? (isFile ? save(first, undefined) : undefined);
}

const editsAtRisk = () => unsaved?.opened === opened.peek() && isChanged.peek();

/** Whether the present work may be replaced. It asks only when edits could not be saved. */
export function mayReplaceWork(): boolean {
  return !editsAtRisk() || confirm("Your changes could not be saved in this browser. Replace them all the same?");
}

/** Whether the page may be reloaded. It asks if an opened file is not saved; for edits, the browser asks. */
export function mayReload(): boolean {
  const first = opened.peek();
  const neverSaved =
    tooLargeToEdit.peek() ||
    (!isChanged.peek() && (unsaved?.opened === first || lengthOf(first) > LARGEST_SAVED_UNEDITED));
  if (first.origin.type !== "file" || !neverSaved) return true;
  return confirm(
    `${first.files[0].name} is not saved in this browser, so you will have to open it again. Reload all the same?`,
  );
}

/**
 * Saves at every change. An example or a link becomes the user's own work at its first edit, in a new entry.
 * An attempt at a task does not.
 */
export function keepSaving(): void {
  let source: Opened | undefined;
  let seen: Workspace | undefined;
  let slot: Slot | undefined;
  effect(() => {
    const current = workspace.value;
    const now = opened.value;
    const chosen = limits.value;
    untracked(() => {
      if (now !== source) slot = slotFor(current);
      else if (isChanged.value && current !== seen && !tooLargeToEdit.value && now.origin.type !== "task")
        slot = save(current, slot);
      if (slot && (now !== source || !isChanged.value)) saveLimits(chosen, slot);
      source = now;
      seen = current;
    });
  });
  addEventListener("beforeunload", (event) => {
    if (editsAtRisk()) event.preventDefault();
  });
}
