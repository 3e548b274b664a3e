// Measurements in words.
import { type Kind, kindOf } from "../kinds.ts";
import type { Suggestion } from "../types/circuits.ts";
import type { Summary } from "../types/problem.ts";
import { formatCount } from "./results.ts";

const percent = (share: number): string => `${Number((100 * share).toPrecision(2))}%`;

/** "wire 16", "wire 16 in observation 2", or an atom. */
export const probeInWords = ({ wire, observation }: Suggestion, { circuit }: Summary): string =>
  circuit ? `wire ${wire}${circuit.observations.length > 1 ? ` in observation ${observation}` : ""}` : wire;

export function outcomesInWords(
  { ifTrue, ifFalse, shareIfTrue, shareIfFalse }: Suggestion,
  summary: Summary & Kind,
): string {
  const [high, low] = summary.circuit ? ["1", "0"] : ["true", "false"];
  const share = (part: number | undefined) => (part === undefined ? "" : ` (${percent(part)} of the probability)`);
  const { many } = kindOf(summary).words;
  return `The value ${high} would leave ${formatCount(ifTrue)} of these ${many}${share(shareIfTrue)}, and ${low} would leave ${formatCount(ifFalse)}${share(shareIfFalse)}.`;
}
