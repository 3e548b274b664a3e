// The file of answers that a student hands in, version 1, which docs/teaching.md describes. A link holds the same,
// packed, after "?marks#answers1.". Later releases must go on reading both. It has answers only, and never a mark.
import type { Answer } from "../workspace/lesson.ts";
import { pack, unpack } from "../workspace/packing.ts";
import { digestOf } from "./digest.ts";
import type { Task } from "./format.ts";
import { COUNT, check, listOf, needed, type Rule, TEXT, TEXTS } from "./rules.ts";

const VERSION = 1;
const LINK_VERSION = "answers1";

export interface FiledAnswer extends Answer {
  /** The task's id. */
  readonly task: string;
  /** Of the task as the student saw it. */
  readonly digest: string;
}

export interface AnswersFile {
  readonly version: typeof VERSION;
  readonly sheet: { readonly id: string; readonly title: string };
  readonly name: string;
  /** By the student's clock, in ISO 8601. */
  readonly time: string;
  readonly answers: readonly FiledAnswer[];
}

/** Changes with what an answer refers to, and not with the wording of the question. */
export function digestOfTask(task: Task): string {
  const { kind, theory, pick, where, list, formula, classical, method, choices, sentence } = task as Partial<
    Record<string, unknown>
  > &
    Task;
  const texts = Array.isArray(choices) ? choices.map(({ text }) => text) : null;
  return digestOf(
    JSON.stringify([
      kind,
      theory,
      pick,
      where ?? [],
      list,
      formula,
      classical ?? false,
      method ?? "one",
      texts ?? sentence,
    ]),
  );
}

export const answersFile = (
  sheet: AnswersFile["sheet"],
  name: string,
  answers: readonly FiledAnswer[],
): AnswersFile => ({
  version: VERSION,
  sheet: { id: sheet.id, title: sheet.title },
  name,
  time: new Date().toISOString(),
  answers,
});

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === "object" && value !== null;
const INDEX: Rule = { expected: "a whole number", holds: (value) => Number.isInteger(value) && Number(value) >= 0 };
const OF_FILE: Record<string, Rule> = {
  version: needed(COUNT),
  sheet: needed({
    expected: 'an object with an "id" and a "title"',
    holds: (value) => isObject(value) && TEXT.holds(value.id) && TEXT.holds(value.title),
  }),
  name: needed(TEXT),
  time: needed(TEXT),
  answers: needed(listOf({ expected: "", holds: isObject }, "a list of answers")),
};
const OF_ANSWER: Record<string, Rule> = {
  task: needed(TEXT),
  digest: needed(TEXT),
  text: TEXT,
  typed: TEXT,
  picked: listOf(INDEX, "a list of whole numbers"),
  predictions: {
    expected: "an object with lists of texts",
    holds: (value) => isObject(value) && Object.values(value).every(TEXTS.holds),
  },
};

/** Whatever else it has, such as a mark that someone has written into it, is left out. */
function known<T>(value: object, rules: Record<string, Rule>, place: string): T {
  const kept = Object.fromEntries(Object.entries(value).filter(([key]) => Object.hasOwn(rules, key)));
  check(kept, rules, place);
  return kept as T;
}

/** Throws an error that says what is wrong. */
export function asAnswersFile(content: unknown): AnswersFile {
  if (!isObject(content) || !("answers" in content)) throw new Error("It is no file of answers.");
  if (Number(content.version) > VERSION) throw new Error("It was made by a newer Circlet than this one.");
  const file = known<AnswersFile>(content, OF_FILE, "It");
  return { ...file, answers: file.answers.map((answer, at) => known(answer, OF_ANSWER, `Answer ${at + 1}`)) };
}

export const isAnswersFragment = (fragment: string): boolean => /^answers\d+(\.|$)/.test(fragment);

/** Undefined if it is too much for a link. */
export const packAnswers = (file: AnswersFile): Promise<string | undefined> => pack(LINK_VERSION, file);

/** Throws if the link is damaged. */
export async function unpackAnswers(fragment: string): Promise<AnswersFile> {
  const unpacked = await unpack(fragment, [LINK_VERSION]);
  if ("refusal" in unpacked) throw new Error(unpacked.refusal);
  return asAnswersFile(unpacked.fields);
}
