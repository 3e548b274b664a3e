// --why-not and --conflict: one answer, in place of a list.
import {
  type Circlet,
  type Guess,
  type Input,
  InputError,
  modelInWords,
  softName,
  type Theory,
  type Verdict,
} from "../api/index.ts";
import { type SolveCommand, UsageError } from "./arguments.ts";
import { printable } from "./terminal.ts";

interface Explanation {
  readonly json: object;
  readonly text: readonly string[];
}

function softNumbersByName(theory: Theory): Map<string, number> {
  const numbers = new Map<string, number>();
  for (let index = 0; index < theory.statementCount; index++) {
    const { kind, number } = theory.statement(index);
    if (kind === "soft") numbers.set(String(number), number).set(softName(number, theory), number);
  }
  return numbers;
}

function guessOf(list: string, theory: Theory): Guess {
  const soft = softNumbersByName(theory);
  const guess = { trueAtoms: [] as string[], falseAtoms: [] as string[], dropped: [] as number[] };
  // A comma within parentheses belongs to an atom.
  for (const item of list.match(/(?:[^,(]|\([^)]*\)?)+/g) ?? []) {
    const name = item.trim().replace(/\(.*/, (args) => args.replaceAll(" ", ""));
    const number = soft.get(name);
    if (number !== undefined) guess.dropped.push(number);
    else if (theory.atoms.includes(name)) guess.trueAtoms.push(name);
    else if (name.startsWith("~") && theory.atoms.includes(name.slice(1))) guess.falseAtoms.push(name.slice(1));
    else throw new UsageError(`--why-not: there is no atom or soft formula "${printable(name)}"`);
  }
  return guess;
}

const lineNumbers = (statements: readonly number[], theory: Theory) =>
  statements.map((index) => theory.statement(index).span.line);
const lineTexts = (statements: readonly number[], theory: Theory) =>
  statements.map((index) => `  line ${theory.statement(index).span.line}: ${theory.statementText(index)}`);

function verdictExplained(verdict: Verdict, theory: Theory): Explanation {
  const head = { type: "verdict", verdict: verdict.type };
  if (verdict.type === "breaks") {
    const words =
      theory.kind === "strategy" ? "It does not reach every goal." : "With this guess, these lines cannot all hold:";
    return {
      json: { ...head, lines: lineNumbers(verdict.statements, theory) },
      text: [words, ...lineTexts(verdict.statements, theory)],
    };
  }
  const { model } = verdict;
  const words = (shown: typeof model) =>
    modelInWords(
      theory.kind === "mcs"
        ? { ...shown, atoms: shown.atoms.filter((atom) => theory.roles[theory.atoms.indexOf(atom)] !== "vary") }
        : shown,
      theory,
    );
  if (verdict.type === "beaten") {
    return {
      json: { ...head, model, smaller: verdict.smaller },
      text: [`${words(model)} is not minimal.`, `${words(verdict.smaller)} beats it.`],
    };
  }
  const reasons = verdict.necessities.flatMap(({ member, statements }) => [
    `${typeof member === "number" ? `Keep ${softName(member, theory)}` : `Take away ${member}`}, and ${statements.length > 0 ? "these lines cannot all hold:" : "a goal is missed."}`,
    ...lineTexts(statements, theory),
  ]);
  const necessities = verdict.necessities.map(({ member, statements }) => ({
    member,
    lines: lineNumbers(statements, theory),
  }));
  return { json: { ...head, model, necessities }, text: [`${words(model)} is minimal.`, ...reasons] };
}

function conflictExplained(statements: readonly number[] | null, theory: Theory): Explanation {
  const json = { type: "conflict", lines: statements && lineNumbers(statements, theory) };
  if (!statements) return { json, text: ["No conflict: the hard lines have a model."] };
  return {
    json,
    text: [
      statements.length > 0 ? "These lines cannot all hold:" : "No intervention reaches every goal.",
      ...lineTexts(statements, theory),
    ],
  };
}

/** What to print. Rejects with the signal's reason once that is aborted. */
export async function explanation(
  circlet: Circlet,
  input: Input,
  { whyNot, json }: SolveCommand,
  signal: AbortSignal,
): Promise<string> {
  const theory = await circlet.read(input, { signal });
  if (theory.hasErrors) throw new InputError(theory.diagnostics, theory.missing);
  const explained =
    whyNot === undefined
      ? conflictExplained(await circlet.conflict(input, { signal }), theory)
      : verdictExplained(await circlet.whyNot(input, guessOf(whyNot, theory), { signal }), theory);
  return json ? JSON.stringify(explained.json) : explained.text.map(printable).join("\n");
}
