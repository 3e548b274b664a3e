// Questions on the step that comes next. Any right answer counts, and not only the solver's, so the engine judges them.
import {
  allOf,
  type BlockStep,
  blockingClauseText,
  braces,
  type CoreStep,
  type Count,
  countsOfStep,
  type Literal,
  literalsOf,
  literalText,
  opposite,
  type SatisfiableStep,
  unitsOf,
} from "circlet";
import { circlet } from "../state/engine.ts";
import { inputOf, type Work } from "../state/work.ts";
import type { Judgement } from "../ui/feedback.tsx";
import type { Frame } from "./frames.ts";
import { isRanked } from "./objective.ts";
import { cannotBeFalse, listed } from "./phrases.ts";
import type { Replay } from "./replay.ts";

/** The answer is one of the options, some of them, or a number that is typed. */
export interface Question {
  readonly prompt: string;
  readonly form: "one" | "some" | "number";
  readonly options: readonly string[];
  /** How a choice of some reads. */
  spell?(chosen: readonly string[]): string;
  judge(answer: readonly string[]): Promise<Judgement>;
}

type Find = (
  literals: readonly Literal[],
  more?: { counts?: readonly Count[]; minimal?: boolean },
) => Promise<SatisfiableStep | null>;

const MOST_IN_MODEL = 16;
const right = (words: string): Judgement => ({ right: true, words });
const wrong = (words: string): Judgement => ({ right: false, words });

function modelText({ objective, atoms }: SatisfiableStep): string {
  const names = [...objective, ...atoms];
  return braces(names.length > MOST_IN_MODEL ? [...names.slice(0, MOST_IN_MODEL), "…"] : names);
}

function outcomeQuestion({ objective, blocks }: Replay, model: SatisfiableStep | undefined): Question {
  const [ofModel, ofCore] = ["A model", "A core"];
  const unblocked = blocks.length > 0 ? "that is not blocked " : "";
  const reason = model
    ? `${modelText(model)} is a model ${unblocked}with all of O false.`
    : `There is no model ${unblocked}${objective.length > 0 ? `with ${listed(objective)} false` : "at all"}.`;
  return {
    prompt: "Will the solver find such a model? Or a core: members of O that cannot all be false?",
    form: "one",
    options: [ofModel, ofCore],
    judge: async ([answer]) =>
      (answer === ofModel) === Boolean(model)
        ? right(model ? "Some model has all of O false." : reason)
        : wrong(reason),
  };
}

function coreQuestion({ objective }: Replay, find: Find): Question {
  return {
    prompt: "Name a core: members of O that cannot all be false.",
    form: "some",
    options: objective,
    spell: braces,
    async judge(names) {
      const model = await find(literalsOf(names, false));
      if (model)
        return wrong(
          names.length > 0
            ? `${modelText(model)} is a model that is left, with ${listed(names)} false.`
            : `The empty core would say that no model is left, but ${modelText(model)} is.`,
        );
      if (names.length === 0) return right("No model is left even with nothing assumed, so the empty set is a core.");
      for (const spare of names.slice(0, MOST_IN_MODEL)) {
        const rest = names.filter((name) => name !== spare);
        if (!(await find(literalsOf(rest, false))))
          return right(`That is a core. It is one even without ${spare}, and shrinking would find that out.`);
      }
      return right(`${cannotBeFalse(names)}.`);
    },
  };
}

function boundQuestion(state: Replay, { core, costs, lowerBound }: CoreStep): Question {
  const { start, standings, bounds } = state;
  const level = costs?.level ?? 1;
  const before = bounds[level - 1];
  const after = costs?.bounds[level - 1] ?? String(lowerBound);
  const members = core.map((name) => (start.weights ? `${name} [${standings.get(name)?.weight}]` : name));
  const rule = start.weights ? "the weight of its lightest member" : "1, since one of its members must be true";
  const isSame = (text: string) => /^\d+(\.\d+)?$/.test(text) && unitsOf(text, 40) === unitsOf(after, 40);
  return {
    prompt: `The solver's own core is ${braces(members.length > MOST_IN_MODEL ? [...members.slice(0, MOST_IN_MODEL), "…"] : members)}. What does the lower bound on ${start.weights ? "weight" : "size"}${start.levels ? ` at level ${level}` : ""} become?`,
    form: "number",
    options: [],
    judge: async ([text = ""]) =>
      isSame(text)
        ? right(`It was ${before}, and is now ${after}.`)
        : wrong(`It was ${before}, and a core raises it by ${rule}.`),
  };
}

function modelQuestion(state: Replay, find: Find, findAny: Find): Question {
  const { start, objective, bounds } = state;
  return {
    prompt: "Name a model that it could find: which atoms of P are true in it?",
    form: "some",
    options: start.objective,
    spell: braces,
    async judge(names) {
      const values = start.objective.map((name) => ({ name, value: names.includes(name) }));
      const model = await find([...values, ...literalsOf(objective, false)]);
      if (model) return right(`${modelText(model)} would do. The solver may find another.`);
      const these = names.length > 0 ? `just ${listed(names)} true in P` : "all of P false";
      if (!(await findAny(values))) return wrong(`No model of the theory has ${these}.`);
      if (!(await find(values))) return wrong(`Each model with ${these} is blocked already.`);
      return wrong(
        `With ${these}, some of O is true.${isRanked(start) ? "" : ` A model with all of O false has size ${bounds[0]}.`}`,
      );
    },
  };
}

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
export function questionsOn(state: Replay, later: readonly Frame[], work: Work): Question[] {
  const under =
    (added: readonly Count[]): Find =>
    (literals, { counts = [], minimal = false } = {}) =>
      circlet.findModel(inputOf(work), [...added, ...counts, allOf(literals)], { hard: work.hard, minimal });
  const find: Find = (...question) => under([...state.cores, ...state.blocks].flatMap(countsOfStep))(...question);
  const next = later.find(isOutcome);
  if (state.frame.kind === "report" && next?.kind === "block") return [clauseQuestion(state, next.step, find)];
  if (state.frame.kind !== "solve" || !next) return [];
  if (next.kind === "model")
    return [
      outcomeQuestion(state, next.step),
      ...(state.start.objective.length > 0 ? [modelQuestion(state, find, under([]))] : []),
    ];
  const core = state.objective.length > 0 ? [coreQuestion(state, find)] : [];
  const bound = next.kind === "core" && !next.step.costs?.breaksTies ? [boundQuestion(state, next.step)] : [];
  return [outcomeQuestion(state, undefined), ...core, ...bound];
}
