// What the filter of the clause panel finds.
import { softName, type Theory } from "circlet";
import { firstSoftNumbers, statementsOf } from "../workspace/members.ts";

/** "12", "x12", "-12" or "¬x12" */
const VARIABLE = /^([-−¬~])?x?(\d+)$/;

/** Whether a statement of a numeric file has this variable, by its number in the file and whatever its name is. */
function hasVariable(theory: Theory, index: number, digits: string, negated: boolean): boolean {
  const written = theory.textAt(theory.statement(index).span);
  if (!written.includes(digits)) return false;
  const literals = written.match(/(?<![\w{])[-−~]?x?\d+(?![\w}])/g) ?? [];
  // A weight stands in front of a clause, and is no variable.
  const first = theory.format.startsWith("wcnf") && /^\d/.test(written) ? 1 : 0;
  return literals.slice(first).some((literal) => {
    const [, sign, number] = VARIABLE.exec(literal) ?? [];
    return number === digits && (!negated || sign !== undefined);
  });
}

/** The soft formula with that number, and then those that have the variable or the name. */
export function matchingSoftNumbers(
  theory: Theory,
  filter: string,
  most: number,
): { numbers: number[]; more: boolean } {
  const wanted = filter.trim().toLowerCase();
  const [, sign, digits] = (theory.traits.syntax === "dimacs" && VARIABLE.exec(wanted)) || [];
  const own =
    !theory.circuit && /^\d+$/.test(wanted) && statementsOf(theory, Number(wanted)).length > 0 ? [Number(wanted)] : [];
  const { numbers, more } = firstSoftNumbers(theory, most, (index, number) => {
    if (!wanted) return true;
    if (own.includes(number)) return false;
    if (digits) return hasVariable(theory, index, digits, sign !== undefined);
    return `${softName(number, theory)} ${theory.formulaText(index)}`.toLowerCase().includes(wanted);
  });
  return { numbers: [...own, ...numbers], more };
}
