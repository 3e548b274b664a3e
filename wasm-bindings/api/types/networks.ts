export type Sign = "+" | "-";

/** What an intervention problem is made of. */
export interface NetworkOutline {
  readonly nodes: readonly string[];
  /** The nodes that may be clamped. */
  readonly candidates: readonly string[];
  /** Their names. The rows of a table are numbered from 1. */
  readonly scenarios: readonly string[];
  /** How many networks a family has; otherwise 1. */
  readonly variantCount: number;
}

/** One scenario in one network of a family, both by index. */
export interface Setting {
  readonly scenario: number;
  readonly variant: number;
}

export interface MissedGoal extends Setting {
  readonly node: string;
  readonly goal: Sign;
  /** Null if the node stays unknown. */
  readonly value: Sign | null;
}

export interface PathNode {
  readonly node: string;
  readonly value: Sign | null;
  readonly source: "clamp" | "constraint" | "formula" | "none";
  readonly goal: Sign | null;
  /** Those among the paths whose values settle its formula; or, if it stays unknown, that keep it open. */
  readonly from: readonly string[];
}

/** What some clamps do. */
export interface Effect extends Setting {
  /** In all scenarios. */
  readonly missed: readonly MissedGoal[];
  /** In this setting: the goals, the clamps, what lies between them, and all that is behind a missed goal. */
  readonly paths: readonly PathNode[];
}
