// What ELS, CLD and LBX share: they take any model, and improve it until it is minimal.
import { type CandidateStep, type Literal, literalsOf, literalText, type StartStep } from "circlet";
import type { JSX } from "preact";
import { sentences } from "../../runs/sentences.ts";
import type { Frame } from "../frames.ts";
import { NameSet } from "../names.tsx";
import { byCount, listed, literals, membersInWords, setOf } from "../phrases.ts";
import { answerQuestion, type Find, modelQuestion, modelText, type Question, yesOrNo } from "../questions.ts";
import type { Replay } from "../replay.ts";
import { Entry, formula } from "../state-entries.tsx";
import { type Line, type Method, type Narration, reportAndBlock } from "./method.ts";

interface Improvement extends Pick<Method, "idea" | "guarantee"> {
  readonly loop: string;
  readonly call: string;
  readonly ifNot: string;
  /** What a call asks for, beside S. */
  wanted(probe: readonly Literal[], start: StartStep): string;
  /** What a no means. */
  refused(probe: readonly Literal[]): string;
}

const latest = ({ candidates }: Replay) => candidates.at(-1) as CandidateStep;

function falseIn({ objective }: CandidateStep, start: StartStep): string[] {
  const dropped = new Set(objective);
  return start.objective.filter((name) => !dropped.has(name));
}

/** The members that the latest model has made false. */
function gained({ candidates }: Replay): string[] {
  const dropped = new Set(candidates.at(-1)?.objective);
  return (candidates.at(-2)?.objective ?? []).filter((name) => !dropped.has(name));
}

/** R as it is in the latest model, and S false. */
function held(state: Replay): Literal[] {
  const atoms = new Set(latest(state).atoms);
  return [
    ...state.start.fixed.map((name) => ({ name, value: atoms.has(name) })),
    ...literalsOf(falseIn(latest(state), state.start), false),
  ];
}

function narrate(state: Replay, own: Improvement): Narration | undefined {
  const { frame, start, candidates, probe } = state;
  switch (frame.kind) {
    case "start":
      return {
        title: "Start",
        text: sentences(
          `We take any model, and make ever more of P false in it${start.objective.length > 0 ? `. P has ${listed(start.objective)}` : ""}.`,
          membersInWords(start),
        ),
      };
    case "candidate": {
      const now = setOf(frame.step.objective);
      if (candidates.length > 1)
        return {
          title: "Yes: a smaller model",
          text: `It has just ${now} true in P. So ${listed(gained(state))} ${byCount(gained(state), "moves", "move")} from U to S.`,
        };
      return {
        title: "Yes: a first model",
        text: `Its true atoms of P are U = ${now}. The false ones are S, and stay false${start.fixed.length > 0 ? ", as the fixed atoms stay as they are" : ""}. The model may not be minimal yet.`,
      };
    }
    case "probe":
      return {
        title: "Try to improve it",
        text: `With all of S still false, is there a model ${own.wanted(probe, start)}?`,
      };
    case "refuted": {
      const { backbone } = frame.step;
      return {
        title: "No",
        text: sentences(
          own.refused(probe),
          backbone.length > 0 &&
            `So ${literals(backbone)} ${byCount(backbone, "holds", "hold")} in all models below this one. Such literals are its backbone, and to assume them makes the next calls easier.`,
        ),
      };
    }
    case "model":
      return {
        title: "It is minimal",
        text:
          frame.step.objective.length === 0
            ? "U is empty, and nothing is smaller than that."
            : `No atom of U = ${setOf(frame.step.objective)} can join S, so nothing is below this model. A result with fewer, but other, atoms may still come.`,
      };
    default:
      return undefined;
  }
}

function Entries({ state }: { state: Replay }): JSX.Element {
  const { frame, start, backbone } = state;
  const model = state.candidates.at(-1);
  const changed = frame.kind === "candidate";
  const moved = changed ? gained(state) : [];
  return (
    <>
      <Entry label="U, true" changed={changed}>
        {model ? <NameSet names={model.objective} start={start} removed={moved} /> : formula("")}
      </Entry>
      <Entry label="S, false" changed={changed}>
        {model ? <NameSet names={falseIn(model, start)} start={start} added={moved} /> : formula("")}
      </Entry>
      {(frame.kind === "probe" || frame.kind === "refuted") && (
        <Entry label="Asked for" changed={frame.kind === "probe"}>
          {formula(state.probe.map(literalText).join(" ∨ "))}
        </Entry>
      )}
      {backbone.length > 0 && (
        <Entry label="Backbone" changed={frame.kind === "refuted"}>
          {formula(backbone.map(literalText).join(", "))}
        </Entry>
      )}
    </>
  );
}

function questions(state: Replay, next: Frame, find: Find, findAny: Find): Question[] {
  const { frame, probe } = state;
  if (frame.kind === "ask") return [answerQuestion(next, "No model is left.")];
  if (frame.kind === "candidate" && frame.step.objective.length > 0)
    return [
      yesOrNo("Is this model minimal already?", async () => {
        const smaller = await find(held(state), { counts: [{ literals: literalsOf(frame.step.objective, false) }] });
        return smaller
          ? [false, `${modelText(smaller)} is below it.`]
          : [true, "Nothing is below it, but the method has yet to find that out."];
      }),
    ];
  if (frame.kind !== "probe") return [];
  const model = modelQuestion(state, find, findAny, async (names, values) => {
    const { objective } = latest(state);
    if (names.length >= objective.length || names.some((name) => !objective.includes(name)))
      return `it is not below ${setOf(objective)}.`;
    return (await find([...held(state), ...values], { counts: [{ literals: probe }] }))
      ? undefined
      : `no model has ${literals(probe, "or")}${state.start.fixed.length > 0 ? " and the same fixed atoms" : ""}.`;
  });
  return [
    answerQuestion(next, `No model has all of S false and ${literals(probe, "or")}.`),
    ...(next.kind === "candidate" ? [model] : []),
  ];
}

/** Below the latest model, and within what a call asks of P. */
function inView({ frame, start, candidates, probe }: Replay, members: readonly string[]): boolean {
  const dropped = candidates.at(-1)?.objective ?? [];
  if (frame.kind !== "probe" || members.length >= dropped.length || members.some((name) => !dropped.includes(name)))
    return false;
  const mayHold = ({ name, value }: Literal) => {
    if (start.objective.includes(name)) return members.includes(name) === value;
    return !start.objective.includes(`¬${name}`) || members.includes(`¬${name}`) !== value;
  };
  return probe.some(mayHold);
}

function linesFor(start: StartStep, { loop, call, ifNot }: Improvement): Line[] {
  const isCandidate =
    (first: boolean) =>
    ({ frame, candidates }: Replay) =>
      frame.kind === "candidate" && (candidates.length === 1) === first;
  return [
    { depth: 0, text: "repeat", lit: ["start"] },
    { depth: 1, text: "ask for any model", lit: ["ask"] },
    { depth: 1, text: "U: its true atoms of P; S: the rest", lit: isCandidate(true) },
    { depth: 1, text: loop, lit: [] },
    { depth: 2, text: call, lit: ["probe"] },
    { depth: 2, text: "yes: what is false there joins S", lit: isCandidate(false) },
    { depth: 2, text: ifNot, lit: ["refuted"] },
    { depth: 1, text: "the last model is minimal:", lit: ["model"] },
    ...reportAndBlock(2, start),
    { depth: 0, text: "until there is no model", lit: ["exhausted"] },
  ];
}

export const byImproving = (own: Improvement): Method => ({
  idea: own.idea,
  guarantee: own.guarantee,
  lines: (start) => linesFor(start, own),
  narrate: (state) => narrate(state, own),
  Entries,
  inView,
  questions,
});
