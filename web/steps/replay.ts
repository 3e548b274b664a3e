// The state after some frames. It only adds up what the engine's events say, so going back is exact.
import type {
  BlockStep,
  CandidateStep,
  CoreStep,
  Literal,
  Result,
  SatisfiableStep,
  StartStep,
  TrailEntry,
  Weight,
} from "circlet";
import { type Frame, isLast } from "./frames.ts";
import { objectiveAfter, type Standing } from "./objective.ts";

/** What the methods without cores have in hand. */
export interface Footing {
  /** The models since the latest call for any model, each below the one before. */
  readonly candidates: readonly CandidateStep[];
  /** What the latest call below them asked for. */
  readonly probe: readonly Literal[];
  readonly backbone: readonly Literal[];
  /** The bound on size that is in force. */
  readonly sizeBound: number | undefined;
  /** The least size that such bounds have left. */
  readonly leastSize: number;
  readonly trail: readonly TrailEntry[];
}

export interface Replay extends Footing {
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

export function footingAfter(footing: Footing, frame: Frame): Footing {
  switch (frame.kind) {
    case "ask":
      return { ...footing, candidates: [], probe: [], backbone: [] };
    case "candidate":
      return { ...footing, candidates: [...footing.candidates, frame.step] };
    case "probe":
      return { ...footing, probe: frame.step.oneOf };
    case "bound":
      return { ...footing, candidates: [], sizeBound: frame.step.size };
    case "refuted":
      return footing.sizeBound === undefined
        ? { ...footing, backbone: [...footing.backbone, ...frame.step.backbone] }
        : { ...footing, sizeBound: undefined, leastSize: footing.sizeBound + 1 };
    case "branch":
      return { ...footing, trail: [...footing.trail.slice(0, frame.step.kept), ...frame.step.added] };
    default:
      return footing;
  }
}

export const NO_FOOTING: Footing = {
  candidates: [],
  probe: [],
  backbone: [],
  sizeBound: undefined,
  leastSize: 0,
  trail: [],
};

function boundsAfter({ levels = [] }: StartStep, core: CoreStep | undefined, leastSize: number): readonly Weight[] {
  if (core) return core.costs?.bounds ?? [String(core.lowerBound)];
  return new Array<Weight>(levels.reduce((most, level) => Math.max(most, level), 1)).fill(String(leastSize));
}

/** `frames` must not be empty. */
export function replay(frames: readonly Frame[]): Replay {
  const start = (frames[0] as Extract<Frame, { kind: "start" }>).step;
  const frame = frames.at(-1) as Frame;
  const cores = frames.flatMap((past) => (past.kind === "relax" ? [past.step] : []));
  const { members, undone } = objectiveAfter(start, cores);
  const blocks = frames.flatMap((past) => (past.kind === "block" ? [past.step] : []));
  const results = frames.flatMap((past) => (past.kind === "report" || past.kind === "release" ? past.results : []));
  const footing = frames.reduce(footingAfter, NO_FOOTING);
  return {
    ...footing,
    frame,
    start,
    objective: [...members.keys()],
    standings: members,
    cores,
    undone,
    bounds: boundsAfter(start, frame.kind === "core" ? frame.step : cores.at(-1), footing.leastSize),
    blocks,
    results,
    waiting: Math.max(0, blocks.length - results.filter(({ furtherWitness }) => !furtherWitness).length),
    model: frames.findLast((past) => past.kind === "model")?.step,
    ended: frames.some(isLast),
  };
}

/** The members of O that the frame is about. */
export function focusOf({ frame, candidates }: Replay): readonly string[] {
  if (["candidate", "probe", "refuted"].includes(frame.kind)) return candidates.at(-1)?.objective ?? [];
  if (frame.kind === "branch") return frame.step.tried === undefined ? [] : [frame.step.tried];
  if (frame.kind === "found") return frame.step.found;
  if (frame.kind === "core" || frame.kind === "relax") return frame.step.core;
  return frame.kind === "model" || frame.kind === "block" ? frame.step.objective : [];
}

/** "3", or "(0, 3)" for several levels. */
export const levelsText = (values: readonly Weight[]): string =>
  values.length === 1 ? values.join() : `(${values.join(", ")})`;
