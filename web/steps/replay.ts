// The state after some frames. It only adds up what the engine's events say, so going back is exact.
import type { BlockStep, CoreStep, Result, SatisfiableStep, StartStep, Weight } from "circlet";
import type { Frame } from "./frames.ts";
import { objectiveAfter, type Standing } from "./objective.ts";

export interface Replay {
  readonly frame: Frame;
  readonly start: StartStep;
  /** O */
  readonly objective: readonly string[];
  /** Of each member of O. */
  readonly standings: ReadonlyMap<string, Standing>;
  /** The cores that have been relaxed. */
  readonly cores: readonly CoreStep[];
  /** Those of them that no longer count. */
  readonly undone: ReadonlySet<CoreStep>;
  /** The lower bound on the size or weight of each level. It rises when a core is found. */
  readonly bounds: readonly Weight[];
  readonly blocks: readonly BlockStep[];
  readonly results: readonly Result[];
  /** How many models are blocked, and wait to be reported. */
  readonly waiting: number;
  /** The latest model. */
  readonly model: SatisfiableStep | undefined;
  readonly ended: boolean;
}

function boundsAfter({ levels = [] }: StartStep, core: CoreStep | undefined): readonly Weight[] {
  if (core) return core.costs?.bounds ?? [String(core.lowerBound)];
  return new Array<Weight>(levels.reduce((most, level) => Math.max(most, level), 1)).fill("0");
}

/** `frames` must not be empty. */
export function replay(frames: readonly Frame[]): Replay {
  const start = (frames[0] as Extract<Frame, { kind: "start" }>).step;
  const frame = frames.at(-1) as Frame;
  const cores = frames.flatMap((past) => (past.kind === "relax" ? [past.step] : []));
  const { members, undone } = objectiveAfter(start, cores);
  const blocks = frames.flatMap((past) => (past.kind === "block" ? [past.step] : []));
  const results = frames.flatMap((past) => (past.kind === "report" || past.kind === "release" ? past.results : []));
  return {
    frame,
    start,
    objective: [...members.keys()],
    standings: members,
    cores,
    undone,
    bounds: boundsAfter(start, frame.kind === "core" ? frame.step : cores.at(-1)),
    blocks,
    results,
    waiting: Math.max(0, blocks.length - results.filter(({ furtherWitness }) => !furtherWitness).length),
    model: frames.findLast((past) => past.kind === "model")?.step,
    ended: frames.some(({ kind }) => kind === "end"),
  };
}

/** The members of O that the frame is about. */
export function focusOf({ frame }: Replay): readonly string[] {
  if (frame.kind === "found") return frame.step.found;
  if (frame.kind === "core" || frame.kind === "relax") return frame.step.core;
  return frame.kind === "model" || frame.kind === "block" ? frame.step.objective : [];
}

/** "3", or "(0, 3)" for several levels. */
export const levelsText = (values: readonly Weight[]): string =>
  values.length === 1 ? values.join() : `(${values.join(", ")})`;
