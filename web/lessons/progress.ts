// Which tasks are solved. In storage it is {"version": 1, "solved": [key, …]}.
import { signal } from "@preact/signals";
import { embedded } from "../state/view.ts";
import type { Lesson } from "./format.ts";

const KEY = "circlet:progress";

function stored(): string[] {
  try {
    const { solved } = JSON.parse((embedded ? null : localStorage.getItem(KEY)) ?? "{}");
    return Array.isArray(solved) ? solved : [];
  } catch {
    return [];
  }
}

const solved = signal<ReadonlySet<string>>(new Set(stored()));

/** By the theory and not by the place, so that tasks can be added and two exercises can have one title. */
function keyOf({ title, tasks }: Lesson, index: number): string {
  let hash = 0;
  for (const character of `${tasks[index]?.kind} ${tasks[index]?.theory} ${tasks[index]?.ask}`)
    hash = (Math.imul(hash, 31) + (character.codePointAt(0) as number)) >>> 0;
  return `${title}#${hash.toString(36)}`;
}

export const isSolved = (lesson: Lesson, index: number): boolean => solved.value.has(keyOf(lesson, index));

/** -1 if all are solved. */
export const firstUnsolved = (lesson: Lesson): number => lesson.tasks.findIndex((_, index) => !isSolved(lesson, index));

export function markSolved(lesson: Lesson, index: number): void {
  // Another tab may have solved more.
  solved.value = new Set([...stored(), ...solved.peek(), keyOf(lesson, index)]);
  try {
    if (!embedded) localStorage.setItem(KEY, JSON.stringify({ version: 1, solved: [...solved.peek()] }));
  } catch {
    // The progress then lasts until the page is closed.
  }
}
