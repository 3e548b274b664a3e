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

/** The solver is asked for a model with all of O false, or for one within the latest BoundStep. */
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

/** A made-up atom is true when at least so many of these are. */
export interface Meaning {
  readonly name: string;
  readonly atLeast: number;
  readonly of: readonly string[];
}

/** What PMRES or K adds for a core. */
export interface Relaxation {
  /** Of the core's `fresh` atoms, and of others that stay out of O. */
  readonly meanings: readonly Meaning[];
  readonly constraints: readonly Required<Count>[];
}

/** `core` leaves O, and `fresh` joins it. Without `relaxation`, `fresh[i]` says that at least i + 2 atoms of the core are true. */
export interface CoreStep {
  readonly type: "core";
  readonly core: readonly string[];
  readonly fresh: readonly string[];
  /** The core before shrinking. */
  readonly found: readonly string[];
  /** On size. It stays 0 in the order by weight. */
  readonly lowerBound: number;
  readonly costs?: CoreCosts;
  readonly relaxation?: Relaxation;
}

/** A minimal model. */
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

/** The solver is asked for any model that is left. If there is none, an ExhaustedStep ends the run. */
export interface AskStep {
  readonly type: "ask";
}

export interface ExhaustedStep {
  readonly type: "exhausted";
}

/** A model that need not be minimal. */
export interface CandidateStep extends Omit<SatisfiableStep, "type"> {
  readonly type: "candidate";
}

/** The solver is asked for a model with the latest candidate's R, no member that it lacks, and one of these. */
export interface ProbeStep {
  readonly type: "probe";
  readonly oneOf: readonly Literal[];
}

/** The answer no to a ProbeStep, or to a SolveStep under a bound. */
export interface RefutedStep {
  readonly type: "refuted";
  /** What the method now assumes too, until it has a minimal model. */
  readonly backbone: readonly Literal[];
}

/** From now on a SolveStep asks for at most so many true members. */
export interface BoundStep {
  readonly type: "bound";
  readonly size: number;
}

/** The value of a member of P. If it is not decided, those before it force it. */
export interface TrailEntry extends Literal {
  readonly decided: boolean;
}

/** Within a call, the solver's values for P change: the first `kept` stay, and `added` follow them. */
export interface BranchStep {
  readonly type: "branch";
  /** The member that it made false. At the start of a call there is none. */
  readonly tried?: string;
  /** Whether a conflict undid that. */
  readonly deadEnd: boolean;
  readonly kept: number;
  readonly added: readonly TrailEntry[];
}

/** The steps of the methods that relax no cores, beside those that all methods have. */
export type MethodStep = AskStep | ExhaustedStep | CandidateStep | ProbeStep | RefutedStep | BoundStep | BranchStep;

export type Step =
  StartStep | SolveStep | CoreStep | SatisfiableStep | WitnessStep | BlockStep | EmptyCoreStep | MethodStep;

/** At least so many of the literals hold; by default, one. The names are those of a trace. */
export interface Count {
  readonly literals: readonly Literal[];
  readonly atLeast?: number;
}
