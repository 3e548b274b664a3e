// The iterations of Algorithm 1, as the cells of a table.
import { blockingClauseText, braces, cardinalityText, implicationTexts, modelInWords, type Summary } from "circlet";
import type { Frame } from "../steps/frames.ts";
import { replay } from "../steps/replay.ts";

export const HEADINGS = ["#", "O", "Answer", "Added to the theory", "Bound"];

export interface Iteration {
  readonly objective: string;
  readonly word: string;
  readonly answers: readonly string[];
  readonly added: readonly string[];
  readonly bound: number;
}

export function iterationsOf(frames: readonly Frame[], summary: Summary): Iteration[] {
  let asked = 0;
  return frames.flatMap((frame, index): Iteration[] => {
    if (frame.kind === "solve") asked = index;
    if (frame.kind !== "relax" && frame.kind !== "block" && frame.kind !== "end") return [];
    const before = replay(frames.slice(0, asked + 1));
    const common = { objective: braces(before.objective), bound: before.cores.length };
    if (frame.kind === "block") {
      const report = frames[index - 1] as Extract<Frame, { kind: "report" }>;
      const answers = report.results.map((result) => modelInWords(result, summary));
      return [
        {
          ...common,
          word: answers.length === 1 ? "model" : "models",
          answers,
          added: [blockingClauseText(frame.step)],
        },
      ];
    }
    if (frame.step.type !== "core") return [{ ...common, word: "empty core", answers: [], added: [] }];
    const added = frame.step.fresh.length > 0 ? [cardinalityText(frame.step), ...implicationTexts(frame.step)] : [];
    return [{ ...common, word: "core", answers: [braces(frame.step.core)], added, bound: frame.step.lowerBound }];
  });
}
