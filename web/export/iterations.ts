// The iterations of Algorithm 1, or the calls of another method, as the cells of a table.
import {
  blockingClauseText,
  braces,
  type CoreStep,
  levelClauseTexts,
  modelInWords,
  type Result,
  relaxationTexts,
  type StartStep,
  type Summary,
} from "circlet";
import { sentences } from "../runs/sentences.ts";
import { callsOf } from "../steps/calls.ts";
import type { Frame } from "../steps/frames.ts";
import { levelsText, type Replay, replay } from "../steps/replay.ts";

export const HEADINGS = ["#", "O", "Answer", "Added to the theory", "Bound"];
export const CALL_HEADINGS = ["#", "Asked for", "Answer", "Added to the theory", "Results"];

export interface Iteration {
  readonly objective: string;
  readonly word: string;
  readonly answers: readonly string[];
  readonly added: readonly string[];
  readonly bound: string;
}

/** "{a [3], b [1]} > {c [2]}" */
function objectiveText({ start, standings, bounds }: Replay): string {
  const named = [...standings].map(([name, { level, weight }]) => ({
    level,
    text: start.weights ? `${name} [${weight}]` : name,
  }));
  const levels = Map.groupBy(named, ({ level }) => level);
  return bounds.map((_, at) => braces((levels.get(at + 1) ?? []).map(({ text }) => text))).join(" > ");
}

function coreText({ core, costs }: CoreStep, { levels, weights }: StartStep): string[] {
  const { given = [], level, cost, restarted } = costs ?? {};
  return [
    `${braces(core)}${given.length > 0 ? ` given that ${braces(given)} is false` : ""}`,
    ...(levels ? [`level ${level}`] : []),
    ...(weights ? [`cost ${cost}`] : []),
    ...(restarted ? ["what matters less starts afresh"] : []),
  ];
}

/** How to read the table, where it has weights or levels. */
export const keyInWords = ({ levels, weights }: StartStep): string =>
  sentences(
    weights && "In O, each member has the weight that it has left in brackets. The bound is on weight.",
    levels && "O and the bound are given level by level, and the first level matters most.",
  );

export function iterationsOf(frames: readonly Frame[], summary: Summary): Iteration[] {
  const inWords = (results: readonly Result[]) => results.map((result) => modelInWords(result, summary));
  let asked = 0;
  return frames.flatMap((frame, index): Iteration[] => {
    if (frame.kind === "solve") asked = index;
    if (frame.kind !== "relax" && frame.kind !== "block" && frame.kind !== "end") return [];
    const before = replay(frames.slice(0, asked + 1));
    const common = { objective: objectiveText(before), bound: levelsText(before.bounds) };
    if (frame.kind === "block") {
      const { results } = frames[index - 1] as Extract<Frame, { kind: "report" }>;
      const answers =
        results.length > 0 ? inWords(results) : [`with ${braces(frame.step.objective)} in P`, "which waits"];
      const added = [blockingClauseText(frame.step), ...levelClauseTexts(frame.step)];
      return [{ ...common, word: results.length > 1 ? "models" : "model", answers, added }];
    }
    const next = frames.slice(index + 1).find(({ kind }) => kind !== "witness");
    const released = next?.kind === "release" ? [`now reported: ${inWords(next.results).join(", ")}`] : [];
    if (frame.step.type !== "core")
      return [{ ...common, word: released.length > 0 ? "empty core," : "empty core", answers: released, added: [] }];
    const { costs, lowerBound } = frame.step;
    return [
      {
        ...common,
        word: "core",
        answers: [...coreText(frame.step, before.start), ...released],
        added: relaxationTexts(frame.step),
        bound: levelsText(costs?.bounds ?? [String(lowerBound)]),
      },
    ];
  });
}

export function callRowsOf(frames: readonly Frame[]): Iteration[] {
  let count = 0;
  return callsOf(frames).map(({ question, answer, added, reports }) => {
    count += Number(reports);
    return { objective: question, word: "", answers: [answer], added, bound: String(count) };
  });
}
