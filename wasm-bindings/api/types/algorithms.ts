export interface AlgorithmTraits {
  /** As the paper writes it. */
  readonly title: string;
  /** The orders that it can keep. The first is its own. */
  readonly orders: readonly ("size" | "weight" | "any")[];
  readonly takesPriorities: boolean;
}

const BY_CORES = { orders: ["size", "weight", "any"], takesPriorities: true } as const;
const BY_IMPROVING = { orders: ["any"], takesPriorities: false } as const;

/** The methods that the paper names or measures. */
export const ALGORITHMS = {
  one: { title: "ONE", ...BY_CORES },
  pmres: { title: "PMRES", ...BY_CORES },
  k: { title: "K", ...BY_CORES },
  camus: { title: "CAMUS", orders: ["size", "any"], takesPriorities: false },
  optsat: { title: "OPTSAT", orders: ["any"], takesPriorities: true },
  els: { title: "ELS", ...BY_IMPROVING },
  cld: { title: "CLD", ...BY_IMPROVING },
  lbx: { title: "LBX", ...BY_IMPROVING },
} as const satisfies Record<string, AlgorithmTraits>;

export type Algorithm = keyof typeof ALGORITHMS;

export const ALGORITHM_NAMES = Object.keys(ALGORITHMS) as readonly Algorithm[];

export const DEFAULT_GROUP_SIZE = 2;

/** Counts, and so the same on any machine. They leave out the search for witnesses. */
export interface Effort {
  /** SAT calls. */
  readonly calls: number;
  /** Those of them that shrink a core. A trace does not show them. */
  readonly shrinkingCalls: number;
  readonly conflicts: number;
  /** Values that the solver gave to variables: by assumption, decision or propagation. */
  readonly assignments: number;
  readonly addedAtoms: number;
  /** Clauses and counts, the blocking clauses too. */
  readonly addedConstraints: number;
}

export interface Measurement {
  /** False if the limit or the budget ended it first. */
  readonly complete: boolean;
  /** The effort up to each minimal model. Its witnesses do not count apart. */
  readonly atResults: readonly Effort[];
  readonly total: Effort;
}
