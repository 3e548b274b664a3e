import type { ResultBatch } from "../result-batch.ts";
import type { Algorithm, Effort } from "./algorithms.ts";
import type { QueryAnswer } from "./explanations.ts";
import type { Summary, Weight } from "./problem.ts";
import type { Decisions } from "./repairs.ts";
import type { Order } from "./results.ts";
import type { Step } from "./steps.ts";

export const ACCELERATIONS = [
  "blocked-clauses",
  "elimination",
  "twins",
  "rotation",
  "deep-rotation",
  "swaps",
  "certificates",
  "local-search",
  "shared-blocking",
  "supports",
  "known-bounds",
  "implied-counts",
  "easy-cores",
  "strata",
  "sweeps",
  "covers",
  "cores",
  "side-list",
  "relaxation",
  "proof-cores",
] as const;
export type Acceleration = (typeof ACCELERATIONS)[number];

export interface InputOptions {
  readonly signal?: AbortSignal | undefined;
  /** Integers that replace those of a theory's `let` lines, or of a program's `#const`. */
  readonly let?: Readonly<Record<string, number | bigint>> | undefined;
  /** For a program: patterns of the shown terms that are minimised, in place of what the program says. */
  readonly minimize?: readonly string[] | undefined;
  /** For a fault tree: the gate that is the top event, in place of the file's own. */
  readonly top?: string | undefined;
  /** For a fault tree: the hours that failure rates count for. The default is 8,760. */
  readonly missionTime?: number | undefined;
}

export interface ReadOptions extends InputOptions {
  /** For an editor that must stay quick: a theory with more atom occurrences than this comes back `unexpanded`. */
  readonly largestExpansion?: number | undefined;
}

export interface CommonOptions extends InputOptions {
  /** Numbers of soft formulas, clauses or groups that count as hard. */
  readonly hard?: readonly number[] | undefined;
}

export interface MeasureOptions extends CommonOptions {
  /** `weight`, for a method that can go by weight. The default is the method's own order. */
  readonly order?: Order | undefined;
  /** For K: how many members of a core share a constraint. The default is 2. */
  readonly groupSize?: number | undefined;
  /** Stop after this many minimal models. The default is 1,000, and 0 means all. */
  readonly limit?: number | undefined;
  /** Stop after this much of the engine's work, which is a count too. The default, 100 million, takes about a second. */
  readonly budget?: number | undefined;
}

export interface SolveOptions extends CommonOptions, Decisions, Pick<MeasureOptions, "groupSize"> {
  /** Stop after this many results. 0, the default, means all. */
  readonly limit?: number | undefined;
  /** At most this many values of Z for each assignment of P and R. 0 means all. */
  readonly witnesses?: number | undefined;
  readonly maxSize?: number | undefined;
  readonly maxWeight?: Weight | number | bigint | undefined;
  /** Where members have probabilities: only results that are at least so probable. */
  readonly minProbability?: number | undefined;
  /** Only the results that tie with the first in the order. With the order `any`, and for conflicts, that is by size. */
  readonly smallest?: boolean | undefined;
  /** In seconds, reading included and pauses not. 0 means none. */
  readonly timeLimit?: number | undefined;
  /** The default is `size`. `weight` lists the cheapest first, `probability` the most probable, and `any` gives up the order for speed. */
  readonly order?: Order | undefined;
  /** List minimal unsatisfiable subsets instead. */
  readonly mus?: boolean | undefined;
  /** List instead the minimal sets of members that cannot all be absent. Other atoms vary. */
  readonly conflictSets?: boolean | undefined;
  /**
   * Give one result for all that differ only in interchangeable members. It has `choices` or `atomChoices`,
   * shows no varying atom, and counts once towards `limit` and `count`. `true` groups only correction subsets and
   * diagnoses, and `"any"` other results too.
   */
  readonly group?: boolean | "any" | undefined;
  /** One of the paper's methods, as published. `order` is then by default the method's own. */
  readonly algorithm?: Algorithm | undefined;
  /** Run Algorithm 1 as written, or else `algorithm`, and yield its steps too. */
  readonly trace?: boolean | undefined;
  /** Whether to answer the theory's queries before the results. The default is true. */
  readonly queries?: boolean | undefined;
  /** Accelerations to switch off. They never change the set of results. */
  readonly without?: readonly Acceleration[] | undefined;
}

/** Only `complete` claims that nothing is missing. */
export type Status = "complete" | "limit" | "timeout" | "interrupted" | "out-of-memory";

/** It has the fields of Effort if the run has an `algorithm`. */
export interface Progress extends Partial<Effort> {
  readonly count: number;
  /** Set once some result stands for several: how many all stand for. Above 2^53 it is rounded. */
  readonly total?: number;
  /** Set once a correction subset has come with several witnesses, which `count` counts: how many subsets there are. */
  readonly subsets?: number;
  /** Every result that is smaller than this has been yielded. */
  readonly lowerBound: number;
  /** In the order by weight: every result that weighs this or less has been yielded. */
  readonly completeToWeight?: Weight;
  /** In the order by probability: every result that is more probable than this has been yielded. */
  readonly completeToProbability?: number;
  /** While the queries are answered: the index of the one in hand. */
  readonly query?: number;
  readonly seconds: number;
  /** Of a search for models or repairs, in units of about 10 ns. To the same result it is the same on any machine. */
  readonly work?: number;
  /** The size of the engine's WebAssembly memory. */
  readonly heapBytes: number;
}

export interface Done extends Progress {
  readonly type: "done";
  readonly status: Status;
  /** Whether `maxSize` or `smallest` may have kept results out. */
  readonly sizeLimited: boolean;
  /** Set if `maxWeight` or `minProbability` is: whether that may have. */
  readonly weightLimited?: boolean;
  /** Set if the limit on witnesses was reached, so that others may have been left out: that limit. */
  readonly witnessLimit?: number;
}

/** `start` comes first, unless the run is stopped while it reads, and `done` always comes last. */
export type RunEvent =
  | { readonly type: "start"; readonly summary: Summary }
  | ({ readonly type: "query" } & QueryAnswer)
  | { readonly type: "step"; readonly step: Step }
  | { readonly type: "results"; readonly batch: ResultBatch }
  | ({ readonly type: "progress" } & Progress)
  | Done;
