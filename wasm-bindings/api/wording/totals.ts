// Totals in words.
import { type Kind, kindOf } from "../kinds.ts";
import type { Total } from "../types/totals.ts";
import { formatCount, formatProbability } from "./results.ts";

/** "82,000,000,000 minimal cut sets in all." */
export const totalInWords = (count: bigint, kind: Kind): string =>
  `${formatCount(count)} ${kindOf(kind).words[count === 1n ? "one" : "many"]} in all.`;

/** Empty unless it is a fault tree with probabilities. */
export function topEventInWords({ probability, estimate }: Partial<Total>): string {
  if (probability !== undefined) return `The top event has probability ${formatProbability(probability)}.`;
  if (estimate === undefined) return "";
  return `The top event has a probability of about ${formatProbability(estimate)}. That is an estimate from the cut sets found, as if they were independent. The exact figure was not reached.`;
}
