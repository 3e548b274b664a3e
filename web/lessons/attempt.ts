// The task that is open.

import { batch, computed, signal } from "@preact/signals";
import { DEFAULT_GROUP_SIZE } from "circlet";
import { openWork } from "../opening/open-work.ts";
import { stable } from "../state/stable.ts";
import { algorithm, groupSize, rival, tab } from "../state/view.ts";
import { files, opened, update, workspace } from "../state/work.ts";
import type { Judgement, LessonSource, LessonState } from "../workspace/lesson.ts";
import { memoised } from "../workspace/memoised.ts";
import { workspaceOf } from "../workspace/workspace.ts";
import { COURSE } from "./course.ts";
import { asLesson, type Lesson, type Task, textOfLines } from "./format.ts";
import { firstUnsolved, markSolved } from "./progress.ts";

export interface Attempt {
  readonly lesson: Lesson;
  readonly index: number;
  readonly task: Task;
}

/** Throws if the lesson cannot be read. */
const lessonOf = memoised((source: LessonSource): Lesson => {
  if ("content" in source) return asLesson(source.content);
  const lesson = COURSE[source.number - 1];
  if (!lesson) throw new Error(`The course has lessons 1 to ${COURSE.length}.`);
  return lesson;
});

const state = computed(() => workspace.value.lesson);

export const attempt = stable(
  (): Attempt | undefined => {
    const { source, task: index } = state.value ?? {};
    if (!source || index === undefined) return undefined;
    const lesson = lessonOf(source);
    const task = lesson.tasks[index];
    return task && { lesson, index, task };
  },
  ({ task }) => [task, opened.value],
);

export const picked = computed(() => state.value?.picked ?? []);
export const verdict = computed(() => state.value?.verdict);

/** Why the lesson that was asked for is not shown. */
export const refusal = signal<string | undefined>(undefined);

const updateLesson = (change: Partial<LessonState>): void =>
  update({ lesson: { ...(state.peek() as LessonState), ...change } });

/** What was typed and picked in a task is there again on coming back to it, unless it is to start `afresh`. */
export function openTask(index: number, afresh = false): void {
  const { source, task: left, picked, drafts: earlier } = state.peek() as LessonState;
  const drafts = left === undefined ? earlier : { ...earlier, [left]: { text: files.peek()[0].text, picked } };
  const task = lessonOf(source).tasks[index] as Task;
  const edits = task.kind === "roles" || task.kind === "add";
  const showsSteps = task.kind === "predict" || task.kind === "compare";
  const given = workspaceOf({ type: "task" }, { files: [{ name: "task.circ", text: textOfLines(task.theory) }] });
  const draft = afresh ? undefined : drafts[index];
  const restraint = {
    hidesResults: !edits || task.hideResults === true,
    locksText: !edits,
    showsRoles: task.kind === "roles",
    showsSteps,
  };
  batch(() => {
    openWork({
      ...given,
      ...(edits && draft && { files: [{ name: "task.circ", text: draft.text }] }),
      lesson: { source, restraint, task: index, picked: draft?.picked ?? [], drafts },
    });
    [algorithm.value, rival.value] =
      task.kind === "compare" ? task.methods : [(task.kind === "predict" && task.method) || "one", undefined];
    groupSize.value = DEFAULT_GROUP_SIZE;
    tab.value = showsSteps ? "steps" : "results";
  });
}

export const pick = (subsets: readonly number[]): void => updateLesson({ picked: subsets, verdict: undefined });

/** A right answer shows all that the task held back. */
export function judge({ lesson, index, task }: Attempt, judgement: Judgement): void {
  const { restraint } = state.peek() as LessonState;
  // The results would seem to contradict a picture of all models, or of conflicts.
  const frees = judgement.right && !(task.kind === "pick" && task.pick !== "minimal");
  if (judgement.right) markSolved(lesson, index);
  updateLesson({
    verdict: judgement,
    restraint: frees ? { ...restraint, hidesResults: false, locksText: false, showsSteps: false } : restraint,
  });
}

/** After a reload it stays at the task that was open, unless that was solved. */
export function openLesson(source: LessonSource): void {
  refusal.value = undefined;
  if ("number" in source && source.number === 0) {
    updateLesson({ source: { number: COURSE.findIndex((lesson) => firstUnsolved(lesson) >= 0) + 1 || 1 } });
    return;
  }
  try {
    if (!attempt.peek() || verdict.peek()?.right) openTask(Math.max(0, firstUnsolved(lessonOf(source))));
  } catch (error) {
    refusal.value = (error as Error).message;
  }
}
