export interface Model {
  /** The number of true P atoms and dropped soft formulas. */
  readonly size: number;
  /** The numbers of soft formulas, ascending. */
  readonly set: readonly number[];
  /** The true atoms; for a strategy, its signed nodes. */
  readonly atoms: readonly string[];
}

export interface Result extends Model {
  /** Whether it has the same P and R values as the result before it. */
  readonly furtherWitness: boolean;
}
