// What the steps of a trace add to the theory, in mathematical signs.

import { signedNode } from "../kinds.ts";
import { opposite } from "../step-counts.ts";
import type { BlockStep, CoreStep, Count, Literal, Meaning } from "../types/steps.ts";

export function negation(name: string): string {
  if (name.startsWith("¬")) return name.slice(1);
  // The sign of a strategy's node must not be read as part of a sum.
  return /^[+-]/.test(name) ? `¬(${signedNode(name)})` : `¬${name}`;
}

export const literalText = ({ name, value }: Literal): string => (value ? name : negation(name));

/** "¬x0 + ¬x1 + ¬x2 + y1 + y2 ≥ 2" */
export function cardinalityText({ core, fresh }: CoreStep): string {
  return `${[...core.map(negation), ...fresh].join(" + ")} ≥ ${fresh.length}`;
}

/** ["y2 → y1"] */
export function implicationTexts({ fresh }: CoreStep): string[] {
  return fresh.slice(1).map((name, index) => `${name} → ${fresh[index]}`);
}

/** "x0 ∧ d1 → y1" for a clause, and "¬x0 + ¬x1 + d1 + y1 ≥ 2" for a count. */
function countText({ literals, atLeast = 1 }: Count): string {
  if (atLeast > 1) return `${literals.map(literalText).join(" + ")} ≥ ${atLeast}`;
  const premises = literals.slice(0, -1).map(opposite).map(literalText);
  return `${premises.join(" ∧ ")} → ${literalText(literals.at(-1) as Literal)}`;
}

/** All that relaxing a core adds, by any analysis. */
export function relaxationTexts(step: CoreStep): string[] {
  if (step.relaxation) return step.relaxation.constraints.map(countText);
  return step.fresh.length > 0 ? [cardinalityText(step), ...implicationTexts(step)] : [];
}

/** Of the atoms that relaxing a core makes, by any analysis. */
export const meaningsOf = ({ core, fresh, relaxation }: CoreStep): readonly Meaning[] =>
  relaxation?.meanings ?? fresh.map((name, index) => ({ name, atLeast: index + 2, of: core }));

/** "a ∨ ¬b" */
export const clauseText = (literals: readonly Literal[]): string => literals.map(literalText).join(" ∨ ");

/** ["x0 → ¬x1 ∧ ¬x2"], for the levels before the last. */
export function levelClauseTexts({ context, levels = [] }: BlockStep): string[] {
  return levels.map(({ members, others }) => {
    const premises = [...context.map(literalText), ...members].join(" ∧ ");
    return `${premises}${premises && " → "}${others.map(negation).join(" ∧ ")}`;
  });
}

/** "¬a ∧ b → ¬x0" */
export function blockingClauseText({ context, objective }: BlockStep): string {
  const conclusion = objective.map(negation).join(" ∨ ") || "⊥";
  return context.length > 0 ? `${context.map(literalText).join(" ∧ ")} → ${conclusion}` : conclusion;
}
