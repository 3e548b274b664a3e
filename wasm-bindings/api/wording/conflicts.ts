// The steps of a conflict in words and signs.
import type { Theory } from "../theory.ts";
import type { ConflictReading, Inference } from "../types/repairs.ts";
import type { Literal } from "../types/steps.ts";
import { literalText } from "./formulas.ts";
import { listInWords } from "./repairs.ts";

export interface InferenceInWords {
  readonly statement: number;
  /** The statement: as an implication if it is a clause of a numeric file, and otherwise as it was written. */
  readonly formula: string;
  /** "so x7 is true", "which fails, since …", or empty. */
  readonly outcome: string;
  /** Whether it ends in a contradiction. */
  readonly fails: boolean;
  /** Set on the first step of a case: "Suppose that x7 is true." */
  readonly opening: string | undefined;
  readonly inCase: boolean;
}

/** A bare number would be taken for that of a clause. */
export const variableName = (atom: string): string => (/^\d+$/.test(atom) ? `x${atom}` : atom);

/** A statement's formula as it reads. A clause of a numeric file is given in signs: "¬x2 ∨ cooler" for "-2 3 0". */
export function formulaInWords(theory: Theory, statement: number): string {
  const text = theory.formulaText(statement);
  if (theory.traits.syntax !== "dimacs") return text;
  const numbers = /^(?:\{\d+\} )?((?:-?\d+ )*)0$/.exec(text)?.[1];
  const clause = numbers === undefined ? text : numbers.trim().replaceAll("-", "¬").replaceAll(" ", " ∨ ") || "⊥";
  return clause.replace(/(?<=^|[∨⊕] |¬)\d+(?= [∨⊕]|$)/g, variableName);
}

const signed = ({ name, value }: Literal): string => literalText({ name: variableName(name), value });

function valuesInWords(literals: readonly Literal[]): string {
  const having = (value: boolean) => {
    const names = literals.flatMap((literal) => (literal.value === value ? [variableName(literal.name)] : []));
    return names.length > 0 ? [`${listInWords(names)} ${names.length > 1 ? "are" : "is"} ${value}`] : [];
  };
  return [...having(true), ...having(false)].join(", and ");
}

function implicationText(premises: readonly Literal[], alternatives: readonly Literal[]): string {
  const [left, right] = [premises.map(signed).join(" ∧ "), alternatives.map(signed).join(" ∨ ")];
  if (premises.length === 0) return right || "⊥";
  if (alternatives.length > 0) return `${left} → ${right}`;
  const { name, value } = premises.at(-1) as Literal;
  return implicationText(premises.slice(0, -1), [{ name, value: !value }]);
}

/** A clause of a numeric file reads better as the implication that a step takes from it. */
const isPlainClause = ({ traits }: Theory, { isClause }: Inference): boolean =>
  isClause === true && traits.statementNoun === "clause";

function outcomeOf({ premises, conclusions, supposed }: Inference, fails: boolean, repeatsPremises: boolean): string {
  const given = valuesInWords(premises);
  if (!fails)
    return conclusions.length > 0
      ? `${given && repeatsPremises ? `${given}, ` : ""}so ${valuesInWords(conclusions)}`
      : "";
  const lesson = supposed ? `, so ${valuesInWords([{ ...supposed, value: !supposed.value }])} after all` : "";
  return given ? `but ${given}: a contradiction${lesson}` : "which can never hold";
}

export function inferencesInWords({ steps, isChain }: ConflictReading, theory: Theory): InferenceInWords[] {
  return steps.map((step, index) => {
    const { statement, premises, conclusions, alternatives, supposed } = step;
    const fails = isChain && conclusions.length === 0;
    const plain = isPlainClause(theory, step) && (fails || conclusions.length > 0 || alternatives !== undefined);
    const opens = supposed && supposed.name !== steps[index - 1]?.supposed?.name;
    return {
      statement,
      formula: plain ? implicationText(premises, alternatives ?? conclusions) : theory.statementText(statement),
      outcome: outcomeOf(step, fails, !plain),
      fails,
      opening: opens ? `Suppose that ${valuesInWords([supposed])}.` : undefined,
      inCase: supposed !== undefined,
    };
  });
}

export const conflictLeadInWords = ({ isChain }: ConflictReading): string =>
  isChain
    ? "Each step follows from those above it, and the last is a contradiction."
    : "These cannot all hold, but showing that takes too many cases to list. The steps that are forced come first. Each of the other formulas stands near those that share its atoms.";
