// Turns a theory into a task whose answer the theory is. Each function throws where the theory does not suit it.

import { ALGORITHMS, type Algorithm, braces, kindOf, predicateOf, type Theory } from "circlet";
import { circlet } from "../state/engine.ts";
import { theoryOf } from "./checking.ts";
import { type EditTask, type Goal, type PickTask, type PredictTask, textOfLines } from "./format.ts";
import { judgeEdit, linesWithoutRoles } from "./judge-edit.ts";
import { pickingOf } from "./judge-pick.ts";
import { questionsOf } from "./judge-predict.ts";
import { numberingOf } from "./numbering.ts";
import { outcomeOf, queryText } from "./outcome.ts";
import { answerInWords, namesOf, type Spelling, spellingOf } from "./reasons.ts";
import { kindInWords, linesOf, linesWithoutComments, wordsOn, writtenIn } from "./written-lines.ts";

const MOST_IN_GOAL = 8;

/** Comments often give the answer away. */
export function withoutComments(theory: Theory): string {
  const written = linesOf(theory);
  return tidied(linesWithoutComments(theory).filter((bare, at) => bare !== "" || bare === written[at])).join("\n");
}

const tidied = (lines: readonly string[]): string[] =>
  lines
    .join("\n")
    .replace(/\n{3,}/g, "\n\n")
    .trim()
    .split("\n");

export async function pickQuestion(task: PickTask): Promise<string> {
  const { context } = await pickingOf(task);
  const { words } = kindOf(await theoryOf(task));
  const what = { models: "model", conflicts: "minimal conflict", minimal: words.plain ?? words.one }[task.pick];
  return `Click each ${what}${context && `, ${context}`}.`;
}

export async function pickTask(theory: Theory, where: readonly string[]): Promise<PickTask> {
  const task = { kind: "pick", pick: "minimal", theory: linesOf(theory), where, ask: "" } as const;
  return { ...task, ask: await pickQuestion(task) };
}

interface WordedGoal {
  readonly goal: Goal;
  readonly words: string;
  /** The text of the queries that it is about. */
  readonly asked: readonly string[];
}

/** The answers of its queries, and its results, as far as there are few enough to be listed. */
async function goalsOf(theory: Theory, spell: Spelling): Promise<WordedGoal[]> {
  const { answers, results, complete } = await outcomeOf(theory.texts[0] as string, MOST_IN_GOAL + 1);
  if (results.length === 0) throw new Error("The theory has no model, so there is no goal to set.");
  const goals: WordedGoal[] = [];
  if (answers.length > 0 && answers.length <= MOST_IN_GOAL) {
    const wanted = answers.map(({ answer }) => answer as Exclude<typeof answer, "inconsistent">);
    const asked = answers.map((answer) => queryText(answer, theory));
    const parts = wanted.map((answer, index) => answerInWords(asked[index] as string, answer));
    goals.push({ goal: { answers: wanted }, words: parts.join(", and "), asked });
  }
  if (complete && results.length <= MOST_IN_GOAL) {
    const sets = results.map((model) => namesOf(model, theory));
    const listed = sets.map((names) => `\`${braces(names.map(spell))}\``).join(", ");
    const words = `the ${sets.length > 1 ? "results are just" : "only result is"} ${listed}`;
    goals.push({ goal: { results: sets }, words, asked: [] });
  }
  if (goals.length === 0)
    throw new Error(`A goal needs at most ${MOST_IN_GOAL} results, or 1 to ${MOST_IN_GOAL} queries. Add a query.`);
  return goals;
}

/** With the first goal that is not met from the start. `lacking` is what the task takes away. */
async function withGoal(
  theory: Theory,
  spell: Spelling,
  lacking: string,
  taskFor: (goal: WordedGoal) => EditTask,
): Promise<EditTask> {
  const goals = await goalsOf(theory, spell);
  for (const task of goals.map(taskFor)) {
    const start = textOfLines(task.theory);
    if ((await circlet.read(start)).hasErrors) throw new Error(`Without ${lacking}, the theory has errors.`);
    if ((await judgeEdit(task, start)).right) continue;
    const own = await judgeEdit(task, theory.texts[0] as string);
    if (!own.right) throw new Error(`The theory would not pass its own task. ${own.words}`);
    return task;
  }
  const met = goals.map(({ words }) => words.replaceAll("`", "")).join(", and ");
  throw new Error(`There would be nothing to do: even without ${lacking}, ${met}.`);
}

/** `given` is what students get, by default the theory without its roles. */
export const rolesTask = (
  theory: Theory,
  given: readonly string[] = tidied(linesWithoutRoles(theory)),
): Promise<EditTask> =>
  withGoal(theory, spellingOf(theory), "its roles", ({ goal, words }) => ({
    kind: "roles",
    theory: given,
    ask: `Set the roles so that ${words}.`,
    ...goal,
    hideResults: true,
  }));

/** The numbers of the lines that hold a whole formula, or the priorities. */
export function removableLines(theory: Theory): number[] {
  const statements = Array.from({ length: theory.statementCount }, (_, index) => theory.statement(index));
  const spans = [
    ...statements.filter(({ kind }) => kind !== "query"),
    ...(theory.priorityLine ? [theory.priorityLine] : []),
  ];
  return [...new Set(spans.flatMap(({ span }) => (span.line === span.endLine ? [span.line] : [])))].sort(
    (a, b) => a - b,
  );
}

/** The student cannot tell from the theory that a name in the goal is the label of the missing line. */
function labelsInWords(theory: Theory, lines: readonly number[], { results = [] }: Goal): string {
  const labels = Array.from({ length: theory.statementCount }, (_, index) => theory.statement(index))
    .flatMap(
      ({ kind, number, span }) => (kind === "soft" && lines.includes(span.line) && theory.labels.get(number)) || [],
    )
    .filter((label) => results.some((names) => names.includes(label)));
  return labels.length > 0 ? `, labelled \`${labels.join("` and `")}\`` : "";
}

export async function addTask(theory: Theory, line: number | undefined): Promise<EditTask> {
  if (line === undefined) throw new Error("The theory has no formula on a line of its own.");
  return taskToAdd(theory, [line]);
}

/** Students are to write the lines with these numbers. Without `banned`, they may not state what a query asks. */
export function taskToAdd(theory: Theory, added: readonly number[], banned?: readonly string[]): Promise<EditTask> {
  const predicates = new Set(theory.atoms.map(predicateOf));
  const own = wordsOn(theory, added);
  const queried = wordsOn(
    theory,
    theory.queries.map((span) => span.line),
  );
  const written = writtenIn(theory).flatMap(({ kind, span }) => (added.includes(span.line) ? [kind] : []));
  const writes = [...new Set(written.length > 0 ? written : ["formula" as const])];
  const isOne = added.length === 1;
  return withGoal(theory, spellingOf(theory, added), isOne ? "that line" : "those lines", ({ goal, words, asked }) => {
    // To state what is asked would be too easy an answer.
    const without =
      banned ??
      [...new Set(asked.length > 0 ? queried : [])].filter((word) => predicates.has(word) && !own.includes(word));
    const rule = without.length > 0 ? ` Do not write \`${without.join("` or `")}\`.` : "";
    const ask = `Add ${isOne ? "one line" : `up to ${added.length} lines`} so that ${words}. ${isOne ? "It" : "Each"} must be ${writes.map(kindInWords).join(" or ")}${labelsInWords(theory, added, goal)}.${rule}`;
    return {
      kind: "add",
      theory: tidied(linesOf(theory).filter((_, at) => !added.includes(at + 1))),
      ask,
      ...goal,
      ...numberingOf(goal, theory, asked, added),
      ...(!isOne && { lines: added.length }),
      writes,
      without,
      hideResults: true,
    };
  });
}

export const predictQuestion = ({ method = "one", count }: Pick<PredictTask, "method" | "count">): string =>
  `Predict ${method === "one" ? "the algorithm's steps" : `the steps of ${ALGORITHMS[method].title}`}, until ${count === 1 ? "one answer is" : `${count} answers are`} right.`;

export async function predictTask(theory: Theory, wanted: number, method: Algorithm): Promise<PredictTask> {
  const count = Math.min(wanted, (await questionsOf({ theory: linesOf(theory), method })).size);
  if (count === 0) throw new Error("The algorithm has no step to ask about.");
  return {
    kind: "predict",
    theory: linesOf(theory),
    count,
    ask: predictQuestion({ method, count }),
    ...(method !== "one" && { method }),
  };
}
