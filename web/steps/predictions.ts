// Questions on the step that comes next. Any right answer counts, and not only the solver's, so the engine judges them.
import {
  allOf,
  type BlockStep,
  blockingClauseText,
  braces,
  type Count,
  countsOfStep,
  type Literal,
  literalsOf,
  literalText,
  opposite,
} from "circlet";
import { circlet } from "../state/engine.ts";
import type { Work } from "../workspace/files.ts";
import { inputOf } from "../workspace/files.ts";
import type { Frame } from "./frames.ts";
import type { Method } from "./methods/method.ts";
import { type Find, modelText, type Question, right, wrong } from "./questions.ts";
import type { Replay } from "./replay.ts";

/** A right clause rules out the model and all above it, and no other minimal model that is still to come. */
function clauseQuestion({ start }: Replay, step: BlockStep, find: Find): Question {
  const byText = new Map(
    [...start.objective, ...start.fixed].flatMap((name) =>
      [false, true].map((value) => [literalText({ name, value }), { name, value }] as const),
    ),
  );
  const own = [...step.context, ...literalsOf(step.objective, true)];
  const spell = (texts: readonly string[]) => texts.join(" ∨ ") || "the empty clause";
  const itself = braces(own.flatMap(({ name, value }) => (value ? [name] : [])));
  return {
    prompt: `Which clause blocks ${itself}, and every model above it, but no other minimal model? Choose its literals.`,
    form: "some",
    options: [...byText.keys()],
    spell,
    async judge(texts) {
      const clause = texts.map((text) => byText.get(text) as Literal);
      const isTrue = ({ name, value }: Literal) =>
        own.some((literal) => literal.name === name && literal.value) === value;
      const satisfied = clause.find(isTrue);
      if (satisfied)
        return wrong(`${literalText(satisfied)} is true in ${itself}, so the clause does not rule that out.`);
      const above = await find(own, { counts: [{ literals: clause }] });
      if (above) return wrong(`It lets ${modelText(above)} through, which is above ${itself} and so not minimal.`);
      const lost = await find(clause.map(opposite), { counts: countsOfStep(step), minimal: true });
      if (lost) return wrong(`It also rules out ${modelText(lost)}, a minimal model that is yet to be found.`);
      return right(`Here, ${spell(texts)} does it. The algorithm writes ${blockingClauseText(step)}.`);
    },
  };
}

/** False for the frames that only lead up to what a question is about. */
export const isOutcome = ({ kind }: Frame): boolean => kind !== "found" && kind !== "release";

/** `later` are the frames after the one that is shown. */
export function questionsOn(state: Replay, later: readonly Frame[], method: Method, work: Work): Question[] {
  const under =
    (added: readonly Count[]): Find =>
    (literals, { counts = [], minimal = false } = {}) =>
      circlet.findModel(inputOf(work), [...added, ...counts, allOf(literals)], { hard: work.hard, minimal });
  const find: Find = (...question) => under([...state.cores, ...state.blocks].flatMap(countsOfStep))(...question);
  const next = later.find(isOutcome);
  if (state.frame.kind === "report" && next?.kind === "block") return [clauseQuestion(state, next.step, find)];
  return next ? method.questions(state, next, find, under([])) : [];
}
