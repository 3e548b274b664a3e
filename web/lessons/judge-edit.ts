// Tasks in which the theory is edited. Any edit counts that keeps the task's rules and has its effect.
import { ANSWERS_IN_WORDS, softName, type Theory } from "circlet";
import { tokensOf } from "../editor/tokens.ts";
import { circlet } from "../state/engine.ts";
import type { Judgement } from "../ui/feedback.tsx";
import { missedCondition } from "./conditions.ts";
import { type EditTask, type Goal, textOfLines } from "./format.ts";
import { type Outcome, outcomeOf, queryText } from "./outcome.ts";
import { faultInWords, namesOf, setInWords } from "./reasons.ts";
import { joinedLine, unwantedKind } from "./written-lines.ts";

const wordsOf = (line: string): string[] =>
  tokensOf(line).flatMap(({ kind, text }) => (kind === "comment" || !text.trim() ? [] : [text]));

/** Without comments, and with no regard for spaces. */
const statementsOf = (lines: readonly string[]): string[] =>
  lines.map((line) => wordsOf(line).join(" ")).filter(Boolean);

export const linesOf = ({ texts: [text = ""] }: Theory): string[] => text.replace(/\n$/, "").split("\n");

/** All but the lines that give roles and priorities. */
export function linesWithoutRoles(theory: Theory): string[] {
  const spans = [...theory.roleLines, ...(theory.priorityLine ? [theory.priorityLine] : [])].map(({ span }) => span);
  return linesOf(theory).filter((_, at) => !spans.some(({ line, endLine }) => line <= at + 1 && at + 1 <= endLine));
}

function brokenRoleRule(task: EditTask, before: Theory, after: Theory): string | undefined {
  if (statementsOf(linesWithoutRoles(before)).join("\n") !== statementsOf(linesWithoutRoles(after)).join("\n"))
    return "Change only the roles, and leave the formulas and queries as they were.";
  const own = [...after.roleLines, ...(after.priorityLine ? [after.priorityLine] : [])].map(({ span }) => span.line);
  return unwantedKind(after, own, task.writes);
}

/** The numbers of the lines that say something: those of the task, and the student's. Or why they cannot be told. */
function partedLines(task: EditTask, after: Theory): { given: number[]; added: number[] } | string {
  const statements = linesOf(after).map((line) => statementsOf([line])[0]);
  const given: number[] = [];
  for (const line of task.theory) {
    const [statement] = statementsOf([line]);
    if (statement === undefined) continue;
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

function brokenAddRule(task: EditTask, after: Theory): string | undefined {
  const parted = partedLines(task, after);
  if (typeof parted === "string") return parted;
  const added = statementsOf(linesOf(after).filter((_, at) => parted.added.includes(at + 1)));
  const { lines = 1, without = [] } = task;
  if (added.length > lines) return `Add only ${lines === 1 ? "one line" : `${lines} lines`}. You have ${added.length}.`;
  const words = new Set(added.flatMap(wordsOf));
  const forbidden = without.find((word) => words.has(word));
  if (forbidden) return `Do it without writing ${forbidden}.`;
  const lacking = task.with?.find((word) => !words.has(word));
  if (lacking && added.length > 0) return `Use ${lacking} in what you add.`;
  return joinedLine(after, parted.added, parted.given) ?? unwantedKind(after, parted.added, task.writes);
}

function missedAnswer(wanted: NonNullable<Goal["answers"]>, { answers }: Outcome, theory: Theory): string | undefined {
  if (answers.length !== wanted.length)
    return `The queries must give ${wanted.length === 1 ? "1 answer" : `${wanted.length} answers`}, and now give ${answers.length}.${theory.names.length > 0 ? " A query with forall is asked once for each individual that the theory names." : ""}`;
  const missed = answers.find(({ answer }, index) => answer !== wanted[index]);
  if (!missed) return undefined;
  const goal = wanted[missed.index];
  const model = goal === "all" ? missed.failsIn : goal === "none" ? missed.holdsIn : null;
  const example = model ? ` It is ${goal !== "all"} in ${setInWords(namesOf(model, theory))}.` : "";
  return `“${queryText(missed, theory)}” ${ANSWERS_IN_WORDS[missed.answer]}.${example}`;
}

async function missedResult(
  wanted: NonNullable<Goal["results"]>,
  { results }: Outcome,
  theory: Theory,
): Promise<string | undefined> {
  const keyOf = (names: readonly string[]) => JSON.stringify(names.toSorted());
  const found = results.map((model) => namesOf(model, theory));
  const unwanted = found.find((names) => !wanted.some((other) => keyOf(other) === keyOf(names)));
  if (unwanted) return `${setInWords(unwanted)} is a result, and should not be.`;
  const lost = wanted.find((names) => !found.some((other) => keyOf(other) === keyOf(names)));
  if (!lost) return undefined;
  const numbers = Array.from({ length: theory.counts?.softNumbers ?? 0 }, (_, index) => index + 1);
  const verdict = await circlet.whyNot(theory.texts[0] as string, {
    trueAtoms: theory.atoms.filter((atom) => lost.includes(atom)),
    falseAtoms: theory.atoms.filter(
      (atom, at) => theory.kind === "model" && theory.roles[at] === "vary" && !lost.includes(atom),
    ),
    dropped: numbers.filter((number) => lost.includes(softName(number, theory))),
  });
  const reason = verdict.type === "minimal" ? "" : ` ${faultInWords(setInWords(lost), verdict, theory)}`;
  return `${setInWords(lost)} should be a result.${reason}`;
}

async function faultOf(task: EditTask, text: string): Promise<string | undefined> {
  const theory = await circlet.read(text);
  const error = theory.diagnostics.find(({ severity }) => severity === "error");
  if (error) return `Line ${error.span.line} has an error: ${error.message}`;
  const broken =
    task.kind === "roles"
      ? brokenRoleRule(task, await circlet.read(textOfLines(task.theory)), theory)
      : brokenAddRule(task, theory);
  if (broken) return broken;
  // With one more than is wanted, a list that is cut short shows an unwanted result.
  const outcome = await outcomeOf(text, (task.results?.length ?? 0) + 1);
  if (outcome.results.length === 0 && task.results?.length !== 0)
    return "The theory now contradicts itself: it has no model at all.";
  return (
    (task.answers && missedAnswer(task.answers, outcome, theory)) ??
    (task.results && (await missedResult(task.results, outcome, theory))) ??
    (await missedCondition(task, text))
  );
}

export async function judgeEdit(task: EditTask, text: string): Promise<Judgement> {
  const fault = await faultOf(task, text);
  return { right: fault === undefined, words: fault ?? "" };
}
