// Tasks in which subsets are picked in the lattice. The engine judges each subset.

import { braces, type Guess, modelInWords, softName, type Theory, type Verdict } from "circlet";
import { LARGEST_P, membersOfSubset } from "../lattice/layout.ts";
import { circlet } from "../state/engine.ts";
import type { Judgement } from "../ui/feedback.tsx";
import { malformed, RIGHT, theoryOf, wrong } from "./checking.ts";
import { type PickTask, textOfLines } from "./format.ts";
import { faultInWords, missingInWords } from "./reasons.ts";

export interface Picking {
  /** Bit i of a subset is the i-th. */
  readonly names: readonly string[];
  /** "where rain is true", or empty. */
  readonly context: string;
  readonly answer: readonly number[];
  judge(picked: readonly number[]): Judgement;
}

interface Element {
  readonly name: string;
  readonly soft?: number;
  readonly atom?: string;
  /** A maximised atom is in a subset where it is false. */
  readonly negated?: boolean;
}

function elementsOf(theory: Theory, pick: PickTask["pick"]): Element[] {
  const statements = Array.from({ length: theory.statementCount }, (_, index) => theory.statement(index));
  const numbers = new Set(statements.flatMap(({ kind, number }) => (kind === "soft" ? [number] : [])));
  const soft = [...numbers].map((number) => ({ name: softName(number, theory), soft: number }));
  const atomsIn = (...roles: string[]) => theory.atoms.filter((_, at) => roles.includes(theory.roles[at] as string));
  if (pick === "conflicts") {
    if (soft.length === 0 || atomsIn("minimize", "maximize", "fix").length > 0)
      throw new Error("Conflicts can be picked only among soft formulas, where all atoms vary.");
    return soft;
  }
  if (pick === "models") {
    if (soft.length > 0) throw new Error("Models can be picked only where no formula is soft.");
    return atomsIn("minimize", "maximize", "fix", "vary").map((atom) => ({ name: atom, atom }));
  }
  return [
    ...soft,
    ...atomsIn("minimize").map((atom) => ({ name: atom, atom })),
    ...atomsIn("maximize").map((atom) => ({ name: `¬${atom}`, atom, negated: true })),
  ];
}

export const fixedAtoms = ({ atoms, roles }: Theory): string[] => atoms.filter((_, at) => roles[at] === "fix");

function contextInWords(theory: Theory, where: readonly string[]): string {
  const fixed = fixedAtoms(theory);
  const unknown = where.find((name) => !fixed.includes(name));
  if (unknown !== undefined) throw new Error(`"where" names ${unknown}, which is not a fixed atom.`);
  if (fixed.length === 0) return "";
  if (fixed.length > LARGEST_P) return `where the true fixed atoms are ${braces(where)}`;
  return `where ${fixed.map((name) => `${name} is ${where.includes(name)}`).join(" and ")}`;
}

function guessOf(subset: number, elements: readonly Element[], { pick, where = [] }: PickTask): Guess {
  const has = (bit: number) => Boolean((subset >> bit) & 1);
  const atoms = (value: boolean) =>
    elements.flatMap(({ atom, negated = false }, bit) => (atom && (has(bit) !== negated) === value ? [atom] : []));
  // A conflict is tried by dropping all that is not in it.
  const dropped = elements.flatMap(({ soft }, bit) => (soft && has(bit) !== (pick === "conflicts") ? [soft] : []));
  return pick === "minimal"
    ? { trueAtoms: [...atoms(true), ...where], dropped }
    : { trueAtoms: atoms(true), falseAtoms: atoms(false), dropped };
}

async function whyNothingFits(task: PickTask, context: string, signal?: AbortSignal): Promise<string> {
  if (task.pick === "conflicts") return "The soft formulas have no conflict, so there is nothing to pick.";
  const hasModel = (await circlet.conflict(textOfLines(task.theory), { signal })) === null;
  return hasModel
    ? `The theory has no model ${context}, so there is nothing to pick. The fixed atoms need other values.`
    : "The theory has no model, so there is nothing to pick.";
}

/** Throws if the theory does not suit the task. */
export async function pickingOf(task: PickTask, signal?: AbortSignal): Promise<Picking> {
  const text = textOfLines(task.theory);
  const theory = await theoryOf(task);
  const elements = elementsOf(theory, task.pick);
  if (elements.length < 1 || elements.length > LARGEST_P)
    throw new Error(`A lattice needs 1 to ${LARGEST_P} members to pick from, and this theory has ${elements.length}.`);
  const context = task.pick === "minimal" ? contextInWords(theory, task.where ?? []) : "";
  const names = elements.map(({ name }) => name);
  const nameOf = (subset: number) => braces(membersOfSubset(subset, names));
  const sizeOf = (subset: number) => membersOfSubset(subset, names).length;
  const verdicts: Verdict[] = [];
  for (let subset = 0; subset < 1 << names.length; subset++)
    verdicts.push(await circlet.whyNot(text, guessOf(subset, elements, task), { signal }));

  const faultOf = (subset: number): string | undefined => {
    const verdict = verdicts[subset] as Verdict;
    if (task.pick !== "conflicts") {
      const fits = verdict.type === "minimal" || (verdict.type === "beaten" && task.pick === "models");
      return fits ? undefined : faultInWords(nameOf(subset), verdict, theory);
    }
    if (verdict.type !== "breaks")
      return `${nameOf(subset)} is no conflict: all of it holds in the model ${modelInWords(verdict.model, { ...theory, kind: "model" })}.`;
    const within = verdicts.findIndex(({ type }, other) => type === "breaks" && (other & ~subset) === 0);
    return within === subset
      ? undefined
      : `${nameOf(subset)} is a conflict, but not a minimal one: its subset ${nameOf(within)} is a conflict too.`;
  };
  const answer = [...verdicts.keys()].filter((subset) => faultOf(subset) === undefined);
  if (answer.length === 0) throw new Error(await whyNothingFits(task, context, signal));
  return {
    names,
    context,
    answer,
    judge(picked) {
      if (picked.some((subset) => subset >= verdicts.length))
        return malformed("What is picked is not in this lattice.");
      const fault = picked.map(faultOf).find(Boolean);
      if (fault) return wrong(fault);
      const missing = answer.filter((subset) => !picked.includes(subset));
      if (missing.length === 0) return RIGHT;
      if (picked.length === 0) return malformed("Nothing is picked. If you mean the empty set, click the box {}.");
      const size = Math.min(...missing.map(sizeOf));
      const row = task.pick === "models" ? `with ${size} true` : `of size ${size}`;
      return wrong(`What you picked is right, but ${missingInWords(missing.length)} ${row}.`);
    },
  };
}
