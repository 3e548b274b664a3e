// What one tab keeps across a reload, in sessionStorage. If that is blocked, a reload opens the latest saved work.
import { type Files, lengthOf } from "../workspace/files.ts";
import type { Opened } from "../workspace/workspace.ts";
import type { Slot } from "./database.ts";

const PLACE_KEY = "circlet:open";
const STATE_KEY = "circlet:tab";
// sessionStorage takes about five million characters, and a task keeps its text twice.
const LONGEST_TEXT = 1_000_000;

export const fitsTabMemory = (work: { readonly files: Files }): boolean => lengthOf(work) <= LONGEST_TEXT;

function read(key: string): string | undefined {
  try {
    return sessionStorage.getItem(key) ?? undefined;
  } catch {
    return undefined;
  }
}

function write(key: string, value: string | undefined): void {
  try {
    sessionStorage.removeItem(key);
    if (value !== undefined) sessionStorage.setItem(key, value);
  } catch {
    // The old value is gone, so nothing older than the saved work can come back.
  }
}

/** The example or the saved work that this tab had open last: "example:ID" or "saved:ID". */
export const lastPlace = (): string | undefined => read(PLACE_KEY);

export function rememberPlace({ origin }: Opened, slot: Slot | undefined): void {
  const place = slot ? `saved:${slot.id}` : origin.type === "example" ? `example:${origin.id}` : undefined;
  if (place !== undefined && place !== lastPlace()) write(PLACE_KEY, place);
}

export const keepTabState = (state: object | undefined): void => write(STATE_KEY, state && JSON.stringify(state));

/** It is given once: after a crash, it would be older than the saved work. */
export function takeTabState(): unknown {
  const text = read(STATE_KEY);
  keepTabState(undefined);
  try {
    return JSON.parse(text ?? "null");
  } catch {
    return undefined;
  }
}
