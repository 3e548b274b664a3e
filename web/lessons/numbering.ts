// A goal counts soft formulas and queries from the top of the theory that it was made from. The student's line may stand
// anywhere: a soft formula shifts the numbers below it, and the first mention of an individual orders the instances of
// each forall. So the goal is put into the numbers of the student's text.
import { softName, type Theory } from "circlet";
import { circlet } from "../state/engine.ts";
import { ANSWERS, type EditTask, type Goal, type Sets, textOfLines } from "./format.ts";
import { answerInWords, unlabelledSofts } from "./reasons.ts";

/** The lines that say something, by their numbers in the student's text. */
export interface Parted {
  readonly given: readonly number[];
  readonly added: readonly number[];
}

function softsOf(theory: Theory) {
  return Array.from({ length: theory.statementCount }, (_, index) => index).flatMap((index) => {
    const { kind, number, span } = theory.statement(index);
    if (kind !== "soft") return [];
    const binding = theory.instance(index)?.binding ?? "";
    return [{ name: softName(number, theory), line: span.line, binding, text: theory.statementText(index) }];
  });
}

/** What a task's `softs` and `queries` must be, where the numbers of its goal could shift. */
export function numberingOf(goal: Goal, theory: Theory, asked: readonly string[], added: readonly number[]): Goal {
  if (goal.answers) return theory.queryInstances?.some((instance) => instance?.binding) ? { queries: asked } : {};
  if (unlabelledSofts(theory).length === 0) return {};
  return { softs: softsOf(theory).map(({ line, text }) => (added.includes(line) ? "" : text)) };
}

const squeezed = (text: string) => text.replace(/\s+/g, "");

/** Where each of `texts` is among `others`, or -1. Copies are paired in their order. */
function placesAmong(texts: readonly string[], others: readonly string[]): number[] {
  const free: (string | undefined)[] = others.map(squeezed);
  return texts.map((text) => {
    const at = free.indexOf(squeezed(text));
    if (at >= 0) free[at] = undefined;
    return at;
  });
}

/** In the order of the queries that are `asked` now, or why there is no such list. */
export function answersAsWritten(task: EditTask, asked: readonly string[]): Goal["answers"] | string {
  const { answers, queries } = task;
  if (answers?.length !== asked.length) return answers;
  if (queries) {
    const places = placesAmong(asked, queries);
    const stray = asked[places.indexOf(-1)];
    if (stray !== undefined) return `The theory now has the query “${stray}”, which the question is not about.`;
    return places.flatMap((at) => answers[at] ?? []);
  }
  // An exercise of version 1 pairs queries with their answers only in its question.
  const stated = asked.flatMap((query) => ANSWERS.filter((answer) => task.ask.includes(answerInWords(query, answer))));
  return `${stated.toSorted()}` === `${answers.toSorted()}` ? stated : answers;
}

const renamed = (results: Sets, names: ReadonlyMap<string, string | undefined>): Sets =>
  results.map((set) => set.map((name) => names.get(name) ?? name));

function bySofts(results: Sets, softs: readonly string[], theory: Theory, { added }: Parted): Sets {
  const own = softsOf(theory);
  const places = placesAmong(
    softs,
    own.map(({ line, text }) => (added.includes(line) ? "" : text)),
  );
  const nameOf = (text: string, at: number) => own[places[at] as number]?.name ?? (text ? `“${text}”` : "your line");
  return renamed(results, new Map(softs.map((text, at) => [String(at + 1), nameOf(text, at)])));
}

async function byEachPlace(
  results: Sets,
  theory: Theory,
  lines: readonly string[],
  { given, added }: Parted,
): Promise<Sets[]> {
  const ownNames = new Map(softsOf(theory).map(({ line, binding, name }) => [`${line} ${binding}`, name]));
  const all = [results];
  for (let place = 0; place <= given.length; place++) {
    const order = given.toSpliced(place, 0, ...added);
    const moved = await circlet.read(textOfLines(order.map((line) => lines[line - 1] as string)));
    // The line has come into the middle of a statement, or above a `let` that it needs.
    if (moved.hasErrors || moved.statementCount !== theory.statementCount) continue;
    const names = softsOf(moved).map(
      ({ line, binding, name }) => [name, ownNames.get(`${order[line - 1]} ${binding}`)] as const,
    );
    all.push(renamed(results, new Map(names)));
  }
  return all;
}

/** Whether the goal has numbers, and does not say which formulas they stand for. */
export const hasBareNumbers = ({ kind, results = [], softs }: EditTask, theory: Theory): boolean =>
  kind === "add" &&
  !softs &&
  unlabelledSofts(theory).length > 0 &&
  results.flat().some((name) => Number.isInteger(Number(name)));

/** The lists of results of which the student's text must have one. Bare numbers may count the added line at any place. */
export async function resultsAsWritten(
  task: EditTask,
  theory: Theory,
  lines: readonly string[],
  parted: Parted,
): Promise<Sets[]> {
  const { results, softs } = task;
  if (!results) return [];
  if (softs) return [bySofts(results, softs, theory, parted)];
  return hasBareNumbers(task, theory) ? byEachPlace(results, theory, lines, parted) : [results];
}
