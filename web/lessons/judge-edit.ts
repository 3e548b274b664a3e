// Tasks in which the theory is edited. Any edit counts that keeps the task's rules and has its effect.

import { answersInWords, kindOf, softName, type Theory } from "circlet";
import { circlet } from "../state/engine.ts";
import type { Judgement } from "../ui/feedback.tsx";
import { firstErrorOf, inTime, malformed, theoryOf, wrong } from "./checking.ts";
import { missedCondition } from "./conditions.ts";
import { type EditTask, type Sets, textOfLines } from "./format.ts";
import { answersAsWritten, hasBareNumbers, type Parted, resultsAsWritten } from "./numbering.ts";
import { type Outcome, outcomeOf, queryText } from "./outcome.ts";
import { faultInWords, modelSpelledOut, namesOf, setInWords, spellingOf } from "./reasons.ts";
import { joinedLine, linesOf, linesWithoutComments, unwantedKind, wordsOn } from "./written-lines.ts";

const HOW_NUMBERED =
  "A number in the question stands for a soft formula, counted from the top. Your line may be counted at any place.";
const RENUMBERED =
  "Soft formulas are numbered from the top, and the question has your line at another place, so the results have other numbers.";

/** To compare lines by: without comments, and with only the spaces that part two words. */
const plainLinesOf = (theory: Theory): string[] =>
  linesWithoutComments(theory).map((line) =>
    line
      .trim()
      .replace(/\s+/g, " ")
      .replace(/ ?([^\p{L}\p{N}_ ]) ?/gu, "$1"),
  );

/** All but the lines that give roles and priorities. */
export function linesWithoutRoles(theory: Theory): string[] {
  const spans = [...theory.roleLines, ...(theory.priorityLine ? [theory.priorityLine] : [])].map(({ span }) => span);
  return linesOf(theory).filter((_, at) => !spans.some(({ line, endLine }) => line <= at + 1 && at + 1 <= endLine));
}

function brokenRoleRule(task: EditTask, before: Theory, after: Theory): string | undefined {
  const othersOf = (theory: Theory) =>
    theory.writtenStatements().flatMap(({ kind, words }) => (kind === "role" || kind === "priority" ? [] : [words]));
  if (JSON.stringify(othersOf(before)) !== JSON.stringify(othersOf(after)))
    return "Change only the roles, and leave the formulas and queries as they were.";
  const own = [...after.roleLines, ...(after.priorityLine ? [after.priorityLine] : [])].map(({ span }) => span.line);
  return unwantedKind(after, own, task.writes);
}

/** Or why the task's lines cannot be told from the student's. */
function partedLines(before: Theory, after: Theory): Parted | string {
  const statements = plainLinesOf(after);
  const written = linesOf(before);
  const given: number[] = [];
  for (const [place, statement] of plainLinesOf(before).entries()) {
    const line = written[place] as string;
    if (!statement) continue;
    // The order counts, since the goal takes the queries and the soft formulas in it.
    const at = statements.indexOf(statement, given.at(-1) ?? 0);
    if (at >= 0) given.push(at + 1);
    else if (statements.some((other, index) => other === statement && !given.includes(index + 1)))
      return `Keep the given lines in their order: “${line.trim()}” now comes too early.`;
    else return `Keep the line “${line.trim()}” as it was, and add yours on a new line.`;
  }
  return {
    given,
    added: statements.flatMap((statement, at) => (statement && !given.includes(at + 1) ? [at + 1] : [])),
  };
}

function brokenAddRule(task: EditTask, after: Theory, parted: Parted): string | undefined {
  const { added } = parted;
  const { lines = 1, without = [] } = task;
  if (added.length > lines) return `Add only ${lines === 1 ? "one line" : `${lines} lines`}. You have ${added.length}.`;
  const joined = joinedLine(after, added, parted.given);
  if (joined) return joined;
  const words = new Set(wordsOn(after, added));
  const forbidden = without.find((word) => words.has(word));
  if (forbidden) return `Do it without writing ${forbidden}.`;
  const lacking = task.with?.find((word) => !words.has(word));
  if (lacking && added.length > 0) return `Use ${lacking} in what you add.`;
  return unwantedKind(after, added, task.writes);
}

function missedAnswer(task: EditTask, { answers }: Outcome, theory: Theory): string | undefined {
  const wanted = answersAsWritten(
    task,
    answers.map((answer) => queryText(answer, theory)),
  );
  if (wanted === undefined || typeof wanted === "string") return wanted;
  if (answers.length !== wanted.length)
    return `The queries must give ${wanted.length === 1 ? "1 answer" : `${wanted.length} answers`}, and now give ${answers.length}.${theory.names.length > 0 ? " A query with forall is asked once for each individual that the theory names." : ""}`;
  const missed = answers.find(({ answer }, index) => answer !== wanted[index]);
  if (!missed) return undefined;
  const goal = wanted[missed.index];
  const model = goal === "all" ? missed.failsIn : goal === "none" ? missed.holdsIn : null;
  const example = model ? ` It is ${goal !== "all"} in ${modelSpelledOut(model, theory)}.` : "";
  return `“${queryText(missed, theory)}” ${answersInWords(theory)[missed.answer]}.${example}`;
}

const keyOf = (names: readonly string[]) => JSON.stringify(names.toSorted());

const lackingFrom = (sets: Sets, others: Sets): Sets =>
  sets.filter((names) => !others.some((other) => keyOf(other) === keyOf(names)));

async function missedResult(wanted: Sets, found: Sets, theory: Theory): Promise<string | undefined> {
  const spell = spellingOf(theory);
  const [unwanted] = lackingFrom(found, wanted);
  if (unwanted) return `${setInWords(unwanted.map(spell))} is a result, and should not be.`;
  const [lost] = lackingFrom(wanted, found);
  if (!lost) return undefined;
  const name = setInWords(lost.map(spell));
  const numbers = Array.from({ length: theory.counts?.softNumbers ?? 0 }, (_, index) => index + 1);
  const trueAtoms = theory.atoms.filter((atom) => lost.includes(atom));
  const dropped = numbers.filter((number) => lost.includes(softName(number, theory)));
  if (trueAtoms.length + dropped.length < lost.length)
    return `${name} should be a result, and the theory does not have all of its members yet.`;
  const falseAtoms = theory.atoms.filter(
    (atom, at) => kindOf(theory).madeOf === "atoms" && theory.roles[at] === "vary" && !lost.includes(atom),
  );
  const verdict = await circlet.whyNot(theory.texts[0] as string, { trueAtoms, falseAtoms, dropped });
  const reason = verdict.type === "minimal" ? "" : ` ${faultInWords(name, verdict, theory, spell)}`;
  return `${name} should be a result.${reason}`;
}

/** The lists of results of which the edit must give one, or the rule that it breaks. */
async function resultsOrBrokenRule(task: EditTask, theory: Theory): Promise<Sets[] | string> {
  const before = await circlet.read(textOfLines(task.theory));
  if (task.kind === "roles") return brokenRoleRule(task, before, theory) ?? (task.results ? [task.results] : []);
  const parted = partedLines(before, theory);
  if (typeof parted === "string") return parted;
  return brokenAddRule(task, theory, parted) ?? resultsAsWritten(task, theory, linesOf(theory), parted);
}

/** The theory with the task's own solution in it. */
export async function solvedText(task: EditTask): Promise<string> {
  const { theory, solution = [] } = task;
  return textOfLines(
    task.kind === "add" ? [...theory, ...solution] : [...solution, ...linesWithoutRoles(await theoryOf(task))],
  );
}

export async function judgeEdit(task: EditTask, text: string): Promise<Judgement> {
  const theory = await inTime((options) => circlet.read(text, options));
  const error = firstErrorOf(theory);
  if (error) return malformed(error);
  const lists = await resultsOrBrokenRule(task, theory);
  if (typeof lists === "string") return malformed(lists);
  // With one more than is wanted, a list that is cut short shows an unwanted result.
  const outcome = await outcomeOf(text, (task.results?.length ?? 0) + 1);
  if (outcome.results.length === 0 && task.results?.length !== 0)
    return wrong(
      theory.kind === "explanation" || theory.traits.isProgram
        ? kindOf(theory).words.none
        : "The theory now contradicts itself: it has no model at all.",
    );
  const found = outcome.results.map((model) => namesOf(model, theory));
  const distance = (wanted: Sets) => lackingFrom(wanted, found).length + lackingFrom(found, wanted).length;
  const [nearest] = lists.toSorted((one, other) => distance(one) - distance(other));
  const fault =
    missedAnswer(task, outcome, theory) ??
    (nearest && (await missedResult(nearest, found, theory))) ??
    (await missedCondition(task, text));
  if (fault !== undefined) return wrong(hasBareNumbers(task, theory) ? `${fault} ${HOW_NUMBERED}` : fault);
  return { right: true, words: hasBareNumbers(task, theory) && nearest !== task.results ? RENUMBERED : "" };
}
