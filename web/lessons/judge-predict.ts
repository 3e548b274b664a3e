// Tasks in which the stepper's questions are answered. To judge them afresh, the run is recorded again.
import { DEFAULT_GROUP_SIZE, kindOf } from "circlet";
import { circlet } from "../state/engine.ts";
import { FrameList } from "../steps/frames.ts";
import { METHODS } from "../steps/methods/all.ts";
import { questionsOn } from "../steps/predictions.ts";
import { keyOfQuestion, type Question } from "../steps/questions.ts";
import { methodOptions, witnessLimitOf } from "../steps/recording.ts";
import { replay } from "../steps/replay.ts";
import { DEFAULT_LIMITS, orderOf } from "../workspace/limits.ts";
import { type Examiner, RIGHT, SECONDS_TO_CHECK, theoryOf, wrong } from "./checking.ts";
import { type PredictTask, textOfLines } from "./format.ts";

// Nobody steps further by hand.
const MOST_FRAMES = 600;

/** All that the stepper asks on this theory, by their keys. */
export async function questionsOf(task: Pick<PredictTask, "theory" | "method">): Promise<Map<string, Question>> {
  const theory = await theoryOf(task);
  if (!kindOf(theory).hasSteps) throw new Error("Explanations are not found by these methods, so there are no steps.");
  const { method: algorithm = "one" } = task;
  const text = textOfLines(task.theory);
  const byWeight = orderOf(DEFAULT_LIMITS, theory) === "weight";
  const options = methodOptions({ algorithm, groupSize: DEFAULT_GROUP_SIZE, byWeight });
  const witnesses = witnessLimitOf(theory.defaultWitnesses);
  const list = new FrameList();
  for await (const event of circlet.solve(text, {
    ...options,
    algorithm,
    witnesses,
    trace: true,
    queries: false,
    timeLimit: SECONDS_TO_CHECK,
  })) {
    if (event.type === "step" && event.step.type !== "witness") list.addStep(event.step);
    if (event.type === "results") list.addResults(event.batch);
    if (list.frames.length > MOST_FRAMES) break;
  }
  const { frames } = list;
  const work = { files: [{ name: "task.circ", text }], hard: [] } as const;
  return new Map(
    frames.flatMap((_, step) =>
      questionsOn(replay(frames.slice(0, step + 1)), frames.slice(step + 1), METHODS[algorithm], work).map(
        (question, place) => [keyOfQuestion(step, place), question] as const,
      ),
    ),
  );
}

export async function predictExaminer(task: PredictTask): Promise<Examiner> {
  const questions = await questionsOf(task);
  if (questions.size < task.count)
    throw new Error(`It asks for ${task.count} right answers, and the run has only ${questions.size} questions.`);
  // A class gives the same few answers to each question.
  const verdicts = new Map<string, Promise<boolean>>();
  const isRight = (key: string, answer: readonly string[]): Promise<boolean> => {
    const question = questions.get(key);
    if (!question || (question.form !== "number" && answer.some((option) => !question.options.includes(option))))
      return Promise.resolve(false);
    const asked = JSON.stringify([key, answer]);
    const verdict = verdicts.get(asked) ?? question.judge(answer).then(({ right }) => right);
    verdicts.set(asked, verdict);
    return verdict;
  };
  return {
    async judge({ predictions = {} }) {
      let count = 0;
      for (const [key, answer] of Object.entries(predictions)) count += Number(await isRight(key, answer));
      return count >= task.count ? RIGHT : wrong(`Right answers: ${count} of the ${task.count} that are needed.`);
    },
    inWords: ({ predictions = {} }) =>
      [...questions]
        .flatMap(([key, { prompt, spell }]) => {
          const answer = predictions[key];
          return answer ? [`${prompt} ${spell?.(answer) ?? answer.join(", ")}`] : [];
        })
        .join("\n"),
  };
}
