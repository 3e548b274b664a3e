// The task that is open.

import { batch, computed, effect, signal, untracked } from "@preact/signals";
import { DEFAULT_GROUP_SIZE } from "circlet";
import { openWork } from "../opening/open-work.ts";
import { stable } from "../state/stable.ts";
import { algorithm, embedded, groupSize, rival, tab, witnessSteps } from "../state/view.ts";
import { files, opened, update, workspace } from "../state/work.ts";
import { predicted } from "../steps/stepper.ts";
import type { Answer, Judgement, LessonSource, LessonState } from "../workspace/lesson.ts";
import { memoised } from "../workspace/memoised.ts";
import { workspaceOf } from "../workspace/workspace.ts";
import { COURSE } from "./course.ts";
import { asLesson, isEditTask, isSheet, type Lesson, type Task, textOfLines } from "./format.ts";
import { keepAnswer, ownAnswer } from "./own-answers.ts";
import { firstUnsolved, markSolved } from "./progress.ts";

export interface Attempt {
  readonly lesson: Lesson;
  readonly index: number;
  readonly task: Task;
}

/** Throws if the lesson cannot be read. */
export const lessonOf = memoised((source: LessonSource): Lesson => {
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
export const typed = computed(() => state.value?.typed ?? "");
export const verdict = computed(() => state.value?.verdict);

/** Why the lesson that was asked for is not shown. */
export const refusal = signal<string | undefined>(undefined);

const updateLesson = (change: Partial<LessonState>): void =>
  update({ lesson: { ...(state.peek() as LessonState), ...change } });

/** What is typed or picked in the open task now. Undefined if that is nothing. */
function answerTo(task: Task): Answer | undefined {
  if (isEditTask(task))
    return files.value[0].text === textOfLines(task.theory) ? undefined : { text: files.value[0].text };
  if (task.kind === "predict")
    return Object.keys(predicted.value).length > 0 ? { predictions: predicted.value } : undefined;
  if (typed.value.trim()) return { typed: typed.value };
  return picked.value.length > 0 ? { picked: picked.value } : undefined;
}

// A sheet's answer is kept as it is given. Opening a task is not giving one.
let opening = false;
let latest: readonly [Attempt | undefined, string | undefined] = [undefined, undefined];
effect(() => {
  const current = attempt.value;
  const answer = current && answerTo(current.task);
  const isNew = current === latest[0] && JSON.stringify(answer) !== latest[1];
  latest = [current, JSON.stringify(answer)];
  const { lesson, index = 0 } = current ?? {};
  if (isNew && !opening && lesson && isSheet(lesson)) untracked(() => keepAnswer(lesson, index, answer));
});

/** What was typed and picked in a task is there again on coming back to it, unless it is to start `afresh`. */
export function openTask(index: number, afresh = false): void {
  const { source, drafts: earlier } = state.peek() as LessonState;
  const lesson = lessonOf(source);
  const left = attempt.peek();
  const drafts = left ? { ...earlier, [left.index]: answerTo(left.task) ?? {} } : earlier;
  const task = lesson.tasks[index] as Task;
  const edits = isEditTask(task);
  if (afresh && isSheet(lesson)) keepAnswer(lesson, index, undefined);
  const showsSteps = task.kind === "predict" || task.kind === "compare";
  const given = workspaceOf({ type: "task" }, { files: [{ name: "task.circ", text: textOfLines(task.theory) }] });
  const draft = afresh ? undefined : isSheet(lesson) ? ownAnswer(lesson, index) : drafts[index];
  const restraint = {
    hidesResults: !edits || task.hideResults === true,
    locksText: !edits,
    showsRoles: task.kind === "roles",
    showsSteps,
  };
  opening = true;
  batch(() => {
    openWork({
      ...given,
      ...(edits && draft?.text !== undefined && { files: [{ name: "task.circ", text: draft.text }] }),
      lesson: { source, restraint, task: index, picked: draft?.picked ?? [], typed: draft?.typed, drafts },
    });
    [algorithm.value, rival.value] =
      task.kind === "compare" ? task.methods : [(task.kind === "predict" && task.method) || "one", undefined];
    groupSize.value = DEFAULT_GROUP_SIZE;
    witnessSteps.value = false;
    tab.value = showsSteps ? "steps" : "results";
  });
  // Another text has just cleared these.
  predicted.value = draft?.predictions ?? {};
  opening = false;
}

export const pick = (subsets: readonly number[]): void => updateLesson({ picked: subsets, verdict: undefined });
export const type = (text: string): void => updateLesson({ typed: text, verdict: undefined });

/** The results would seem to contradict a picture of all models, or of conflicts, and say nothing about a sentence. */
const isAboutResults = (task: Task): boolean =>
  !(task.kind === "pick" && task.pick !== "minimal") &&
  !(task.kind === "list" && task.list !== "results") &&
  !(task.kind === "follows" && task.classical) &&
  task.kind !== "formalise";

/** A right answer shows all that the task held back. */
export function judge({ lesson, index, task }: Attempt, judgement: Judgement): void {
  // The stepper has answered each prediction already.
  if (lesson.verdicts === false && task.kind !== "predict" && !judgement.malformed) {
    updateLesson({ verdict: { right: false, withheld: true, words: "You can change it until you hand in." } });
    return;
  }
  const { restraint } = state.peek() as LessonState;
  const frees = judgement.right && isAboutResults(task);
  if (judgement.right && isSheet(lesson)) keepAnswer(lesson, index, answerTo(task), true);
  else if (judgement.right) markSolved(lesson, index);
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
    const lesson = lessonOf(source);
    const asked = embedded ? Number(new URLSearchParams(location.search).get("task")) - 1 : -1;
    if (!attempt.peek() || verdict.peek()?.right)
      openTask(lesson.tasks[asked] ? asked : Math.max(0, firstUnsolved(lesson)));
  } catch (error) {
    refusal.value = (error as Error).message;
  }
}
