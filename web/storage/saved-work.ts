// Work saved in the browser: one localStorage entry for each piece, under "circlet:work:ID".
//
// Version 1 is { version, files: [{ name, text }], hard, revision, savedAt }, and may have `unnumbered` as
// Work does. Later releases must go on reading it.
// An entry that cannot be read, such as one from a later release, is passed over and never overwritten.
import { asWork, type Work } from "../state/work.ts";

const PREFIX = "circlet:work:";
const VERSION = 1;

export interface Slot {
  readonly id: string;
  /** Changes with every write, so that a tab can tell when another has written. */
  readonly revision: string;
}

export interface SavedWork extends Slot {
  readonly work: Work;
  readonly savedAt: number;
}

const freshId = () => Array.from(crypto.getRandomValues(new Uint32Array(2)), (word) => word.toString(36)).join("");

export function loadWork(id: string): SavedWork | undefined {
  try {
    const stored = JSON.parse(localStorage.getItem(PREFIX + id) ?? "null");
    const work = stored?.version === VERSION ? asWork(stored) : undefined;
    return work && { id, work, revision: String(stored.revision), savedAt: Number(stored.savedAt) || 0 };
  } catch {
    return undefined;
  }
}

/** The latest first. */
export function listWork(): SavedWork[] {
  try {
    const ids = Object.keys(localStorage).flatMap((key) => (key.startsWith(PREFIX) ? [key.slice(PREFIX.length)] : []));
    return ids.flatMap((id) => loadWork(id) ?? []).sort((a, b) => b.savedAt - a.savedAt);
  } catch {
    return [];
  }
}

/** Writes over `slot`, unless another tab has changed it: then both versions are kept. Throws if storage is full or blocked. */
export function saveWork(work: Work, slot: Slot | undefined): Slot {
  const id = slot && loadWork(slot.id)?.revision === slot.revision ? slot.id : freshId();
  const revision = freshId();
  localStorage.setItem(PREFIX + id, JSON.stringify({ version: VERSION, ...work, revision, savedAt: Date.now() }));
  return { id, revision };
}

export function deleteWork(id: string): void {
  localStorage.removeItem(PREFIX + id);
}
