// Work saved in the browser: one localStorage entry for each piece, under "circlet:work:ID".
//
// Version 1 is { version, files: [{ name, text }], hard, revision, savedAt }, and may have `unnumbered` and
// `decisions` as Work does, and `limits`. An entry without limits is from a release that listed by size, and still does.
// Later releases must go on reading it.
// An entry that cannot be read, such as one from a later release, is passed over and never overwritten.

import type { Limits } from "../workspace/limits.ts";
import { asLimits, DEFAULT_LIMITS } from "../workspace/limits.ts";
import { asContent, asNumberedContent, contentOf } from "../workspace/stored.ts";
import type { Content, Workspace } from "../workspace/workspace.ts";
import { workspaceOf } from "../workspace/workspace.ts";

const PREFIX = "circlet:work:";
const VERSION = 1;

export interface Slot {
  readonly id: string;
  /** Changes with every write, so that a tab can tell when another has written. */
  readonly revision: string;
}

export interface SavedWork extends Slot {
  readonly content: Content;
  readonly savedAt: number;
}

const freshId = () => Array.from(crypto.getRandomValues(new Uint32Array(2)), (word) => word.toString(36)).join("");

export function loadWork(id: string): SavedWork | undefined {
  try {
    const stored = JSON.parse(localStorage.getItem(PREFIX + id) ?? "null");
    if (stored?.version !== VERSION) return undefined;
    const limits: Limits = stored.limits ? asLimits(stored.limits) : { ...DEFAULT_LIMITS, order: "size" };
    const content = stored.marks ? asContent(stored) : asNumberedContent(stored, limits);
    return content && { id, content, revision: String(stored.revision), savedAt: Number(stored.savedAt) || 0 };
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

function write({ id, content, ...rest }: SavedWork): void {
  localStorage.setItem(PREFIX + id, JSON.stringify({ version: VERSION, ...contentOf(content), ...rest }));
}

/** Writes over `slot`, unless another tab has changed it: then both versions are kept. Throws if storage is full or blocked. */
export function saveWork(content: Content, slot: Slot | undefined): Slot {
  const id = slot && loadWork(slot.id)?.revision === slot.revision ? slot.id : freshId();
  const revision = freshId();
  write({ id, content, revision, savedAt: Date.now() });
  return { id, revision };
}

/** Limits are not worth a second version of the work, nor a warning: they leave the revision alone, and may be lost. */
export function saveLimits(limits: Limits, { id, revision }: Slot): void {
  const saved = loadWork(id);
  if (
    saved?.revision !== revision ||
    JSON.stringify(asLimits(saved.content.limits)) === JSON.stringify(asLimits(limits))
  )
    return;
  try {
    write({ ...saved, content: { ...saved.content, limits } });
  } catch {
    // The next edit reports that storage is full.
  }
}

export const workspaceOfSaved = ({ id, revision, content }: SavedWork): Workspace =>
  workspaceOf({ type: "saved", id, revision }, content);

export function deleteWork(id: string): void {
  localStorage.removeItem(PREFIX + id);
}
