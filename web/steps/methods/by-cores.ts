// Algorithm 1, with any analysis of cores.
import type { CoreStep, StartStep } from "circlet";
import type { Frame } from "../frames.ts";
import { CoreEntries } from "./core-entries.tsx";
import { narrateCores } from "./core-narration.ts";
import { coreQuestions } from "./core-questions.ts";
import { type Line, type Method, reportAndBlock } from "./method.ts";

interface Analysis extends Pick<Method, "idea" | "guarantee"> {
  /** The lines that say what the fresh atoms mean. */
  readonly rule: readonly string[];
  /** What is special in the way that this core is relaxed. */
  how(step: CoreStep): string;
}

// Numbered as Algorithm 1 of the paper is.
function linesFor(start: StartStep, rule: readonly string[]): Line[] {
  const { weights, levels } = start;
  const added = (wanted: unknown, text: string, kind: Frame["kind"]): Line[] =>
    wanted ? [{ depth: 2, text, lit: [kind], added: true }] : [];
  return [
    { depth: 0, text: `O starts as P${weights ? ", with its weights" : ""}`, lit: ["start"] },
    { depth: 0, text: "repeat", lit: [] },
    { depth: 1, text: "ask for a model with all of O false", lit: ["solve"] },
    { depth: 1, text: "if there is one, it is minimal:", lit: ["model"] },
    ...reportAndBlock(2, start),
    { depth: 1, text: "if not, some of O is to blame:", lit: ["found"] },
    { depth: 2, text: "shrink that to a core x₀ … xₙ", lit: ["core"] },
    ...added(levels, "only those of its last level count", "core"),
    ...added(weights, "it costs w, their least weight", "core"),
    ...added(weights, "each x pays w, and leaves O at 0", "relax"),
    {
      depth: 2,
      text: weights ? "fresh y₁ … yₙ of weight w join O" : "in O, replace it by fresh y₁ … yₙ",
      lit: ["relax"],
    },
    ...rule.map((text): Line => ({ depth: 2, text, lit: ["relax"] })),
    ...added(levels, "later levels start afresh", "relax"),
    { depth: 0, text: "until the core is empty", lit: ["end"] },
  ];
}

export const byCores = ({ idea, guarantee, rule, how }: Analysis): Method => ({
  idea,
  guarantee,
  hasCores: true,
  landmark: { kind: "core", label: "Next core" },
  lines: (start) => linesFor(start, rule),
  narrate: (state) => narrateCores(state, how),
  Entries: CoreEntries,
  questions: coreQuestions,
});
