import type { Result } from "circlet";
import type { Grouping } from "./grouping.ts";

export interface Row {
  /** Its result's place in the run's stream. */
  readonly id: number;
  /** Stands for the assignment of P and R that this row belongs to. */
  readonly family: number;
  /** Its family's place among the families, as they are listed. */
  readonly ordinal: number;
  readonly witnessCount: number;
  /** Undefined for the family's own row. */
  readonly witness: number | undefined;
  readonly unfolded: boolean;
}

/** What a list shows at one moment. It never changes: a run that finds more gives a new one. */
export interface Rows {
  readonly rowCount: number;
  readonly familyCount: number;
  /** How many results the rows stand for. */
  readonly total: number;
  readonly grouping: Grouping;
  /** The place of the result that the user chose, if it is among these. */
  readonly chosen: number | undefined;
  row(place: number): Row;
  result(id: number): Result;
}
