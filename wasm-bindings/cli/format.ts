import type { Outcome, QueryAnswer, Step, Summary } from "../api/index.ts";
import type { LineStyle } from "./line-printer.ts";

/** One way to print a run. The strings come without their last line end. */
export interface OutputFormat {
  results(summary: Summary): LineStyle;
  query(answer: QueryAnswer, summary: Summary): string;
  step(step: Step, summary: Summary): string;
  done(outcome: Outcome): string;
}
