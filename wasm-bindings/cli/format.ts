import type { Outcome, QueryAnswer, StartStep, Step, Summary } from "../api/index.ts";
import type { LineStyle } from "./line-printer.ts";

/** One way to print a run. The strings come without their last line end. */
export interface OutputFormat {
  results(summary: Summary): LineStyle;
  query(answer: QueryAnswer, summary: Summary): string;
  step(step: Step, start: StartStep, summary: Summary): string;
  done(outcome: Outcome): string;
}
