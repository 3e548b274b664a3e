// What the methods' questions are made of.
import { braces, type Count, type Literal, type SatisfiableStep } from "circlet";
import type { Judgement } from "../ui/feedback.tsx";
import type { Frame } from "./frames.ts";
import { listed, setOf } from "./phrases.ts";
import type { Replay } from "./replay.ts";

/** The answer is one of the options, some of them, or a number that is typed. */
export interface Question {
  readonly prompt: string;
  readonly form: "one" | "some" | "number";
  readonly options: readonly string[];
  /** How a choice of some reads. */
  spell?(chosen: readonly string[]): string;
  judge(answer: readonly string[]): Promise<Judgement>;
}

export type Find = (
  literals: readonly Literal[],
  more?: { counts?: readonly Count[]; minimal?: boolean },
) => Promise<SatisfiableStep | null>;

/** `place` is its index among the questions on that step. Files of answers hold these keys. */
export const keyOfQuestion = (step: number, place: number): string => `${step} ${place}`;

export const MOST_IN_MODEL = 16;
export const right = (words: string): Judgement => ({ right: true, words });
export const wrong = (words: string): Judgement => ({ right: false, words });

export const modelText = ({ objective, atoms }: Omit<SatisfiableStep, "type">): string =>
  setOf([...objective, ...atoms], MOST_IN_MODEL);

/** `settle` gives the truth, and the reason for it. */
export function yesOrNo(prompt: string, settle: () => Promise<readonly [boolean, string]>): Question {
  return {
    prompt,
    form: "one",
    options: ["Yes", "No"],
    async judge([answer]) {
      const [isYes, words] = await settle();
      return { right: (answer === "Yes") === isYes, words, final: true };
    },
  };
}

/** Whether the call that is shown has a model. `next` is its answer. */
export function answerQuestion(next: Frame, whyNot: string): Question {
  const model = next.kind === "candidate" || next.kind === "model" ? next.step : undefined;
  return yesOrNo("Will the solver find such a model?", async () =>
    model ? [true, `${modelText(model)} is one.`] : [false, whyNot],
  );
}

/** Asks for the true members of a model that is left. `objection` says what else is wrong with such a one. */
export function modelQuestion(
  { start }: Replay,
  find: Find,
  findAny: Find,
  objection: (names: readonly string[], values: readonly Literal[]) => Promise<string | undefined>,
): Question {
  return {
    prompt: "Name a model that it could find: which atoms of P are true in it?",
    form: "some",
    options: start.objective,
    spell: braces,
    async judge(names) {
      const values = start.objective.map((name) => ({ name, value: names.includes(name) }));
      const these = names.length > 0 ? `just ${listed(names)} true in P` : "all of P false";
      if (!(await findAny(values))) return wrong(`No model of the theory has ${these}.`);
      if (!(await find(values))) return wrong(`Each model with ${these} is blocked already.`);
      const reason = await objection(names, values);
      return reason
        ? wrong(`With ${these}, ${reason}`)
        : right(`A model with ${these} would do. The solver may find another.`);
    },
  };
}
