// The weight and the level of a member, as far as the theory has them.
import { formatProbability, type Summary, type Weight } from "circlet";
import { pricingOf } from "../state/weights.ts";
import { isMemberRole, type Member } from "../workspace/members.ts";

/** 1 for an atom that is no member, as that is what it would weigh as one. */
export const weightOfAtom = ({ roles, preferences }: Summary, atom: number): Weight =>
  (isMemberRole(roles[atom]) && !preferences?.hasProbabilities ? preferences?.atomWeights[atom] : undefined) ?? "1";

const MOST_VALUES = 4;

function alternatives(values: readonly string[]): string {
  const sorted = [...new Set(values)].sort((a, b) => Number(a) - Number(b));
  if (sorted.length > MOST_VALUES) return `${sorted[0]} to ${sorted.at(-1)}`;
  return [sorted.slice(0, -1).join(", "), sorted.at(-1)].filter(Boolean).join(" or ");
}

/** "weight 3 or 5, level 1". Empty without weights and priorities. */
export function standingInWords(members: readonly Member[], summary: Summary): string {
  if (!summary.preferences || members.length === 0) return "";
  const pricing = pricingOf(summary);
  return [
    pricing.showsWeight && `weight ${alternatives(members.map((member) => pricing.weightOf(member)))}`,
    pricing.showsProbability &&
      `probability ${alternatives(members.map((member) => formatProbability(pricing.probabilityOf(member))))}`,
    pricing.levelCount > 0 && `level ${alternatives(members.map((member) => String(pricing.levelOf(member))))}`,
  ]
    .filter(Boolean)
    .join(", ");
}
