// The course, and the task that is open.
import { batch, signal } from "@preact/signals";
import { DEFAULT_GROUP_SIZE } from "circlet";
import { openWork } from "../opening/open-work.ts";
import { type LessonSource, lessonSource, restraint } from "../state/course.ts";
import { algorithm, groupSize, rival, tab } from "../state/view.ts";
import { asLesson, type Lesson, type Task, textOfLines } from "./format.ts";
import { firstUnsolved, markSolved } from "./progress.ts";

const FILES = import.meta.glob("../../lessons/*.json", { import: "default", eager: true });

/** In the order of the files' names. */
export const COURSE: readonly Lesson[] = Object.keys(FILES)
  .sort()
  .map((path) => asLesson(FILES[path]));

export interface Attempt {
  readonly lesson: Lesson;
  readonly index: number;
  readonly task: Task;
}

export const attempt = signal<Attempt | undefined>(undefined);

/** Why the lesson that was asked for is not shown. */
export const refusal = signal<string | undefined>(undefined);

export function openTask(lesson: Lesson, index: number): void {
  const task = lesson.tasks[index] as Task;
  const edits = task.kind === "roles" || task.kind === "add";
  const showsSteps = task.kind === "predict" || task.kind === "compare";
  const text = textOfLines(task.theory);
  batch(() => {
    openWork({ work: { files: [{ name: "task.circ", text }], hard: [] }, origin: { type: "task" } });
    restraint.value = {
      hidesResults: !edits || task.hideResults === true,
      locksText: !edits,
      showsRoles: task.kind === "roles",
      showsSteps,
    };
    [algorithm.value, rival.value] =
      task.kind === "compare" ? task.methods : [(task.kind === "predict" && task.method) || "one", undefined];
    groupSize.value = DEFAULT_GROUP_SIZE;
    tab.value = showsSteps ? "steps" : "results";
    attempt.value = { lesson, index, task };
  });
}

/** Shows all that the task held back. */
export function solve({ lesson, index }: Attempt): void {
  markSolved(lesson, index);
  const task = lesson.tasks[index];
  // The results would seem to contradict a picture of all models, or of conflicts.
  if (task?.kind === "pick" && task.pick !== "minimal") return;
  const showsRoles = restraint.peek()?.showsRoles ?? false;
  restraint.value = { hidesResults: false, locksText: false, showsRoles, showsSteps: false };
}

function lessonOf(source: LessonSource): Lesson {
  if ("content" in source) return asLesson(source.content);
  const lesson = COURSE[source.number - 1];
  if (!lesson) throw new Error(`The course has lessons 1 to ${COURSE.length}.`);
  return lesson;
}

export function openLesson(source: LessonSource): void {
  attempt.value = undefined;
  refusal.value = undefined;
  if ("number" in source && source.number === 0) {
    lessonSource.value = { number: COURSE.findIndex((lesson) => firstUnsolved(lesson) >= 0) + 1 || 1 };
    return;
  }
  try {
    const lesson = lessonOf(source);
    openTask(lesson, Math.max(0, firstUnsolved(lesson)));
  } catch (error) {
    refusal.value = (error as Error).message;
  }
}
