import type { ResultBatch } from "../result-batch.ts";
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
  "shared-blocking",
  "supports",
  "known-bounds",
  "strata",
  "sweeps",
  "covers",
] as const;
export type Acceleration = (typeof ACCELERATIONS)[number];

export interface InputOptions {
  readonly signal?: AbortSignal | undefined;
  /** Integers that replace those of the theory's `let` lines. */
  readonly let?: Readonly<Record<string, number | bigint>> | undefined;
}

export interface ReadOptions extends InputOptions {
  /** For an editor that must stay quick: a theory with more atom occurrences than this comes back `unexpanded`. */
  readonly largestExpansion?: number | undefined;
}

export interface CommonOptions extends InputOptions {
  /** Numbers of soft formulas, clauses or groups that count as hard. */
  readonly hard?: readonly number[] | undefined;
}

export interface SolveOptions extends CommonOptions, Decisions {
  /** Stop after this many results. 0, the default, means all. */
  readonly limit?: number | undefined;
  /** At most this many values of Z for each assignment of P and R. 0 means all. */
  readonly witnesses?: number | undefined;
  readonly maxSize?: number | undefined;
  readonly maxWeight?: Weight | number | bigint | undefined;
  /** In seconds, reading included and pauses not. 0 means none. */
  readonly timeLimit?: number | undefined;
  /** The default is `size`. `weight` lists the cheapest first, and `any` gives up the order for speed. */
  readonly order?: Order | undefined;
  /** List minimal unsatisfiable subsets instead. */
  readonly mus?: boolean | undefined;
  /**
   * Give one result for all correction subsets that differ only in interchangeable soft formulas. It has `choices`,
   * and counts once towards `limit` and `count`.
   */
  readonly group?: boolean | undefined;
  /** Run Algorithm 1 as written, and yield its steps too. */
  readonly trace?: boolean | undefined;
  /** Whether to answer the theory's queries before the results. The default is true. */
  readonly queries?: boolean | undefined;
  /** Accelerations to switch off. They never change the set of results. */
  readonly without?: readonly Acceleration[] | undefined;
}

/** Only `complete` claims that nothing is missing. */
export type Status = "complete" | "limit" | "timeout" | "interrupted" | "out-of-memory";

export interface Progress {
  readonly count: number;
  /** Set once some result stands for several: how many all stand for. Above 2^53 it is rounded. */
  readonly total?: number;
  /** Every result that is smaller than this has been yielded. */
  readonly lowerBound: number;
  /** In the order by weight: every result that weighs this or less has been yielded. */
  readonly completeToWeight?: Weight;
  /** While the queries are answered: the index of the one in hand. */
  readonly query?: number;
  readonly seconds: number;
  /** The size of the engine's WebAssembly memory. */
  readonly heapBytes: number;
}

export interface Done extends Progress {
  readonly type: "done";
  readonly status: Status;
  /** Whether `maxSize` may have kept results out. */
  readonly sizeLimited: boolean;
  /** Set if `maxWeight` is: whether that may have. */
  readonly weightLimited?: boolean;
}

/** `start` comes first, unless the run is stopped while it reads, and `done` always comes last. */
export type RunEvent =
  | { readonly type: "start"; readonly summary: Summary }
  | ({ readonly type: "query" } & QueryAnswer)
  | { readonly type: "step"; readonly step: Step }
  | { readonly type: "results"; readonly batch: ResultBatch }
  | ({ readonly type: "progress" } & Progress)
  | Done;
