// A sheet as it is being built. It is a lesson file, except that a task may leave its question empty, and one that is
// solved by an edit may lack its goal. The engine then supplies them.

import { predicateOf } from "circlet";
import { theoryOf } from "../lessons/checking.ts";
import { examinerOf, faultOf } from "../lessons/examiners.ts";
import { pickQuestion, predictQuestion, rolesTask, taskToAdd } from "../lessons/exercise.ts";
import {
  type EditTask,
  idOfTask,
  isEditTask,
  type Lesson,
  OLD_MARKUP,
  type Sheet,
  type Task,
} from "../lessons/format.ts";
import { solvedText } from "../lessons/judge-edit.ts";
import { listExaminer } from "../lessons/judge-list.ts";
import { titleOf } from "../opening/saved-sheets.tsx";
import { failureInWords } from "../state/engine.ts";
import { freshId } from "../storage/database.ts";

export const emptySheet = (): Sheet => ({ version: 3, id: freshId(), title: "", solutions: false, tasks: [] });

const asMarkdown = (text: string): string =>
  text
    .split(OLD_MARKUP)
    .map((part, at) =>
      at % 2 ? part : part.replace(/[\\*_$[\]<>#~|]|^[-+]/g, "\\$&").replace(/^(\d+)([.)])/, "$1\\$2"),
    )
    .join("");

/** A sheet stays the sheet that it is. Any other lesson becomes a new one. */
export function draftOf(lesson: Lesson): Sheet {
  const convert = lesson.version < 3 ? asMarkdown : (text: string) => text;
  const tasks = lesson.tasks.map((task, index) => ({
    ...task,
    id: idOfTask(lesson, index),
    ask: convert(task.ask),
    ...(task.text && { text: [task.text.map(convert).join("\n\n")] }),
    ...(task.hint && { hint: convert(task.hint) }),
    ...(task.notice && { notice: convert(task.notice) }),
    ...(task.kind === "compare" && {
      choices: task.choices.map((choice) => ({ ...choice, text: convert(choice.text) })),
    }),
  }));
  return { ...lesson, version: 3, id: lesson.id ?? freshId(), tasks };
}

export const hasOwnGoal = ({ answers, results }: EditTask): boolean => answers !== undefined || results !== undefined;

async function goalOfSolution(task: EditTask): Promise<Partial<EditTask>> {
  const { theory: given, solution = [] } = task;
  if (!solution.some((line) => line.trim())) throw new Error("Write a solution. The goal is taken from it.");
  const solved = await theoryOf({ theory: [(await solvedText(task)).trimEnd()] }).catch((error) => {
    throw new Error(`Check your solution. ${failureInWords(error)}`);
  });
  const { atoms } = await theoryOf(task);
  const stranger = solved.atoms.find((atom) => !atoms.map(predicateOf).includes(predicateOf(atom)));
  if (stranger)
    throw new Error(`Your solution has ${stranger}, which is no atom of the theory. Students could not know of it.`);
  const added = solution.flatMap((line, at) => (line.trim() ? [given.length + at + 1] : []));
  const {
    theory: _,
    hideResults: __,
    ...supplied
  } = await (task.kind === "add" ? taskToAdd(solved, added, task.without) : rolesTask(solved, given));
  return supplied;
}

async function suppliedFor(task: Task): Promise<Partial<Task>> {
  await theoryOf(task);
  switch (task.kind) {
    case "pick":
      return { ask: await pickQuestion(task) };
    case "list":
      return { ask: `List all ${(await listExaminer(task)).noun}s.` };
    case "follows":
      return {
        ask: `Does this formula follow from the theory${task.classical ? " classically" : ", if only its minimal models count"}?`,
      };
    case "formalise":
      return { ask: "Write this sentence as a formula." };
    case "predict":
      return { ask: predictQuestion(task) };
    default:
      return isEditTask(task) && !hasOwnGoal(task) ? goalOfSolution(task) : {};
  }
}

/** What the engine says about a task. */
export interface Check {
  readonly supplied: Partial<Task>;
  readonly fault?: string | undefined;
  readonly rightAnswer?: string | undefined;
}

/** Tasks with the same key have the same check. */
export const keyOfCheck = (task: Task): string =>
  JSON.stringify({ ...task, id: 0, ask: 0, text: 0, hint: 0, notice: 0, sentence: 0, choices: 0 });

export const completed = (task: Task, { supplied }: Check): Task =>
  ({ ...task, ...supplied, ask: task.ask.trim() || supplied.ask || "" }) as Task;

export async function checkOf(task: Task): Promise<Check> {
  try {
    const supplied = await suppliedFor(task);
    const whole = completed(task, { supplied });
    const fault = await faultOf(whole);
    if (fault) return { supplied, fault };
    const { solution, inWords } = await examinerOf(whole);
    return { supplied, rightAnswer: solution && task.kind !== "formalise" ? inWords(solution) : undefined };
  } catch (error) {
    return { supplied: {}, fault: failureInWords(error) };
  }
}

/** With the faults that the engine does not see. */
export function faultOfDraft(task: Task, check: Check): string | undefined {
  if (check.fault) return check.fault;
  if (!completed(task, check).ask) return "Write a question.";
  if (task.kind === "formalise" && !task.sentence.trim()) return "Write the sentence.";
  if (isEditTask(task) && !task.solution?.some((line) => line.trim()))
    return "Write a solution, so that Circlet can check that the goal can be reached.";
  if (task.kind !== "compare") return undefined;
  if (task.choices.some(({ text }) => !text.trim())) return "An answer has no text.";
  return task.choices.some(({ right }) => right) ? undefined : "Tick the answer that is right.";
}

/** The lesson file. `checks` are those of its tasks. */
export const builtSheet = (draft: Sheet, checks: readonly Check[]): Sheet =>
  JSON.parse(
    JSON.stringify({
      ...draft,
      title: titleOf(draft),
      tasks: draft.tasks.map((task, at) => completed(task, checks[at] as Check)),
    }),
  );

/** Without what is switched off, as far as the judge can do without it. */
export function forStudents(sheet: Sheet): Sheet {
  const isBlind = sheet.verdicts === false;
  const tasks = sheet.tasks.map((task) => {
    const withheld = [
      sheet.hints === false && "hint",
      isBlind && task.kind !== "predict" && "notice",
      (isBlind || sheet.solutions === false) && isEditTask(task) && "solution",
    ];
    return Object.fromEntries(Object.entries(task).filter(([key]) => !withheld.includes(key))) as unknown as Task;
  });
  return { ...sheet, tasks };
}
