// What there is to predict of a call of Algorithm 1.
import { braces, type CoreStep, literalsOf, type SatisfiableStep, unitsOf } from "circlet";
import type { Frame } from "../frames.ts";
import { isRanked } from "../objective.ts";
import { cannotBeFalse, listed, setOf } from "../phrases.ts";
import { type Find, MOST_IN_MODEL, modelQuestion, modelText, type Question, right, wrong } from "../questions.ts";
import type { Replay } from "../replay.ts";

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

function coreQuestion({ objective, start }: Replay, find: Find): Question {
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
      return right(`${cannotBeFalse(names, start)}.`);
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
    prompt: `The solver's own core is ${setOf(members, MOST_IN_MODEL)}. What does the lower bound on ${start.weights ? "weight" : "size"}${start.levels ? ` at level ${level}` : ""} become?`,
    form: "number",
    options: [],
    judge: async ([text = ""]) =>
      isSame(text)
        ? right(`It was ${before}, and is now ${after}.`)
        : wrong(`It was ${before}, and a core raises it by ${rule}.`),
  };
}

export function coreQuestions(state: Replay, next: Frame, find: Find, findAny: Find): Question[] {
  const { frame, start, objective, bounds } = state;
  if (frame.kind !== "solve") return [];
  if (next.kind === "model") {
    const model = modelQuestion(state, find, findAny, async (_, values) =>
      (await find([...values, ...literalsOf(objective, false)]))
        ? undefined
        : `some of O is true.${isRanked(start) ? "" : ` A model with all of O false has size ${bounds[0]}.`}`,
    );
    return [outcomeQuestion(state, next.step), ...(start.objective.length > 0 ? [model] : [])];
  }
  const core = state.objective.length > 0 ? [coreQuestion(state, find)] : [];
  const bound = next.kind === "core" && !next.step.costs?.breaksTies ? [boundQuestion(state, next.step)] : [];
  return [outcomeQuestion(state, undefined), ...core, ...bound];
}
