import { ALGORITHM_NAMES, ALGORITHMS, type Algorithm, type AlgorithmTraits, type Effort } from "../types/algorithms.ts";
import type { Summary } from "../types/problem.ts";
import type { Order } from "../types/results.ts";

export const EFFORT_HEADINGS: Record<keyof Effort, string> = {
  calls: "SAT calls",
  shrinkingCalls: "Of them shrinking",
  conflicts: "Conflicts",
  assignments: "Assignments",
  addedAtoms: "Added atoms",
  addedConstraints: "Added clauses",
};

function thoseThat(can: (traits: AlgorithmTraits) => boolean): string {
  const titles = ALGORITHM_NAMES.map((name) => ALGORITHMS[name]).flatMap((traits) =>
    can(traits) ? [traits.title] : [],
  );
  return `${titles.slice(0, -1).join(", ")} and ${titles.at(-1)} can`;
}

/** Why the method cannot do this, and which can. Undefined if it can. */
export function refusalOf(algorithm: Algorithm, wanted: Order | undefined, summary?: Summary): string | undefined {
  const { title, orders, takesPriorities }: AlgorithmTraits = ALGORITHMS[algorithm];
  if (!takesPriorities && (summary?.preferences?.levelCount ?? 0) > 1)
    return `${title} cannot take priorities; ${thoseThat((other) => other.takesPriorities)}`;
  const order = wanted === "probability" ? "weight" : wanted;
  if (!order || orders.includes(order)) return undefined;
  const lack = order === "weight" ? "take weights, and so cannot list by weight" : "list in order of size";
  return `${title} cannot ${lack}; ${thoseThat((other) => other.orders.includes(order))}`;
}
