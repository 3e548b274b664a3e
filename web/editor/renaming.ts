// Renames in the text, and has the engine confirm that nothing but the name has changed.
import { type Name, predicateOf, type Role, type Span, type Theory } from "circlet";
import { circlet } from "../state/engine.ts";
import { hasArguments } from "../state/predicates.ts";
import { readLightly } from "../state/reading.ts";
import type { Stretch } from "../state/work.ts";
import { readWithRole } from "./checked-role-edit.ts";
import { Offsets } from "./offsets.ts";
import { nameAt, occurrenceAt, occurrencesOf, type Place } from "./places.ts";
import { edited } from "./role-edit.ts";
import { tokensOf } from "./tokens.ts";

/** Why something cannot be renamed, in words for the user. */
export class Refusal extends Error {}

export interface Renamable {
  readonly span: Span;
  readonly name: string;
  /** Gives the new text, or rejects with a Refusal. */
  rename(newName: string): Promise<string>;
}

const replaced = ({ texts: [text = ""] }: Theory, stretches: readonly Stretch[], name: string): string =>
  stretches.toSorted((a, b) => b.start - a.start).reduce((so, stretch) => edited(so, { ...stretch, text: name }), text);

function stretchesOf({ texts: [text = ""] }: Theory, spans: readonly Span[]): Stretch[] {
  const offsets = new Offsets(text);
  return [...new Map(spans.map((span) => offsets.rangeOf(span)).map((range) => [range.start, range])).values()];
}

async function checkedAtom(written: string, noun: "an atom" | "a name"): Promise<string> {
  const probe = await readLightly(written);
  const name = probe.atoms[0];
  if (probe.hasErrors || name !== written.replace(/\s/g, "") || (noun === "a name" && hasArguments(name)))
    throw new Refusal(`"${written}" is not ${noun}.`);
  return name;
}

function withoutErrors(after: Theory): Theory {
  const error = after.diagnostics.find(({ severity }) => severity === "error");
  if (error) throw new Refusal(`Renaming would cause an error: ${error.message}`);
  return after;
}

async function renameName(reading: Theory, { spans }: Name, written: string): Promise<string> {
  const newName = await checkedAtom(written, "a name");
  const text = replaced(reading, stretchesOf(reading, spans), newName);
  const after = withoutErrors(await readLightly(text));
  // A capture moves a use from one name to another. That shows even where there is no instance to differ.
  const uses = ({ names }: Theory) => names.map((name) => name.spans.length).join();
  const same =
    uses(after) === uses(reading) &&
    (after.unexpanded || (await circlet.ground(text)) === (await circlet.ground(reading.texts[0] as string)));
  if (!same) throw new Refusal(`${newName} already means something here, so the theory would change.`);
  return text;
}

/** A new name may fall under another pattern, or under none. Each atom keeps its role all the same. */
async function withRolesKept(before: Theory, text: string, renamed: (atom: string) => string): Promise<string> {
  const wanted = new Map(before.atoms.map((name, atom) => [renamed(name), before.roles[atom] as Role]));
  let after: Theory | undefined = withoutErrors(await circlet.read(text));
  const { atoms, roles } = after;
  const sameAtoms = atoms.length === wanted.size && atoms.every((name) => wanted.has(name));
  const strayed = atoms.filter((name, atom) => roles[atom] !== wanted.get(name));
  for (const [role, names] of sameAtoms ? Map.groupBy(strayed, (name) => wanted.get(name) as Role) : [])
    after &&= await readWithRole(after, new Set(names), role);
  if (!after || !sameAtoms) throw new Refusal("With that name, the theory would have other atoms.");
  return after.texts[0] as string;
}

async function renameAtom(reading: Theory, atom: number, written: string): Promise<string> {
  const name = await checkedAtom(written, "an atom");
  const old = reading.atoms[atom];
  if (name !== old && reading.atoms.includes(name)) throw new Refusal(`There already is an atom ${name}.`);
  const spans = [...occurrencesOf(reading)].filter((found) => found.atom === atom).map(({ span }) => span);
  const text = replaced(reading, stretchesOf(reading, spans), name);
  return withRolesKept(reading, text, (other) => (other === old ? name : other));
}

const belongsTo = (predicate: string, atom: string | undefined): boolean => atom?.startsWith(`${predicate}(`) === true;

/** By the tokens, since a mention without instances is no occurrence. A label is no mention. */
function predicateStretches(reading: Theory, predicate: string): Stretch[] {
  const offsets = new Offsets(reading.texts[0] as string);
  const atomStarts = new Set(Array.from(occurrencesOf(reading), ({ span }) => offsets.rangeOf(span).start));
  const mentions = tokensOf(reading.texts[0] as string).filter(({ kind, text, start }, at, tokens) => {
    if (text !== predicate || tokens[at + 1]?.text !== "(") return false;
    return atomStarts.has(start) || (kind === "name" && tokens[at - 1]?.text !== "soft");
  });
  const patterns = reading.roleLines
    .flatMap(({ entries }) => entries)
    .filter(({ text, atoms }) => /^[^(]+\*$/.test(text) && atoms.length > 0)
    .filter(({ atoms }) => atoms.every((atom) => belongsTo(predicate, reading.atoms[atom])));
  return [
    ...mentions.map(({ start }) => ({ start, end: start + predicate.length })),
    ...stretchesOf(
      reading,
      patterns.map(({ span }) => span),
    ).map(({ start, end }) => ({ start, end: end - 1 })),
  ];
}

async function renamePredicate(reading: Theory, old: string, written: string): Promise<string> {
  const name = await checkedAtom(written, "a name");
  if (name !== old && reading.atoms.some((atom) => belongsTo(name, atom)))
    throw new Refusal(`There already is a predicate ${name}.`);
  const text = replaced(reading, predicateStretches(reading, old), name);
  return withRolesKept(reading, text, (atom) => (belongsTo(old, atom) ? name + atom.slice(old.length) : atom));
}

/** What is at this place, or a Refusal. */
export function renamableAt(reading: Theory, place: Place): Renamable | Refusal {
  if (reading.hasErrors) return new Refusal("Renaming needs a text without errors.");
  const named = nameAt(reading, place);
  if (named) return { span: named.span, name: named.name.name, rename: (to) => renameName(reading, named.name, to) };
  if (reading.unexpanded) return new Refusal("The atoms of so large a theory are known only after Run.");
  const found = occurrenceAt(reading, place);
  if (!found) return new Refusal("Only an atom, a variable or what a let line names can be renamed.");
  const { atom, span } = found;
  const name = reading.atoms[atom] as string;
  const predicate = predicateOf(name);
  const hasVariables =
    hasArguments(name) &&
    [...occurrencesOf(reading)].some((other) => other.instances && belongsTo(predicate, reading.atoms[other.atom]));
  if (!hasVariables) return { span, name, rename: (to) => renameAtom(reading, atom, to) };
  return { span, name: predicate, rename: (to) => renamePredicate(reading, predicate, to) };
}
