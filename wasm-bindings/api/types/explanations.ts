import type { MissedGoal } from "./networks.ts";
import type { Instance, Span } from "./problem.ts";
import type { Model } from "./results.ts";

export interface QueryAnswer {
  /** Which of the theory's queries, from 0. */
  readonly index: number;
  readonly span: Span;
  /** If a `forall` repeats the query. */
  readonly instance?: Instance;
  /** `some` means some but not all. */
  readonly answer: "all" | "some" | "none" | "inconsistent";
  /** A minimal model for each side that has one. */
  readonly holdsIn: Model | null;
  readonly failsIn: Model | null;
  /** Set if the answer is `some` only because atoms that no role line names are fixed. */
  readonly ifVarying?: {
    readonly atoms: readonly string[];
    readonly answer: "all" | "none";
    /** Set if the query does not ask about them, and minimising them would not give that answer. */
    readonly mayBeExceptions?: true;
  };
}

/** A P or fixed atom that is not listed as true is false. A varying atom in neither list is left open. */
export interface Guess {
  readonly trueAtoms?: readonly string[] | undefined;
  readonly falseAtoms?: readonly string[] | undefined;
  /** Numbers of soft formulas. */
  readonly dropped?: readonly number[] | undefined;
}

export interface Necessity {
  /** An atom, or the number of a soft formula. */
  readonly member: string | number;
  /** The statements that would conflict without it, whatever the members of later levels are. Of an explanation: observations that would not follow. */
  readonly statements: readonly number[];
  /** For a strategy: the goals that would be missed. */
  readonly missed?: readonly MissedGoal[];
}

/** Atoms in the order of results, or for correction subsets the numbers of soft formulas. */
export interface Consequences {
  /** If not, both lists are empty. */
  readonly hasResults: boolean;
  readonly all: readonly (string | number)[];
  readonly none: readonly (string | number)[];
}

/** Statements are given by their index in `Theory.statement()`. */
export type Verdict =
  | { readonly type: "minimal"; readonly model: Model; readonly necessities: readonly Necessity[] }
  | { readonly type: "breaks"; readonly statements: readonly number[]; readonly missed?: readonly MissedGoal[] }
  /** Only of an explanation: it is consistent, but these observations do not follow. */
  | { readonly type: "insufficient"; readonly model: Model; readonly statements: readonly number[] }
  | {
      readonly type: "beaten";
      readonly model: Model;
      /** A minimal model that beats it. With priorities, it may have more members. */
      readonly smaller: Model;
      /** With priorities: the level at which the guess loses, from 1. */
      readonly level?: number;
    };
