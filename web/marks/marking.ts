// Judges handed-in answers. It believes nothing but the answers themselves.
import { type AnswersFile, digestOfTask } from "../lessons/answers-file.ts";
import type { Examiner } from "../lessons/checking.ts";
import { examinerOf } from "../lessons/examiners.ts";
import { idOfTask, type Sheet } from "../lessons/format.ts";
import { failureInWords } from "../state/engine.ts";

export interface Mark {
  /** `unjudged` if the task has a fault, or the engine gave no verdict. */
  readonly state: "right" | "wrong" | "none" | "unjudged";
  readonly answer: string;
  readonly reason: string;
  /** Whether the student saw another version of the task. */
  readonly isOutdated: boolean;
}

const NO_ANSWER: Mark = { state: "none", answer: "", reason: "", isOutdated: false };

/** Gives the function that marks a file, task by task. An answer that several students share is judged once. */
export function markerOf(sheet: Sheet): (file: AnswersFile) => Promise<Mark[]> {
  const markers = sheet.tasks.map((task, index) => {
    let examiner: Promise<Examiner> | undefined;
    const known = new Map<string, Omit<Mark, "isOutdated">>();
    return async ({ answers }: AnswersFile): Promise<Mark> => {
      const filed = answers.find(({ task: id }) => id === idOfTask(sheet, index));
      if (!filed) return NO_ANSWER;
      const { task: _, digest, ...answer } = filed;
      const key = JSON.stringify(answer);
      let mark = known.get(key);
      if (!mark) {
        let words = answer.typed ?? answer.text ?? "";
        try {
          examiner ??= examinerOf(task);
          words = (await examiner).inWords(answer);
          const { right, words: reason } = await (await examiner).judge(answer);
          mark = { state: right ? "right" : "wrong", answer: words, reason };
        } catch (error) {
          mark = { state: "unjudged", answer: words, reason: failureInWords(error) };
        }
        known.set(key, mark);
      }
      return { ...mark, isOutdated: digest !== digestOfTask(task) };
    };
  });
  return async (file) => {
    const marks: Mark[] = [];
    for (const marker of markers) marks.push(await marker(file));
    return marks;
  };
}

export const countOf = (marks: readonly Mark[], state: Mark["state"]): number =>
  marks.filter((mark) => mark.state === state).length;

/** The wrong ones among the answers to a task, each with all who gave it, the commonest first. */
export const commonMistakes = (marks: readonly Mark[]): Mark[][] =>
  [
    ...Map.groupBy(
      marks.filter(({ state }) => state === "wrong"),
      ({ answer }) => answer,
    ).values(),
  ].sort((a, b) => b.length - a.length);
