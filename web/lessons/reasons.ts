// The engine's verdict on a guess, as a sentence.
import { braces, type Model, softName, type Theory, type Verdict } from "circlet";

const MOST_NAMES = 14;
const MOST_LINES = 3;

/** The labels of its dropped formulas, and its true atoms. The values of Z say nothing about a repair. */
export const namesOf = ({ set, atoms }: Model, theory: Theory): string[] => [
  ...set.map((number) => softName(number, theory)),
  ...atoms.filter((atom) => theory.kind !== "mcs" || theory.roles[theory.atoms.indexOf(atom)] !== "vary"),
];

export const setInWords = (names: readonly string[]): string =>
  braces(names.length > MOST_NAMES ? [...names.slice(0, MOST_NAMES), "…"] : names);

function linesInWords(statements: readonly number[], theory: Theory): string {
  const lines = statements
    .slice(0, MOST_LINES)
    .map((index) => `line ${theory.statement(index).span.line}, “${theory.statementText(index)}”`);
  return `${lines.join(" and ")}${statements.length > MOST_LINES ? " and more" : ""}`;
}

/** Why the guess that is called `name` is not a result. */
export function faultInWords(name: string, verdict: Exclude<Verdict, { type: "minimal" }>, theory: Theory): string {
  const repairs = theory.kind === "mcs";
  if (verdict.type === "breaks") {
    const lines = linesInWords(verdict.statements, theory);
    const several = verdict.statements.length > 1;
    if (repairs) return `Dropping ${name} is not enough: ${lines} ${several ? "still clash" : "still fails"}.`;
    return `${name} is not a model: ${several ? `${lines} cannot all hold` : `it breaks ${lines}`}.`;
  }
  const winner = setInWords(namesOf(verdict.smaller, theory));
  const how = verdict.level === undefined ? "with less" : `at level ${verdict.level}`;
  return repairs
    ? `Dropping ${name} is enough, but ${winner} beats it ${how}.`
    : `${name} ${theory.roles.some((role) => role === "vary" || role === "fix") ? "has" : "is"} a model, but the model ${winner} beats it ${how}.`;
}
