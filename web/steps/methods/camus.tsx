import type { JSX } from "preact";
import { sentences } from "../../runs/sentences.ts";
import { listed, membersInWords, setOf } from "../phrases.ts";
import { answerQuestion, modelQuestion } from "../questions.ts";
import type { Replay } from "../replay.ts";
import { Entry, formula } from "../state-entries.tsx";
import { type Method, type Narration, reportAndBlock } from "./method.ts";

function narrate({ frame, start, sizeBound, leastSize, blocks }: Replay): Narration | undefined {
  switch (frame.kind) {
    case "start":
      return {
        title: "Start",
        text: sentences(
          `We try each size in turn, from 0. A model's size is its number of true atoms in P${start.objective.length > 0 ? `: ${listed(start.objective)}` : ", which is empty"}.`,
          membersInWords(start),
        ),
      };
    case "candidate":
      return {
        title: "Yes: so go on",
        text: `There is one, with ${setOf(frame.step.objective)} true in P. It is not reported: it only shows that a result is yet to be found.`,
      };
    case "bound":
      return {
        title: "Bound the size",
        text: `We add the constraint that at most ${frame.step.size} of P ${frame.step.size === 1 ? "is" : "are"} true. It is not a consequence of the theory, so it must be taken back later.`,
      };
    case "solve":
      return {
        title: "Ask the solver",
        text: `Is there a model of size ${sizeBound} or less${blocks.length > 0 ? " that is not blocked" : ""}?`,
      };
    case "model":
      return {
        title: "Yes: a minimal model",
        text: `It has ${setOf(frame.step.objective)} true in P. ${leastSize > 0 ? "No smaller model is left, and no blocking clause forbids it, so nothing can be below it." : "Nothing is smaller than that."}`,
      };
    case "refuted":
      return {
        title: "No: take the bound back",
        text: `Every model that is left has size ${leastSize} or more. The bound goes, and with it all that the solver has learnt from it.`,
      };
    default:
      return undefined;
  }
}

function Entries({ state: { frame, start, sizeBound, leastSize } }: { state: Replay }): JSX.Element {
  return (
    <>
      <Entry label="Upper bound" changed={frame.kind === "bound" || frame.kind === "refuted"}>
        {formula(sizeBound === undefined ? "" : `${start.objective.join(" + ") || "0"} ≤ ${sizeBound}`)}
      </Entry>
      <Entry label="Lower bound" changed={frame.kind === "refuted"}>
        {leastSize}
      </Entry>
    </>
  );
}

export const camus: Method = {
  idea: "an upper bound, raised by one",
  guarantee:
    "With no cores to prove the least size, it imposes an upper bound. When no model is left within that, it takes it back, loses what was learnt from it, and tries the next.",
  hasCeiling: true,
  landmark: { kind: "bound", label: "Next bound" },
  lines: (start) => [
    { depth: 0, text: "for k = 0, 1, 2, …", lit: ["start"] },
    { depth: 1, text: "ask for any model", lit: ["ask", "candidate"] },
    { depth: 1, text: "if there is none, stop", lit: ["exhausted"] },
    { depth: 1, text: "add: at most k of P are true", lit: ["bound"] },
    { depth: 1, text: "while there is a model:", lit: ["solve"] },
    { depth: 2, text: "it is minimal", lit: ["model"] },
    ...reportAndBlock(2, start),
    { depth: 1, text: "take the bound back", lit: ["refuted"] },
  ],
  narrate,
  Entries,
  questions(state, next, find, findAny) {
    const { frame, start, sizeBound = 0 } = state;
    if (frame.kind === "ask") return [answerQuestion(next, "No model is left, of any size.")];
    if (frame.kind !== "solve") return [];
    const model = modelQuestion(state, find, findAny, async ({ length }) =>
      length > sizeBound ? `the size is ${length}, and the bound is ${sizeBound}.` : undefined,
    );
    return [
      answerQuestion(next, `No model of size ${sizeBound} or less is left.`),
      ...(next.kind === "model" && start.objective.length > 0 ? [model] : []),
    ];
  },
};
