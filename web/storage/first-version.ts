// Saved work of version 1: one localStorage entry for each piece, under "circlet:work:ID". It is
// { version, revision, savedAt }, with the keys that `asNumberedContent` reads, and maybe `limits`. An entry without
// limits is from a release that listed by size, and still does.
import { asLimits, DEFAULT_LIMITS } from "../workspace/limits.ts";
import { asNumberedContent } from "../workspace/stored.ts";
import type { Content } from "../workspace/workspace.ts";
import type { Slot } from "./database.ts";

const PREFIX = "circlet:work:";

export interface FirstVersion extends Slot {
  readonly content: Content;
  readonly savedAt: number;
}

function read(id: string): FirstVersion | undefined {
  try {
    const stored = JSON.parse(localStorage.getItem(PREFIX + id) ?? "null");
    const limits = stored?.limits ? asLimits(stored.limits) : { ...DEFAULT_LIMITS, order: "size" as const };
    const content = stored?.version === 1 ? asNumberedContent(stored, limits) : undefined;
    return content && { id, content, revision: String(stored.revision), savedAt: Number(stored.savedAt) || 0 };
  } catch {
    return undefined;
  }
}

/** Those that can be read. Any other is left where it is. */
export function firstVersionWork(): FirstVersion[] {
  try {
    return Object.keys(localStorage).flatMap((key) => (key.startsWith(PREFIX) && read(key.slice(PREFIX.length))) || []);
  } catch {
    return [];
  }
}

/** Unless a tab of an older release has written to it since. */
export function removeFirstVersion({ id, revision }: Slot): void {
  if (read(id)?.revision === revision) localStorage.removeItem(PREFIX + id);
}
