// Lesson files, versions 1 to 3, which docs/teaching.md describes. An exercise is a lesson of one task, and a sheet is
// one whose answers are handed in.

import { ALGORITHM_NAMES, type Algorithm } from "circlet";
import { COUNT, check, listOf, needed, oneOf, type Rule, SWITCH, TEXT, TEXTS } from "./rules.ts";

export const ANSWERS = ["all", "some", "none"] as const;
const PICKS = ["models", "minimal", "conflicts"] as const;
const LISTS = ["results", "conflicts"] as const;
export const KINDS = ["pick", "list", "follows", "formalise", "roles", "add", "predict", "compare"] as const;
const LINE_KINDS = ["formula", "soft", "query", "priority", "minimize", "maximize", "vary", "fix", "hide"] as const;
const NEWEST_VERSION = 3;
const KEYS_OF_VERSION_2 = ["writes", "inEveryModel", "inSomeModel", "queries", "softs"];

/** Before version 3, a text has `code` and **bold** words, and nothing else in it is markup. */
export const OLD_MARKUP = /(`[^`]+`|\*\*[^*]+\*\*)/;

export type LineKind = (typeof LINE_KINDS)[number];

interface TaskBase {
  /** In a sheet: what its answers are filed under, wherever it is moved. The default is its number. */
  readonly id?: string;
  /** Paragraphs, to be read before the question. */
  readonly text?: readonly string[];
  /** Its lines. */
  readonly theory: readonly string[];
  readonly ask: string;
  readonly hint?: string;
  /** What to notice, once it is solved. */
  readonly notice?: string;
}

export interface PickTask extends TaskBase {
  readonly kind: "pick";
  readonly pick: (typeof PICKS)[number];
  /** The fixed atoms that are true. */
  readonly where?: readonly string[];
}

export type Sets = readonly (readonly string[])[];

/** What the edited theory must give: the answer of each query, or each result by its names, or both. */
export interface Goal {
  readonly answers?: readonly (typeof ANSWERS)[number][];
  readonly results?: Sets;
  /** The formulas that the answers belong to. */
  readonly queries?: readonly string[];
  /** The soft formulas that the numbers in the results stand for. An empty text is one that the student adds. */
  readonly softs?: readonly string[];
}

export interface Condition {
  readonly formula: string;
  /** Said to whoever misses it. */
  readonly why: string;
}

export interface EditTask extends TaskBase, Goal {
  readonly kind: "roles" | "add";
  /** How many lines may be added. The default is 1. */
  readonly lines?: number;
  /** Words that the added lines must have, and must not have. */
  readonly with?: readonly string[];
  readonly without?: readonly string[];
  /** The kinds of line that the student may write. The default is any. */
  readonly writes?: readonly LineKind[];
  /** Of the edited theory's models, minimal or not. */
  readonly inEveryModel?: readonly Condition[];
  readonly inSomeModel?: readonly Condition[];
  readonly hideResults?: boolean;
  /** Lines that solve it. */
  readonly solution?: readonly string[];
}

export interface PredictTask extends TaskBase {
  readonly kind: "predict";
  /** How many of the stepper's questions must be answered. */
  readonly count: number;
  /** The default is "one". */
  readonly method?: Algorithm;
}

export interface CompareTask extends TaskBase {
  readonly kind: "compare";
  /** The two that are shown side by side. */
  readonly methods: readonly [Algorithm, Algorithm];
  /** `why` is said to whoever chooses it. */
  readonly choices: readonly { readonly text: string; readonly why: string; readonly right?: boolean }[];
}

export interface ListTask extends TaskBase {
  readonly kind: "list";
  readonly list: (typeof LISTS)[number];
}

export interface FollowsTask extends TaskBase {
  readonly kind: "follows";
  readonly formula: string;
  /** Whether it is about all models, and not only the minimal ones. */
  readonly classical?: boolean;
}

/** Its theory names atoms and individuals, and may have formulas that are taken for granted. */
export interface FormaliseTask extends TaskBase {
  readonly kind: "formalise";
  readonly sentence: string;
  readonly solution: readonly string[];
}

export type Task = PickTask | ListTask | FollowsTask | FormaliseTask | EditTask | PredictTask | CompareTask;

export const isEditTask = (task: Task): task is EditTask => task.kind === "roles" || task.kind === "add";

/** Each is on unless it is false. */
export interface Switches {
  readonly hints?: boolean;
  /** Whether "Show an answer" is offered. */
  readonly solutions?: boolean;
  /** Whether students are told if they are right. */
  readonly verdicts?: boolean;
}

export interface Lesson extends Switches {
  /** From 3 on, the texts are Markdown. */
  readonly version: 1 | 2 | 3;
  readonly id?: string;
  readonly title: string;
  readonly tasks: readonly Task[];
}

export interface Sheet extends Lesson {
  /** Ties handed-in answers to it, however it is reworded. */
  readonly id: string;
}

export const isSheet = (lesson: Lesson): lesson is Sheet => lesson.id !== undefined;

export const idOfTask = ({ tasks }: Lesson, index: number): string => tasks[index]?.id ?? String(index + 1);

const METHOD = oneOf(ALGORITHM_NAMES);
const TWO_METHODS: Rule = {
  expected: `a list of two, each ${METHOD.expected}`,
  holds: (value) => Array.isArray(value) && value.length === 2 && value.every(METHOD.holds),
};
const CHOICES: Rule = {
  expected: 'a list of objects with a "text" and a "why", and some with "right": true',
  holds: (value) =>
    Array.isArray(value) &&
    value.every((choice) => TEXT.holds(choice?.text) && TEXT.holds(choice.why)) &&
    value.some(({ right }) => right === true),
};
const CONDITIONS: Rule = {
  expected: 'a list of objects with a "formula" and a "why"',
  holds: (value) => Array.isArray(value) && value.every((entry) => TEXT.holds(entry?.formula) && TEXT.holds(entry.why)),
};
const LINE_KIND = oneOf(LINE_KINDS);
const SOME_LINE_KINDS: Rule = {
  expected: `a list of one or more, each ${LINE_KIND.expected}`,
  holds: (value) => Array.isArray(value) && value.length > 0 && value.every(LINE_KIND.holds),
};
const COMMON = {
  id: TEXT,
  kind: TEXT,
  text: TEXTS,
  theory: needed(TEXTS),
  ask: needed(TEXT),
  hint: TEXT,
  notice: TEXT,
};
const EDIT = {
  ...COMMON,
  answers: listOf(oneOf(ANSWERS), `a list, each ${oneOf(ANSWERS).expected}`),
  results: listOf(TEXTS, "a list of lists of names"),
  writes: SOME_LINE_KINDS,
  inEveryModel: CONDITIONS,
  inSomeModel: CONDITIONS,
  hideResults: SWITCH,
  solution: TEXTS,
};
const RULES: Record<Task["kind"], Record<string, Rule>> = {
  pick: { ...COMMON, pick: needed(oneOf(PICKS)), where: TEXTS },
  list: { ...COMMON, list: needed(oneOf(LISTS)) },
  follows: { ...COMMON, formula: needed(TEXT), classical: SWITCH },
  formalise: { ...COMMON, sentence: needed(TEXT), solution: needed(TEXTS) },
  roles: EDIT,
  add: { ...EDIT, lines: COUNT, with: TEXTS, without: TEXTS, queries: TEXTS, softs: TEXTS },
  predict: { ...COMMON, count: needed(COUNT), method: METHOD },
  compare: { ...COMMON, methods: needed(TWO_METHODS), choices: needed(CHOICES) },
};

/** Throws an error that says what is wrong, and where. */
export function asLesson(content: unknown): Lesson {
  const lesson = Object(content) as Lesson;
  if ("sheet" in lesson && "answers" in lesson)
    throw new Error("It is a student's file of answers. To mark it, choose My work, and then Mark handed-in answers.");
  if (lesson.version > NEWEST_VERSION) throw new Error("It was made for a newer Circlet than this one.");
  const tasks: Rule = { expected: "a list of tasks", holds: (value) => Array.isArray(value) && value.length > 0 };
  if (!COUNT.holds(lesson.version))
    throw new Error('A lesson is a JSON object with a "version" from 1 to 3, a "title" and "tasks".');
  const switches = { hints: SWITCH, solutions: SWITCH, verdicts: SWITCH };
  check(lesson, { version: COUNT, id: TEXT, title: needed(TEXT), tasks: needed(tasks), ...switches }, "The lesson");
  lesson.tasks.forEach((task, index) => {
    const place = `Task ${index + 1}`;
    check({ kind: task?.kind }, { kind: oneOf(KINDS) }, place);
    check(task, RULES[task.kind], place);
    if (lesson.tasks.findIndex((_, other) => idOfTask(lesson, other) === idOfTask(lesson, index)) < index)
      throw new Error(`${place} has the "id" of an earlier task.`);
    if (isEditTask(task) && !task.answers && !task.results)
      throw new Error(`${place} needs a goal: "answers" or "results".`);
    if (task.kind === "add" && task.queries && task.queries.length !== task.answers?.length)
      throw new Error(`${place} needs as many "answers" as "queries".`);
  });
  return lesson;
}

/** With the lowest version that has its keys, so that an older page opens all that it can judge. */
export function lessonWith(title: string, tasks: readonly Task[]): Lesson {
  const needsVersion2 = tasks.some((task) => KEYS_OF_VERSION_2.some((key) => key in task));
  return { version: needsVersion2 ? 2 : 1, title, tasks };
}

export const textOfLines = (lines: readonly string[]): string => `${lines.join("\n")}\n`;
