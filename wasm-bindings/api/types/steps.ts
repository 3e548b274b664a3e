import type { Weight } from "./problem.ts";

export interface Literal {
  readonly name: string;
  readonly value: boolean;
}

export interface StackEntry extends Literal {
  /** Whether the other value has been tried already. */
  readonly flipped: boolean;
}

export interface StartStep {
  readonly type: "start";
  /** P. It begins with a selector for each of `softNumbers`, which is true when that formula is dropped. */
  readonly objective: readonly string[];
  readonly softNumbers: readonly number[];
  readonly varying: readonly string[];
  readonly fixed: readonly string[];
  /** With priorities: the level of each of `objective`, from 1. */
  readonly levels?: readonly number[];
  /** In the order by weight: the weight of each of `objective`. */
  readonly weights?: readonly Weight[];
}

/** The solver is asked for a model with all of O false. */
export interface SolveStep {
  readonly type: "solve";
}

/**
 * A core with priorities, or in the order by weight. The members of a level that weigh nothing come after its others,
 * as if they were a level of their own in which each counts 1.
 */
export interface CoreCosts {
  /** Members of earlier levels that the solver's core has too. They stay in O as they are. */
  readonly given: readonly string[];
  /** That of `core`, from 1. */
  readonly level: number;
  /** Whether the members of `core` weigh nothing, so that it only counts them. */
  readonly breaksTies: boolean;
  /** What the level's bound rises by, and what each of `fresh` weighs. By size, it is 1. */
  readonly cost: Weight;
  /** The weight left to each of `core`. Only those with "0" leave O. */
  readonly kept: readonly Weight[];
  /** The new lower bound of each level, which holds while those before it are met exactly. */
  readonly bounds: readonly Weight[];
  /** Whether the later levels had had cores. Their y atoms now leave O, and their members return in full. */
  readonly restarted: boolean;
}

/** `core` leaves O, and `fresh` joins it. `fresh[i]` says that at least i + 2 atoms of the core are true. */
export interface CoreStep {
  readonly type: "core";
  readonly core: readonly string[];
  readonly fresh: readonly string[];
  /** The core before shrinking. */
  readonly found: readonly string[];
  /** On size. It stays 0 in the order by weight. */
  readonly lowerBound: number;
  readonly costs?: CoreCosts;
}

export interface SatisfiableStep {
  readonly type: "satisfiable";
  /** The model's true members of P. */
  readonly objective: readonly string[];
  /** Its true atoms of Z and R. */
  readonly atoms: readonly string[];
}

/** One iteration of the witness procedure. */
export interface WitnessStep {
  readonly type: "witness";
  readonly found: boolean;
  /** The witness's true atoms of Z. */
  readonly atoms: readonly string[];
  readonly tried: readonly Literal[];
  readonly branched: readonly Literal[];
  /** After the flip. Empty when the procedure is over. */
  readonly stack: readonly StackEntry[];
}

/** If the context and all of `members` hold, none of `others`, the rest of this level, does. */
export interface LevelClause {
  readonly level: number;
  readonly members: readonly string[];
  readonly others: readonly string[];
}

/** The clause: if all of `context` holds, one of `objective` is false. */
export interface BlockStep {
  readonly type: "block";
  readonly context: readonly Literal[];
  readonly objective: readonly string[];
  /** With priorities: against the models that it beats without being contained in them. */
  readonly levels?: readonly LevelClause[];
}

export interface EmptyCoreStep {
  readonly type: "empty-core";
  /** The core before shrinking. */
  readonly found: readonly string[];
}

export type Step = StartStep | SolveStep | CoreStep | SatisfiableStep | WitnessStep | BlockStep | EmptyCoreStep;

/** At least so many of the literals hold; by default, one. The names are those of a trace. */
export interface Count {
  readonly literals: readonly Literal[];
  readonly atLeast?: number;
}
