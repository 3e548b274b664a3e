import type { Weight } from "./problem.ts";

export type Order = "size" | "weight" | "probability" | "any";

export interface Model {
  /** The number of its members: true minimised atoms, false maximised atoms and dropped soft formulas. */
  readonly size: number;
  /** The numbers of soft formulas, ascending. */
  readonly set: readonly number[];
  /** The true atoms; for a strategy, its signed nodes. */
  readonly atoms: readonly string[];
  /** Where some weight is not 1, or the order is by weight. */
  readonly weight?: Weight;
  /** Where members have probabilities: their product, to ten digits. */
  readonly probability?: number;
  /** Where there are priorities: each level's weight if the order is by weight, and otherwise its size. */
  readonly levels?: readonly Weight[];
}

export interface Result extends Model {
  /** Whether it has the same P and R values as the result before it. */
  readonly furtherWitness: boolean;
  /** If it stands for several: for each of `set`, the soft formulas that could be dropped in its place, itself too. */
  readonly choices?: readonly (readonly number[])[];
  /** Likewise for each of `atoms`, if one of them stands for several. */
  readonly atomChoices?: readonly (readonly string[])[];
}

export type Price = Pick<Model, "weight" | "probability" | "levels">;
