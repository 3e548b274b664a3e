// Tasks in which the results or the conflicts are typed, for theories that are too large for the lattice.
import { braces, kindOf, type Model, softName, type Theory } from "circlet";
import { listsAllAnswerSets } from "../runs/result-store.ts";
import { circlet } from "../state/engine.ts";
import { type Examiner, inTime, malformed, RIGHT, theoryOf, wrong } from "./checking.ts";
import { type ListTask, textOfLines } from "./format.ts";
import { outcomeOf } from "./outcome.ts";
import { faultInWords, missingInWords, unlabelledSofts } from "./reasons.ts";
import { readSets } from "./typed-sets.ts";

const MOST_LISTED = 40;

const inOrder = (names: readonly string[]): string[] =>
  names.toSorted((a, b) => a.localeCompare(b, "en", { numeric: true }));
const written = (names: readonly string[]): string => braces(inOrder(names));

export interface Listing extends Examiner {
  /** "minimal model" */
  readonly noun: string;
  /** What a set is made of, in a sentence. */
  readonly manner: string;
}

/** The atoms whose values tell results apart. The others vary. */
function tellingAtoms(theory: Theory): string[] {
  const all = kindOf(theory).madeOf === "names" || listsAllAnswerSets(theory);
  return theory.atoms.filter((_, at) => all || theory.roles[at] !== "vary");
}

function mannerOf(task: ListTask, theory: Theory, telling: readonly string[]): string {
  const by = unlabelledSofts(theory).length > 0 ? "names, or by their numbers from the top" : "names";
  if (task.list === "conflicts") return `Give the soft formulas of each by their ${by}.`;
  if (kindOf(theory).isRepair)
    return `Give the soft formulas that each drops, by their ${by}${telling.length > 0 ? ", and its true atoms that do not vary" : ""}.`;
  if (theory.kind === "explanation") return "Give the assumptions of each.";
  return `Give the true atoms of each${telling.length < theory.atoms.length ? ", and leave out those that vary" : ""}.`;
}

export async function listExaminer(task: ListTask): Promise<Listing> {
  const text = textOfLines(task.theory);
  const theory = await theoryOf(task);
  const mus = task.list === "conflicts";
  if (mus && !kindOf(theory).isRepair) throw new Error("Conflicts can be listed only where some formulas are soft.");
  const { words } = kindOf(theory);
  const noun = mus ? "minimal conflict" : (words.plain ?? words.one);
  const witnesses = listsAllAnswerSets(theory) ? 0 : 1;
  const { results } = await outcomeOf(text, MOST_LISTED + 1, { queries: false, ...(mus ? { mus } : { witnesses }) });
  if (results.length === 0) throw new Error(`There is no ${noun}, so there is nothing to list.`);
  if (results.length > MOST_LISTED)
    throw new Error(`There are more than ${MOST_LISTED} ${noun}s, too many to be typed.`);

  const telling = mus ? [] : tellingAtoms(theory);
  const numbers = Array.from({ length: theory.counts?.softNumbers ?? 0 }, (_, index) => index + 1);
  const softs = new Map(numbers.map((number) => [softName(number, theory), number]));
  if (softs.size < numbers.length)
    throw new Error("Two soft formulas have one name, so a typed set could mean either.");
  const namesOf = ({ set, atoms }: Pick<Model, "set" | "atoms">) => [
    ...set.map((number) => softName(number, theory)),
    ...atoms.filter((atom) => telling.includes(atom)),
  ];
  const wanted = results.map(namesOf);
  const modelOf = (names: readonly string[]) => ({
    set: names.flatMap((name) => softs.get(name) ?? []),
    atoms: names.filter((name) => !softs.has(name)),
  });

  // A phone begins each line with a capital.
  const known = [...softs.keys(), ...theory.atoms];
  const meant = (name: string) =>
    known.includes(name) ? name : (known.find((other) => other.toLowerCase() === name.toLowerCase()) ?? name);
  const setsIn = (typed: string) => {
    const sets = readSets(typed);
    return typeof sets === "string" ? sets : sets.map((names) => [...new Set(names.map(meant))]);
  };

  const faultOf = async (names: readonly string[]): Promise<string | undefined> => {
    const { set, atoms } = modelOf(names);
    const isListed = wanted.some((other) => written(other) === written(namesOf({ set, atoms })));
    if (isListed && atoms.every((atom) => telling.includes(atom))) return undefined;
    if (mus) {
      const within = wanted.find((conflict) => conflict.every((name) => names.includes(name)));
      return within
        ? `${written(names)} is a conflict, but not a minimal one: its subset ${written(within)} is a conflict too.`
        : `${written(names)} is no conflict: all of it can hold.`;
    }
    const falseAtoms = telling.filter((atom) => !atoms.includes(atom));
    const verdict = await inTime((options) =>
      circlet.whyNot(text, { trueAtoms: atoms, falseAtoms, dropped: set }, options),
    );
    return verdict.type === "minimal" ? undefined : faultInWords(written(names), verdict, theory);
  };

  return {
    noun,
    manner: mannerOf(task, theory, telling),
    solution: { typed: wanted.map(written).join("\n") },
    inWords({ typed = "" }) {
      const sets = setsIn(typed);
      return typeof sets === "string" ? typed.trim() : inOrder([...new Set(sets.map(written))]).join(", ");
    },
    async judge({ typed = "" }) {
      const sets = setsIn(typed);
      if (typeof sets === "string") return malformed(sets);
      if (sets.length === 0) return malformed("Nothing is listed. If you mean the empty set, write {}.");
      const stranger = sets.flat().find((name) => !softs.has(name) && (mus || !theory.atoms.includes(name)));
      if (stranger) return malformed(`The theory has no ${softs.size > 0 ? "soft formula" : "atom"} “${stranger}”.`);
      for (const names of new Map(sets.map((names) => [written(names), names])).values()) {
        const fault = await faultOf(names);
        if (fault) return wrong(fault);
      }
      const listed = new Set(sets.map((names) => written(namesOf(modelOf(names)))));
      const missing = wanted.filter((names) => !listed.has(written(names)));
      if (missing.length === 0) return RIGHT;
      const size = Math.min(...missing.map(({ length }) => length));
      return wrong(`What you listed is right, but ${missingInWords(missing.length)} of size ${size}.`);
    },
  };
}
