// Tasks in which a sentence is put into a formula. Any formula counts that is equivalent to the solution, given the theory.
import { predicateOf, type Theory } from "circlet";
import { circlet } from "../state/engine.ts";
import { type Examiner, inTime, malformed, needOwnLanguage, RIGHT, theoryOf, wrong } from "./checking.ts";
import { type FormaliseTask, textOfLines } from "./format.ts";
import { setInWords } from "./reasons.ts";
import { readFormula } from "./typed-formula.ts";
import { squeezedLines } from "./written-lines.ts";

const MOST_SPELLED_OUT = 8;

/** "likes(…, …)" for likes(al,f(b,c)). */
function shapeOf(atom: string): string {
  let inside = atom.slice(predicateOf(atom).length + 1, -1);
  if (!inside) return atom;
  while (/\([^()]*\)/.test(inside)) inside = inside.replace(/\([^()]*\)/g, "");
  return `${predicateOf(atom)}(${inside.split(",").fill("…").join(", ")})`;
}

const shapesOf = ({ atoms }: Theory): string[] => [...new Set(atoms.map(shapeOf))].sort();

const inBrief = (names: readonly string[]): string =>
  `${new Intl.ListFormat("en-GB").format(names)} ${names.length > 1 ? "are" : "is"}`;

function caseInWords(trueAtoms: readonly string[], atoms: readonly string[]): string {
  if (trueAtoms.length === 0) return "every atom is false";
  if (atoms.length > MOST_SPELLED_OUT) return `the true atoms are just ${setInWords(trueAtoms)}`;
  const others = atoms.filter((atom) => !trueAtoms.includes(atom));
  return `${inBrief(trueAtoms)} true${others.length > 0 ? `, and ${inBrief(others)} false` : ""}`;
}

export interface Formalising extends Examiner {
  /** What the formula may be made of. */
  readonly vocabulary: readonly string[];
}

export async function formaliseExaminer(task: FormaliseTask): Promise<Formalising> {
  const given = await theoryOf(task);
  needOwnLanguage(given);
  const typed = task.solution.join("\n");
  const meant = await readFormula(task.theory, typed);
  if (typeof meant === "string") throw new Error(`Check the solution. ${meant}`);
  const caseWith = (formula: string) =>
    inTime((options) => circlet.satisfy(textOfLines([...task.theory, formula]), options));
  if (meant.theory.atoms.length === 0)
    throw new Error(
      "The solution has no atom. A quantifier needs individuals: name some in the theory, as in “vary bird(a) bird(b)”.",
    );
  if (!(await caseWith(meant.formula))) throw new Error("The solution holds in no model of the theory.");
  if (!(await caseWith(`~${meant.formula}`)))
    throw new Error("The solution holds in every model of the theory, so “true” would be a right answer.");
  const vocabulary = shapesOf(meant.theory);
  // With the solution beside it, a quantifier ranges over the individuals of both.
  const context = [...task.theory, meant.formula];
  return {
    vocabulary,
    solution: { typed },
    inWords: ({ typed = "" }) => squeezedLines(typed).join("\n"),
    async judge({ typed = "" }) {
      const read = await readFormula(context, typed);
      if (typeof read === "string") return malformed(read);
      const stranger =
        shapesOf(read.theory).find((shape) => !vocabulary.includes(shape)) ??
        read.theory.valueOrder.find((value) => !meant.theory.valueOrder.includes(value));
      if (stranger) return malformed(`This task has no ${stranger}. Its atoms are ${vocabulary.join(", ")}.`);
      const where = (found: readonly string[]) => `Suppose that ${caseInWords(found, read.theory.atoms)}.`;
      const tooWeak = await caseWith(`${read.formula} & ~${meant.formula}`);
      if (tooWeak) return wrong(`${where(tooWeak)} Then your formula is true, but the sentence is false.`);
      const tooStrong = await caseWith(`~${read.formula} & ${meant.formula}`);
      return tooStrong ? wrong(`${where(tooStrong)} Then the sentence is true, but your formula is false.`) : RIGHT;
    },
  };
}
