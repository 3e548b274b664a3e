import { type BranchStep, braces, type Literal, literalText, type TrailEntry } from "circlet";
import type { JSX } from "preact";
import { sentences } from "../../runs/sentences.ts";
import { byCount, listed, membersInWords, setOf } from "../phrases.ts";
import { type Find, modelText, type Question, right, wrong, yesOrNo } from "../questions.ts";
import type { Replay } from "../replay.ts";
import { Entry, formula } from "../state-entries.tsx";
import { type Method, type Narration, reportAndBlock } from "./method.ts";

const decidedIn = (trail: readonly TrailEntry[]) => trail.filter(({ decided }) => decided);
const forcedTo = (value: boolean, trail: readonly TrailEntry[]) =>
  trail.flatMap((entry) => (!entry.decided && entry.value === value ? [entry.name] : []));

/** "a true, and b and c false" */
const forcedInWords = (added: readonly TrailEntry[]): string =>
  [true, false]
    .flatMap((value) => (forcedTo(value, added).length > 0 ? [`${listed(forcedTo(value, added))} ${value}`] : []))
    .join(", and ");

function branching({ tried, deadEnd, added }: BranchStep, { trail, blocks }: Replay): Narration {
  const forced = forcedInWords(added);
  if (tried !== undefined && !deadEnd)
    return {
      title: "A decision",
      text: `${tried} has no value yet, so the solver makes it false. ${forced ? `That forces ${forced}.` : "So far, that forces nothing in P."}`,
    };
  const standing = decidedIn(trail).map(({ name }) => name);
  const kept = standing.length > 0 ? `It keeps ${listed(standing)} false.` : "It keeps no decision.";
  const follows = forced && `What it knows now forces ${forced}.`;
  if (tried === undefined)
    return {
      title: "Where the call starts",
      text: sentences(
        blocks.length > 0 &&
          "The last model breaks its blocking clause, so the solver undoes decisions until that can hold.",
        kept,
        follows,
      ),
    };
  return {
    title: "A dead end",
    text: sentences(
      `After making ${tried} false, the solver finds some clause broken: a conflict. It backtracks, and will not repeat that.`,
      kept,
      follows,
    ),
  };
}

function narrate(state: Replay): Narration | undefined {
  const { frame, start, blocks } = state;
  switch (frame.kind) {
    case "start":
      return {
        title: "Start",
        text: sentences(
          `We only steer the solver: it must branch on ${start.objective.length > 0 ? listed(start.objective) : "P"} before all else, and try false.`,
          start.levels && "It takes the levels in order.",
          membersInWords(start),
        ),
      };
    case "ask":
      return {
        title: "Ask the solver",
        text:
          blocks.length > 0
            ? "Is there a model that is not blocked? The solver backtracks only as far as the new clause demands."
            : "Is there any model? We follow the solver's decisions within this one call.",
      };
    case "branch":
      return branching(frame.step, state);
    case "model": {
      const { objective } = frame.step;
      return {
        title: "Yes: a minimal model",
        text:
          objective.length === 0
            ? "No atom of P is true in it, and nothing is smaller than that."
            : `It has ${setOf(objective)} true in P. ${byCount(objective, "That", "Each")} was forced and not chosen, so nothing can be below it. A result with fewer, but other, atoms may still come.`,
      };
    }
    default:
      return undefined;
  }
}

function Entries({ state: { frame, trail } }: { state: Replay }): JSX.Element {
  const step = frame.kind === "branch" ? frame.step : undefined;
  const text = (entries: readonly Literal[]) => formula(entries.map(literalText).join(", "));
  return (
    <>
      <Entry label="Decided" changed={step !== undefined}>
        {text(decidedIn(trail))}
      </Entry>
      <Entry label="Forced" changed={step?.added.some(({ decided }) => !decided) ?? false}>
        {text(trail.filter(({ decided }) => !decided))}
      </Entry>
    </>
  );
}

const callQuestion = (find: Find): Question =>
  yesOrNo("Will this call find a model?", async () => {
    const model = await find([]);
    return model ? [true, `${modelText(model)} is a model, and is not blocked.`] : [false, "No model is left."];
  });

/** To name more than the solver has seen is right too, if it follows. */
function forcedQuestion({ start, trail }: Replay, { tried, added }: BranchStep, find: Find): Question {
  const decisions = [...decidedIn(trail), ...decidedIn(added)];
  const valued = new Set([...trail.map(({ name }) => name), tried]);
  return {
    prompt: `The solver will make ${tried} false. Which other atoms of P must then be true?`,
    form: "some",
    options: start.objective.filter((name) => !valued.has(name)),
    spell: braces,
    async judge(names) {
      for (const name of names) {
        const model = await find([...decisions, { name, value: false }]);
        if (model) return wrong(`${name} need not be: ${modelText(model)} is a model that is left.`);
      }
      const missed = forcedTo(true, added).filter((name) => !names.includes(name));
      if (missed.length > 0)
        return wrong(
          `${byCount(missed, "One more is", "More are")} forced. Look for a clause whose other literals are all false now.`,
        );
      return right(`With those decisions, no model is without ${listed(names, "or")}.`);
    },
  };
}

export const optsat: Method = {
  idea: "branch on P first, false first",
  guarantee:
    "It needs neither cores nor a bound. The solver makes each atom of P false unless it is forced, so every model is minimal, at one call each. But they come in no order.",
  lines: (start) => [
    { depth: 0, text: "repeat", lit: ["start"] },
    {
      depth: 1,
      text: "ask for any model; in the call:",
      lit: ({ frame }) => frame.kind === "ask" || (frame.kind === "branch" && frame.step.tried === undefined),
    },
    {
      depth: 2,
      text: "make an open atom of P false",
      lit: ({ frame }) => frame.kind === "branch" && frame.step.tried !== undefined && !frame.step.deadEnd,
    },
    { depth: 2, text: "at a conflict, backtrack", lit: ({ frame }) => frame.kind === "branch" && frame.step.deadEnd },
    { depth: 1, text: "if there is one, it is minimal:", lit: ["model"] },
    ...reportAndBlock(2, start),
    { depth: 0, text: "until there is none", lit: ["exhausted"] },
  ],
  narrate,
  Entries,
  inView: ({ frame, trail }, members) =>
    frame.kind === "branch" && trail.every(({ name, value }) => members.includes(name) === value),
  questions(state, next, find) {
    const forces =
      next.kind === "branch" &&
      next.step.tried !== undefined &&
      !next.step.deadEnd &&
      forcedTo(true, next.step.added).length > 0;
    return [
      ...(state.frame.kind === "ask" ? [callQuestion(find)] : []),
      ...(forces ? [forcedQuestion(state, next.step, find)] : []),
    ];
  },
};
