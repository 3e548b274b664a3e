// The judge for each kind of task, and the check that a task can be solved.
import { braces } from "circlet";
import { membersOfSubset } from "../lattice/layout.ts";
import { circlet, failureInWords } from "../state/engine.ts";
import { memoised } from "../workspace/memoised.ts";
import { type Examiner, inTime, theoryOf } from "./checking.ts";
import {
  type CompareTask,
  type EditTask,
  isEditTask,
  type Lesson,
  type PickTask,
  type Task,
  textOfLines,
} from "./format.ts";
import { judgeEdit, solvedText } from "./judge-edit.ts";
import { followsExaminer } from "./judge-follows.ts";
import { formaliseExaminer } from "./judge-formalise.ts";
import { listExaminer } from "./judge-list.ts";
import { pickingOf } from "./judge-pick.ts";
import { predictExaminer } from "./judge-predict.ts";
import { squeezedLines } from "./written-lines.ts";

async function pickExaminer(task: PickTask): Promise<Examiner> {
  const { names, judge, answer } = await pickingOf(task);
  return {
    solution: { picked: answer },
    judge: async ({ picked = [] }) => judge(picked),
    inWords: ({ picked = [] }) =>
      picked
        .toSorted((a, b) => a - b)
        .map((subset) => braces(membersOfSubset(subset, names)))
        .join(", "),
  };
}

async function editExaminer(task: EditTask): Promise<Examiner> {
  await theoryOf(task);
  const given = squeezedLines(textOfLines(task.theory));
  return {
    judge: ({ text = textOfLines(task.theory) }) => judgeEdit(task, text),
    inWords({ text = "" }) {
      const lines = squeezedLines(text);
      const gone = given.filter((line) => !lines.includes(line)).map((line) => `(removed) ${line}`);
      return [...lines.filter((line) => !given.includes(line)), ...gone].join("\n");
    },
  };
}

async function compareExaminer(task: CompareTask): Promise<Examiner> {
  await theoryOf(task);
  for (const method of task.methods)
    await inTime((options) => circlet.measure(textOfLines(task.theory), method, { ...options, limit: 1 }));
  return {
    async judge({ picked = [] }) {
      const { right = false, why = "" } = (picked.length === 1 && task.choices[picked[0] as number]) || {};
      return { right, words: why };
    },
    inWords: ({ picked = [] }) => picked.map((index) => task.choices[index]?.text).join(" "),
  };
}

const EXAMINERS: { readonly [Kind in Task["kind"]]: (task: Task & { kind: Kind }) => Promise<Examiner> } = {
  pick: pickExaminer,
  list: listExaminer,
  follows: followsExaminer,
  formalise: formaliseExaminer,
  roles: editExaminer,
  add: editExaminer,
  predict: predictExaminer,
  compare: compareExaminer,
};

/** Rejects, with the reason, if the task does not suit its theory. */
export const examinerOf = (task: Task): Promise<Examiner> =>
  (EXAMINERS[task.kind] as (task: Task) => Promise<Examiner>)(task);

async function faultOfEdit(task: EditTask, { judge }: Examiner): Promise<string | undefined> {
  if ((await judge({})).right) return "The theory meets the goal as it is, so there is nothing to do.";
  const queries = (await theoryOf(task)).queries.length;
  if (task.kind === "roles" && task.answers && task.answers.length !== queries)
    return `The goal has ${task.answers.length} answers, and the theory has ${queries} queries.`;
  if (!task.solution) return undefined;
  const { right, words } = await judge({ text: await solvedText(task) });
  return right ? undefined : `Its own solution is not accepted. ${words}`;
}

/** Why the task cannot be solved. Of an edit without a solution, only some faults can be found. */
export const faultOf = memoised(async (task: Task): Promise<string | undefined> => {
  try {
    const examiner = await examinerOf(task);
    return isEditTask(task) ? await faultOfEdit(task, examiner) : undefined;
  } catch (error) {
    return failureInWords(error);
  }
});

/** Each names its task. */
export async function faultsOf({ tasks }: Lesson): Promise<string[]> {
  const faults: string[] = [];
  for (const [index, task] of tasks.entries()) {
    const fault = await faultOf(task);
    if (fault) faults.push(`Task ${index + 1}: ${fault}`);
  }
  return faults;
}
