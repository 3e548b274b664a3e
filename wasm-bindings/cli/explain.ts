// --why-not, --conflict, --consequences and --ground: one answer, in place of a list.
import {
  type Circlet,
  consequencesInWords,
  type Guess,
  type Input,
  jsonWithWeights,
  kindOf,
  lossInWords,
  type MissedGoal,
  missedGoalInWords,
  modelInWords,
  placeInWords,
  softInWords,
  softName,
  type Theory,
  type Verdict,
} from "../api/index.ts";
import { type SolveCommand, UsageError } from "./arguments.ts";
import { inputOptions, readValid, tellWarnings } from "./input-options.ts";
import { printable } from "./terminal.ts";

interface Explanation {
  readonly json: object;
  readonly text: readonly string[];
}

function softNumbersByName(theory: Theory): Map<string, number> {
  const numbers = new Map<string, number>();
  for (let index = 0; index < theory.statementCount; index++) {
    const { kind, number } = theory.statement(index);
    if (kind === "soft" && !theory.circuit) numbers.set(String(number), number);
    if (kind === "soft") numbers.set(softName(number, theory), number);
  }
  return numbers;
}

function guessOf(names: readonly string[], theory: Theory): Guess {
  if (theory.network) return { trueAtoms: names.filter((name) => !name.startsWith("~")) };
  const soft = softNumbersByName(theory);
  const guess = { trueAtoms: [] as string[], falseAtoms: [] as string[], dropped: [] as number[] };
  for (const name of names) {
    const number = soft.get(name);
    if (number !== undefined) guess.dropped.push(number);
    else if (theory.circuit) throw new UsageError(`--why-not: there is no gate "${printable(name)}"`);
    else if (theory.atoms.includes(name)) guess.trueAtoms.push(name);
    else if (name.startsWith("~") && theory.atoms.includes(name.slice(1))) guess.falseAtoms.push(name.slice(1));
    else throw new UsageError(`--why-not: there is no atom or soft formula "${printable(name)}"`);
  }
  return guess;
}

/** `bindings` is there if some of the statements are instances. */
function linesAsJson(statements: readonly number[], theory: Theory): object {
  if (!theory.traits.hasLines) return { lines: [], rules: statements.map((index) => theory.statementText(index)) };
  const bindings = statements.map((index) => theory.instance(index)?.binding ?? "");
  return {
    lines: statements.map((index) => theory.statement(index).span.line),
    ...(bindings.some(Boolean) && { bindings }),
  };
}
const lineTexts = (statements: readonly number[], theory: Theory) =>
  statements.map(
    (index) =>
      `  ${theory.traits.hasLines ? `${placeInWords(theory.statement(index).span.line, theory.instance(index)?.binding)}: ` : ""}${theory.statementText(index)}`,
  );

const goalTexts = (missed: readonly MissedGoal[] | undefined, theory: Theory): string[] =>
  (missed ?? []).map((goal) => `  ${missedGoalInWords(goal, theory)}`);

function verdictExplained(verdict: Verdict, theory: Theory): Explanation {
  const head = { type: "verdict", verdict: verdict.type };
  if (verdict.type === "breaks") {
    const words = kindOf(theory).words.guessFails;
    return {
      json: { ...head, ...linesAsJson(verdict.statements, theory), missed: verdict.missed },
      text: [words, ...lineTexts(verdict.statements, theory), ...goalTexts(verdict.missed, theory)],
    };
  }
  const { model } = verdict;
  const words = (shown: typeof model) =>
    modelInWords(
      kindOf(theory).isRepair
        ? { ...shown, atoms: shown.atoms.filter((atom) => theory.roles[theory.atoms.indexOf(atom)] !== "vary") }
        : shown,
      theory,
    );
  if (verdict.type === "insufficient") {
    return {
      json: { ...head, model, ...linesAsJson(verdict.statements, theory) },
      text: [
        `${words(model)} explains too little. This does not follow from it:`,
        ...lineTexts(verdict.statements, theory),
      ],
    };
  }
  if (verdict.type === "beaten") {
    return {
      json: { ...head, model, smaller: verdict.smaller, level: verdict.level },
      text: [
        `${words(model)} is not minimal.`,
        `${words(verdict.smaller)} ${theory.kind === "explanation" ? "explains it all, too" : "beats it"}.`,
        lossInWords(verdict, theory),
      ].filter(Boolean),
    };
  }
  const without = (member: string | number) => {
    if (typeof member === "number") return `${theory.circuit ? "Trust" : "Keep"} ${softInWords(member, theory)}`;
    return model.atoms.includes(member) ? `Take away ${member}` : `Add ${member}`;
  };
  const reasons = verdict.necessities.flatMap(({ member, statements, missed }) => [
    `${without(member)}, and ${statements.length > 0 ? kindOf(theory).words.memberIsNeeded : "a goal is missed."}`,
    ...lineTexts(statements, theory),
    ...goalTexts(missed, theory),
  ]);
  const necessities = verdict.necessities.map(({ member, statements, missed }) => ({
    member,
    missed,
    ...linesAsJson(statements, theory),
  }));
  return { json: { ...head, model, necessities }, text: [`${words(model)} is minimal.`, ...reasons] };
}

function conflictExplained(statements: readonly number[] | null, theory: Theory): Explanation {
  const json = { type: "conflict", ...(statements ? linesAsJson(statements, theory) : { lines: null }) };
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
  command: SolveCommand,
  signal: AbortSignal,
): Promise<string> {
  const { whyNot, ground, json } = command;
  const options = inputOptions(command, signal);
  if (ground) {
    const text = await circlet.ground(input, options);
    return json ? JSON.stringify({ type: "ground", text }) : text.trimEnd();
  }
  const theory = await readValid(circlet, input, options);
  if (command.consequences) {
    tellWarnings(theory);
    const found = await circlet.consequences(input, options);
    const { hasResults, all, none } = found;
    return json
      ? JSON.stringify({ type: "consequences", all, none, hasResults })
      : consequencesInWords(found, theory).map(printable).join("\n");
  }
  const explained =
    whyNot === undefined
      ? conflictExplained(await circlet.conflict(input, options), theory)
      : verdictExplained(await circlet.whyNot(input, guessOf(whyNot, theory), options), theory);
  return json ? jsonWithWeights(explained.json) : explained.text.map(printable).join("\n");
}
