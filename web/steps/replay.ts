// The state after some frames. It only adds up what the engine's events say, so going back is exact.
import type { BlockStep, CoreStep, Result, SatisfiableStep, StartStep } from "circlet";
import type { Frame } from "./frames.ts";

export interface Replay {
  readonly frame: Frame;
  readonly start: StartStep;
  /** O */
  readonly objective: readonly string[];
  /** The cores that have been relaxed. Their number is the lower bound. */
  readonly cores: readonly CoreStep[];
  readonly blocks: readonly BlockStep[];
  readonly results: readonly Result[];
  /** The latest model. */
  readonly model: SatisfiableStep | undefined;
}

/** `frames` must not be empty. */
export function replay(frames: readonly Frame[]): Replay {
  const start = (frames[0] as Extract<Frame, { kind: "start" }>).step;
  const cores = frames.flatMap((frame) => (frame.kind === "relax" ? [frame.step] : []));
  const removed = new Set(cores.flatMap(({ core }) => core));
  return {
    frame: frames.at(-1) as Frame,
    start,
    objective: [...start.objective, ...cores.flatMap(({ fresh }) => fresh)].filter((name) => !removed.has(name)),
    cores,
    blocks: frames.flatMap((frame) => (frame.kind === "block" ? [frame.step] : [])),
    results: frames.flatMap((frame) => (frame.kind === "report" ? frame.results : [])),
    model: frames.findLast((frame) => frame.kind === "model")?.step,
  };
}

/** The members of O that the frame is about. */
export function focusOf({ frame }: Replay): readonly string[] {
  if (frame.kind === "found") return frame.step.found;
  if (frame.kind === "core" || frame.kind === "relax") return frame.step.core;
  return frame.kind === "model" || frame.kind === "block" ? frame.step.objective : [];
}
