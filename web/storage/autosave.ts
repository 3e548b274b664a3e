import { effect, untracked } from "@preact/signals";
import { dismiss, notify } from "../state/notices.ts";
import { theory } from "../state/reading.ts";
import { workspace } from "../state/work.ts";
import { memoised } from "../workspace/memoised.ts";
import type { Opened, Workspace } from "../workspace/workspace.ts";
import type { Slot } from "./database.ts";
import { previewOf } from "./preview.ts";
import { findUnmarked, saveWork } from "./saved-work.ts";
import { fitsTabMemory, rememberPlace } from "./tab-memory.ts";
import { exportTheory } from "./theory-file.ts";

/** How far one piece of open work is saved. */
interface Standing {
  slot: Slot | undefined;
  /** The edition that the slot holds. */
  edition: Workspace["edition"];
  failed: boolean;
}

const standingOf = memoised(
  ({ origin }: Opened): Standing => ({
    slot: origin.type === "saved" ? { id: origin.id, revision: origin.revision } : undefined,
    edition: undefined,
    failed: false,
  }),
);

export const slotOf = ({ opened }: Workspace): Slot | undefined => standingOf(opened).slot;

/** A file is saved at once, and an example or a link at its first change. An attempt at a task is not saved as work. */
export function awaitsSaving({ opened, edition }: Workspace): boolean {
  const standing = standingOf(opened);
  if (opened.origin.type === "task") return false;
  return edition !== standing.edition || (opened.origin.type === "file" && !standing.slot);
}

function reportFailure(error: unknown, { edition, name }: Workspace): void {
  const what = edition ? "Your changes are not saved" : `${name} is not saved`;
  const full = error instanceof DOMException && error.name === "QuotaExceededError";
  const text = full
    ? `${what}: the browser's storage is full. Delete some of your work, or download this.`
    : `${what}: the browser's storage is blocked.`;
  notify({ topic: "storage", tone: "problem", text, action: { label: "Download", run: () => exportTheory() } });
}

async function save(current: Workspace, preview: readonly string[]): Promise<void> {
  const standing = standingOf(current.opened);
  if (!standing.slot && !awaitsSaving(current)) return;
  try {
    if (!standing.slot && !current.edition) standing.slot = await findUnmarked(current);
    const isNewEdition = awaitsSaving(current);
    standing.slot = await saveWork(current, { slot: standing.slot, preview, isNewEdition });
    standing.edition = current.edition;
    standing.failed = false;
    if (isNewEdition) dismiss("storage");
    if (current.opened === workspace.peek().opened) rememberPlace(current.opened, standing.slot);
  } catch (error) {
    standing.failed = true;
    if (awaitsSaving(current)) reportFailure(error, current);
  }
}

/** What is yet to be written. Changes that come during a write take each other's place. */
const waiting = new Map<Opened, () => Promise<void>>();
let writing: Promise<void> | undefined;

async function writeAll(): Promise<void> {
  for (const [opened, write] of waiting) {
    waiting.delete(opened);
    await write();
  }
  writing = undefined;
}

/** Settles once all changes so far have been written, or have failed to be. */
export const whenSaved = async (): Promise<void> => writing;

const changesAreRefused = (current: Workspace): boolean =>
  standingOf(current.opened).failed && current.edition !== undefined && awaitsSaving(current);

/** Whether the present work may be replaced. It asks only when changes could not be saved. */
export const mayReplaceWork = (): boolean =>
  !changesAreRefused(workspace.peek()) ||
  confirm("Your changes could not be saved in this browser. Replace them all the same?");

/** Whether the page may be reloaded. It asks if an opened file would be gone; for changes, the browser asks. */
export function mayReload(): boolean {
  const current = workspace.peek();
  if (current.edition || !awaitsSaving(current) || fitsTabMemory(current)) return true;
  return confirm(
    `${current.name} is not saved in this browser, so you will have to open it again. Reload all the same?`,
  );
}

export function keepSaving(): void {
  effect(() => {
    const current = workspace.value;
    const preview = previewOf(current.files, theory.value);
    untracked(() => {
      rememberPlace(current.opened, slotOf(current));
      waiting.set(current.opened, () => save(current, preview));
      writing ??= writeAll();
    });
  });
  addEventListener("beforeunload", (event) => {
    const current = workspace.peek();
    const isUnderWay = current.edition && awaitsSaving(current) && !slotOf(current) && !fitsTabMemory(current);
    if (changesAreRefused(current) || isUnderWay) event.preventDefault();
  });
}
