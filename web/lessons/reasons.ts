// Sets, and the engine's verdict on a guess, in the words of a task.
import { braces, kindOf, type Model, softName, type Theory, type Verdict } from "circlet";

const MOST_NAMES = 14;
const MOST_LINES = 3;

const IN_HOW_MANY = { all: "all minimal models", some: "some minimal models but not all", none: "no minimal model" };

/** Exercises that were shared are read by these words, so they must stay. */
export const answerInWords = (query: string, answer: keyof typeof IN_HOW_MANY): string =>
  `\`${query}\` holds in ${IN_HOW_MANY[answer]}`;

/** The indexes of the soft statements that have only a number. */
export const unlabelledSofts = (theory: Theory): number[] =>
  Array.from({ length: theory.statementCount }, (_, index) => index).filter((index) => {
    const { kind, number } = theory.statement(index);
    return kind === "soft" && !theory.labels.has(number);
  });

export type Spelling = (name: string) => string;

/**
 * A soft formula's number stands nowhere in the text, and changes as lines are added, so this quotes the formula.
 * Those on `hiddenLines` are what the student is to write.
 */
export function spellingOf(theory: Theory, hiddenLines: readonly number[] = []): Spelling {
  const softs = unlabelledSofts(theory).map((index) => {
    const { number, span } = theory.statement(index);
    const binding = theory.instance(index)?.binding;
    const hidden = binding ? `your line with ${binding.replaceAll(", ", " and ")}` : "your line";
    return { number, words: hiddenLines.includes(span.line) ? hidden : `“${theory.statementText(index)}”` };
  });
  return (name) => {
    const soft = softs.find(({ number }) => String(number) === name);
    if (!soft) return name;
    const alike = softs.filter(({ words }) => words === soft.words);
    return alike.length > 1 ? `copy ${alike.indexOf(soft) + 1} of ${soft.words}` : soft.words;
  };
}

/** The labels of its dropped formulas, and its true atoms. The values of Z say nothing about a repair. */
export const namesOf = ({ set, atoms }: Model, theory: Theory): string[] => [
  ...set.map((number) => softName(number, theory)),
  ...atoms.filter((atom) => !kindOf(theory).isRepair || theory.roles[theory.atoms.indexOf(atom)] !== "vary"),
];

export const setInWords = (names: readonly string[]): string =>
  braces(names.length > MOST_NAMES ? [...names.slice(0, MOST_NAMES), "…"] : names);

export const modelSpelledOut = (model: Model, theory: Theory): string =>
  setInWords(namesOf(model, theory).map(spellingOf(theory)));

function linesInWords(statements: readonly number[], theory: Theory): string {
  const lines = statements
    .slice(0, MOST_LINES)
    .map(
      (index) =>
        `${theory.traits.hasLines ? `line ${theory.statement(index).span.line}, ` : ""}“${theory.statementText(index)}”`,
    );
  return `${lines.join(" and ")}${statements.length > MOST_LINES ? " and more" : ""}`;
}

/** Why the guess that is called `name` is not a result. */
export function faultInWords(
  name: string,
  verdict: Exclude<Verdict, { type: "minimal" }>,
  theory: Theory,
  spell: Spelling = (member) => member,
): string {
  const repairs = kindOf(theory).isRepair;
  if (verdict.type === "insufficient")
    return `${name} explains too little: ${linesInWords(verdict.statements, theory)} does not follow.`;
  if (verdict.type === "breaks") {
    const lines = linesInWords(verdict.statements, theory);
    const several = verdict.statements.length > 1;
    if (repairs) return `Dropping ${name} is not enough: ${lines} ${several ? "still clash" : "still fails"}.`;
    const fault = theory.kind === "explanation" ? "inconsistent" : `not ${theory.traits.modelNoun}`;
    return `${name} is ${fault}: ${several ? `${lines} cannot all hold` : `it breaks ${lines}`}.`;
  }
  const winner = setInWords(namesOf(verdict.smaller, theory).map(spell));
  if (theory.kind === "explanation") return `${name} has something to spare: ${winner} explains it all, too.`;
  const varying = verdict.smaller.atoms.filter(
    (atom) => !repairs && theory.roles[theory.atoms.indexOf(atom)] === "vary",
  );
  if (varying.length > 0 && verdict.level === undefined)
    return `${name} has a model, but the model ${winner} beats it: of the minimised atoms, it needs only some of these. ${setInWords(varying)} varies, and does not count.`;
  const how = verdict.level === undefined ? "as a proper subset" : `at level ${verdict.level}`;
  return repairs
    ? `Dropping ${name} is enough, but ${winner} beats it ${how}.`
    : `${name} ${theory.roles.some((role) => role === "vary" || role === "fix") ? "has" : "is"} a model, but the model ${winner} beats it ${how}.`;
}

export const missingInWords = (count: number): string =>
  count === 1 ? "one is missing," : `${count} are missing, among them one`;
