// Lesson files, versions 1 and 2, which docs/teaching.md describes. An exercise is a lesson of one task.
import { ALGORITHM_NAMES, type Algorithm } from "circlet";

export const ANSWERS = ["all", "some", "none"] as const;
const PICKS = ["models", "minimal", "conflicts"] as const;
const KINDS = ["pick", "roles", "add", "predict", "compare"] as const;
const LINE_KINDS = ["formula", "soft", "query", "priority", "minimize", "maximize", "vary", "fix", "hide"] as const;
const NEWEST_VERSION = 2;
const KEYS_OF_VERSION_2 = ["writes", "inEveryModel", "inSomeModel", "queries", "softs"];

export type LineKind = (typeof LINE_KINDS)[number];

interface TaskBase {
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

export type Task = PickTask | EditTask | PredictTask | CompareTask;

export interface Lesson {
  readonly version: 1 | 2;
  readonly title: string;
  readonly tasks: readonly Task[];
}

interface Rule {
  readonly expected: string;
  readonly needed?: boolean;
  holds(value: unknown): boolean;
}

const needed = (rule: Rule): Rule => ({ ...rule, needed: true });
const oneOf = (words: readonly unknown[]): Rule => ({
  expected: `one of ${words.map((word) => JSON.stringify(word)).join(", ")}`,
  holds: (value) => words.includes(value),
});
const listOf = ({ holds }: Rule, expected: string): Rule => ({
  expected,
  holds: (value) => Array.isArray(value) && value.every(holds),
});

const TEXT: Rule = { expected: "a text", holds: (value) => typeof value === "string" };
const TEXTS = listOf(TEXT, "a list of texts");
const COUNT: Rule = {
  expected: "a whole number from 1",
  holds: (value) => Number.isInteger(value) && Number(value) > 0,
};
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
const COMMON = { kind: TEXT, text: TEXTS, theory: needed(TEXTS), ask: needed(TEXT), hint: TEXT, notice: TEXT };
const EDIT = {
  ...COMMON,
  answers: listOf(oneOf(ANSWERS), `a list, each ${oneOf(ANSWERS).expected}`),
  results: listOf(TEXTS, "a list of lists of names"),
  writes: SOME_LINE_KINDS,
  inEveryModel: CONDITIONS,
  inSomeModel: CONDITIONS,
  hideResults: oneOf([true, false]),
  solution: TEXTS,
};
const RULES: Record<Task["kind"], Record<string, Rule>> = {
  pick: { ...COMMON, pick: needed(oneOf(PICKS)), where: TEXTS },
  roles: EDIT,
  add: { ...EDIT, lines: COUNT, with: TEXTS, without: TEXTS, queries: TEXTS, softs: TEXTS },
  predict: { ...COMMON, count: needed(COUNT), method: METHOD },
  compare: { ...COMMON, methods: needed(TWO_METHODS), choices: needed(CHOICES) },
};

function check(value: object, rules: Record<string, Rule>, place: string): void {
  const given = new Map(Object.entries(value));
  for (const key of given.keys())
    if (!Object.hasOwn(rules, key))
      throw new Error(`${place} has the unknown key "${key}". It may have ${Object.keys(rules).join(", ")}.`);
  for (const [key, rule] of Object.entries(rules))
    if (given.has(key) ? !rule.holds(given.get(key)) : rule.needed)
      throw new Error(`${place} needs "${key}" to be ${rule.expected}.`);
}

/** Throws an error that says what is wrong, and where. */
export function asLesson(content: unknown): Lesson {
  const lesson = Object(content) as Lesson;
  if (lesson.version > NEWEST_VERSION) throw new Error("It was made for a newer Circlet than this one.");
  const tasks: Rule = { expected: "a list of tasks", holds: (value) => Array.isArray(value) && value.length > 0 };
  if (!COUNT.holds(lesson.version))
    throw new Error('A lesson is a JSON object with a "version" of 1 or 2, a "title" and "tasks".');
  check(lesson, { version: COUNT, title: needed(TEXT), tasks: needed(tasks) }, "The lesson");
  lesson.tasks.forEach((task, index) => {
    const place = `Task ${index + 1}`;
    check({ kind: task?.kind }, { kind: oneOf(KINDS) }, place);
    check(task, RULES[task.kind], place);
    if ((task.kind === "roles" || task.kind === "add") && !task.answers && !task.results)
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
