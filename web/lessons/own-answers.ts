// A student's answers to a sheet, which last until they are removed. In storage, under "circlet:answers:" and the
// sheet's id, they are a file of answers with one more key: `solved` has the ids and digests of the solved tasks.
import { signal } from "@preact/signals";
import { embedded } from "../state/view.ts";
import type { Answer } from "../workspace/lesson.ts";
import { type AnswersFile, answersFile, asAnswersFile, digestOfTask, type FiledAnswer } from "./answers-file.ts";
import { idOfTask, type Sheet, type Task } from "./format.ts";

interface Own extends Pick<AnswersFile, "name" | "answers"> {
  readonly solved: readonly string[];
}

const NONE: Own = { name: "", answers: [], solved: [] };
const keyOf = ({ id }: Sheet): string => `circlet:answers:${id}`;

/** What could not be stored, by key. */
const unstored = new Map<string, Own>();
const revision = signal(0);
addEventListener("storage", () => revision.value++);

function load(sheet: Sheet): Own {
  try {
    const held = unstored.get(keyOf(sheet));
    if (held || embedded) return held ?? NONE;
    const stored = JSON.parse(localStorage.getItem(keyOf(sheet)) ?? "null");
    return { ...asAnswersFile(stored), solved: [...stored.solved] };
  } catch {
    return NONE;
  }
}

/** It reads them anew, since another tab may have changed them. */
function change(sheet: Sheet, changed: (own: Own) => Partial<Own>): void {
  const before = load(sheet);
  const own = { ...before, ...changed(before) };
  unstored.set(keyOf(sheet), own);
  try {
    if (!embedded) {
      localStorage.setItem(
        keyOf(sheet),
        JSON.stringify({ ...answersFile(sheet, own.name, own.answers), solved: own.solved }),
      );
      unstored.delete(keyOf(sheet));
    }
  } catch {
    // They then last until the page is closed, and the student is told so.
  }
  revision.value = revision.peek() + 1;
}

export function ownAnswers(sheet: Sheet): Own & { readonly areStored: boolean } {
  void revision.value;
  return { ...load(sheet), areStored: !embedded && !unstored.has(keyOf(sheet)) };
}

const stampOf = (sheet: Sheet, index: number) => ({
  task: idOfTask(sheet, index),
  digest: digestOfTask(sheet.tasks[index] as Task),
});
const solvedKeyOf = (sheet: Sheet, index: number): string => Object.values(stampOf(sheet, index)).join(" ");

export const ownAnswer = (sheet: Sheet, index: number): FiledAnswer | undefined =>
  ownAnswers(sheet).answers.find(({ task }) => task === idOfTask(sheet, index));

export const hasSolved = (sheet: Sheet, index: number): boolean =>
  ownAnswers(sheet).solved.includes(solvedKeyOf(sheet, index));

/** Only a right answer takes the place of a right one, so that playing with a solved task loses nothing. */
export function keepAnswer(sheet: Sheet, index: number, answer: Answer | undefined, isRight = false): void {
  const [stamp, key] = [stampOf(sheet, index), solvedKeyOf(sheet, index)];
  change(sheet, ({ answers, solved }) =>
    solved.includes(key) && !isRight
      ? {}
      : {
          answers: [...answers.filter(({ task }) => task !== stamp.task), ...(answer ? [{ ...stamp, ...answer }] : [])],
          solved: isRight ? [...new Set([...solved, key])] : solved,
        },
  );
}

export const keepName = (sheet: Sheet, name: string): void => change(sheet, () => ({ name }));

export const removeAnswers = (sheet: Sheet): void => change(sheet, () => NONE);
