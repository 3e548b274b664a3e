import type {
  Algorithm,
  Clash,
  Finding,
  Outcome,
  QueryAnswer,
  Result,
  StartStep,
  Step,
  Suggestion,
  Summary,
} from "../api/index.ts";
import type { LineStyle } from "./line-printer.ts";

/** One way to print a run. The strings come without their last line end. */
export interface OutputFormat {
  results(summary: Summary): LineStyle;
  /** A result of a grouped run. */
  group(result: Result, summary: Summary): string;
  shape(findings: readonly Finding[], summary: Summary): string;
  suggestions(suggestions: readonly Suggestion[], summary: Summary): string[];
  clash(clash: Clash, summary: Summary): string;
  query(answer: QueryAnswer, summary: Summary): string;
  step(step: Step, start: StartStep, summary: Summary, algorithm: Algorithm | undefined): string;
  done(outcome: Outcome): string;
}
