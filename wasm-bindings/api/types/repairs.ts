import type { Fix } from "./problem.ts";
import type { Literal } from "./steps.ts";

/** A soft formula's number, or a label, which names all that have it. A string that is no label is a number. */
export type SoftName = number | string;

/** They select among the results of the whole problem, and leave its queries alone. */
export interface Decisions {
  /** Only the correction subsets that drop none of these. */
  readonly keep?: readonly SoftName[] | undefined;
  /** Only those that drop all of these. */
  readonly drop?: readonly SoftName[] | undefined;
  /** Only the strategies that have none of these clamps. A node without a sign stands for both. */
  readonly forbid?: readonly string[] | undefined;
  /** Only those that have all of these clamps, such as "+pi3k". */
  readonly require?: readonly string[] | undefined;
}

/** Decisions that no result agrees with, with none to spare. All four are empty if there is no result anyway. */
export interface Clash extends Decisions {
  readonly keep: readonly number[];
  readonly drop: readonly number[];
  readonly forbid: readonly string[];
  readonly require: readonly string[];
}

/** A file without some of its soft formulas. The edits turn `Theory.texts[0]` into `text`. */
export interface Repair extends Pick<Fix, "edits"> {
  readonly text: string;
  readonly dropped: readonly number[];
}

export interface Inference {
  /** An index for `Theory.statement()`. */
  readonly statement: number;
  /** Set if the statement is one clause. A count or a parity says more than one step takes from it. */
  readonly isClause?: true;
  readonly premises: readonly Literal[];
  /** What the statement then forces. Empty if it is the contradiction, or is only listed. */
  readonly conclusions: readonly Literal[];
  /** For a clause that is only listed: it says that if the premises hold, so does one of these. */
  readonly alternatives?: readonly Literal[];
  /** The steps on one supposition stand together, and end in a contradiction. After them, its opposite is known. */
  readonly supposed?: Literal;
}

/** A minimal unsatisfiable subset, with the hard statements that take part, in an order that can be followed. */
export interface ConflictReading {
  readonly set: readonly number[];
  /**
   * Whether each step follows from earlier ones by unit propagation, and the last is the contradiction. Otherwise
   * the steps with conclusions come first, and then the other statements, each near those that share its atoms.
   */
  readonly isChain: boolean;
  readonly steps: readonly Inference[];
}
