// Which tasks are solved. A sheet keeps that with its answers.
// In storage it is {"version": 1, "solved": [key, …]}.
import { signal } from "@preact/signals";
import { embedded } from "../state/view.ts";
import { COURSE } from "./course.ts";
import { digestOf } from "./digest.ts";
import { isSheet, type Lesson } from "./format.ts";
import { hasSolved } from "./own-answers.ts";

const KEY = "circlet:progress";

/** What progress in the course is stored under. Never change these: a task keeps its key when it is reworded. */
const COURSE_KEYS: Readonly<Record<string, readonly string[]>> = {
  Models: ["wawold", "772cr3", "17qqi9v"],
  "Minimal models": ["1hmvxep", "1gjvi7j", "k0ibg7"],
  "Varying and fixed atoms": ["236r58", "tlqv7t", "r07rt3"],
  "Defaults and exceptions": ["1bx9x3p", "1uy5q7v", "11o6qt8"],
  Priorities: ["1v8jey5", "7uzpzp", "pgv6gz"],
  "Repairs and conflicts": ["tfypx4", "1u3u64d", "q4l2d7"],
  "Cores and the bound": ["1gxb9ri", "16sqezw", "1bn8afy"],
  "Blocking and completeness": ["c4dyh3", "153qwbi", "ns45mm"],
  "Which method, and why": ["ioj46", "5bshro", "1xfhvac"],
  "The closed world": ["cwa", "gcwa", "news"],
  "Explaining an observation": ["pick", "rule-out", "observe"],
  "Minimal and stable models": ["minimal", "stable", "choice"],
  Diagnosis: ["diagnoses", "conflict-sets", "measure"],
};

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
function keyOf(lesson: Lesson, index: number): string {
  const { title, tasks } = lesson;
  const lasting = COURSE.includes(lesson) ? COURSE_KEYS[title]?.[index] : undefined;
  if (lasting) return `${title}#${lasting}`;
  return `${title}#${digestOf(`${tasks[index]?.kind} ${tasks[index]?.theory} ${tasks[index]?.ask}`)}`;
}

export const isSolved = (lesson: Lesson, index: number): boolean =>
  isSheet(lesson) ? hasSolved(lesson, index) : solved.value.has(keyOf(lesson, index));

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
