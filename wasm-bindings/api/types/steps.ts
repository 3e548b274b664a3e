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
}

/** The solver is asked for a model with all of O false. */
export interface SolveStep {
  readonly type: "solve";
}

/** `core` leaves O, and `fresh` joins it. `fresh[i]` says that at least i + 2 atoms of the core are true. */
export interface CoreStep {
  readonly type: "core";
  readonly core: readonly string[];
  readonly fresh: readonly string[];
  /** The core before shrinking. */
  readonly found: readonly string[];
  readonly lowerBound: number;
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

/** The clause: if all of `context` holds, one of `objective` is false. */
export interface BlockStep {
  readonly type: "block";
  readonly context: readonly Literal[];
  readonly objective: readonly string[];
}

export interface EmptyCoreStep {
  readonly type: "empty-core";
  /** The core before shrinking. */
  readonly found: readonly string[];
}

export type Step = StartStep | SolveStep | CoreStep | SatisfiableStep | WitnessStep | BlockStep | EmptyCoreStep;
