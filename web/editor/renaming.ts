// Renames in the text, and has the engine confirm that nothing but the name has changed.
import { type Name, type PriorityLine, predicateOf, type Role, type Span, type Theory } from "circlet";
import { circlet } from "../state/engine.ts";
import { hasArguments } from "../state/predicates.ts";
import { readLightly } from "../state/reading.ts";
import { pricingOf } from "../state/weights.ts";
import { weightOfAtom } from "../ui/preferences.ts";
import type { Stretch } from "../workspace/anchors.ts";
import type { Edit } from "../workspace/change.ts";
import { Offsets } from "../workspace/offsets.ts";
import { Refusal, readWithRole } from "./checked-role-edit.ts";
import { nameAt, occurrenceAt, occurrencesOf, type Place } from "./places.ts";
import { covers, entriesOf, namedMembers, type PriorityEntry, priorityLineFor } from "./priority-line.ts";
import { edited } from "./role-edit.ts";
import { tokensOf } from "./tokens.ts";

export interface Renamable {
  readonly span: Span;
  readonly name: string;
  /** Gives the new text, or rejects with a Refusal. */
  rename(newName: string): Promise<string>;
}

const withEdits = ({ texts: [text = ""] }: Theory, edits: readonly Edit[]): string =>
  edits.toSorted((a, b) => b.start - a.start).reduce(edited, text);

const replaced = (theory: Theory, stretches: readonly Stretch[], text: string): string =>
  withEdits(
    theory,
    stretches.map((stretch) => ({ ...stretch, text })),
  );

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

interface Renaming {
  /** Each gets `name`. */
  readonly stretches: readonly Stretch[];
  readonly name: string;
  ofAtom(atom: string): string;
  ofEntry(entry: PriorityEntry): PriorityEntry;
}

const OTHER_ATOMS = "With that name, the theory would have other atoms.";

/** A new name may fall under another pattern, or under none. Each atom keeps its role and weight all the same. */
async function withRolesKept(before: Theory, text: string, { ofAtom }: Renaming): Promise<Theory> {
  const standing = (theory: Theory, atom: number) => `${theory.roles[atom]} ${weightOfAtom(theory, atom)}`;
  const wanted = new Map(before.atoms.map((name, atom) => [ofAtom(name), standing(before, atom)]));
  const first = withoutErrors(await circlet.read(text));
  if (first.atoms.length !== wanted.size || !first.atoms.every((name) => wanted.has(name)))
    throw new Refusal(OTHER_ATOMS);
  const strayed = first.atoms.filter((name, atom) => standing(first, atom) !== wanted.get(name));
  let after = first;
  for (const [key, names] of Map.groupBy(strayed, (name) => wanted.get(name) as string)) {
    const [role, weight] = key.split(" ") as [Role, string];
    const next = await readWithRole(after, new Set(names), { role, weight });
    if (next instanceof Refusal) throw new Refusal(OTHER_ATOMS);
    after = next;
  }
  return after;
}

async function renameAtoms(before: Theory, renaming: Renaming): Promise<string> {
  const { stretches, name, ofAtom, ofEntry } = renaming;
  const line = before.priorityLine;
  if (!line) return (await withRolesKept(before, replaced(before, stretches, name), renaming)).texts[0] as string;

  // Until the roles are right, the priority line could name what is no member. A line that fits any stands in for it.
  const [place] = stretchesOf(before, [line.span]) as [Stretch];
  const outside = stretches.filter(({ start }) => start < place.start || start >= place.end);
  const edits = [...outside.map((stretch) => ({ ...stretch, text: name })), { ...place, text: "priority *" }];
  const draft = await withRolesKept(before, withEdits(before, edits), renaming);

  const members = namedMembers(before);
  const wanted = members.map((old) => (typeof old.member === "string" ? { ...old, name: ofAtom(old.name) } : old));
  const renamed = members.filter((old, at) => old.name !== wanted[at]?.name);
  const entries = entriesOf(before, line).map((entry) =>
    renamed.some((old) => covers(entry.text, old.name)) ? ofEntry(entry) : entry,
  );
  const [standIn] = stretchesOf(draft, [(draft.priorityLine as PriorityLine).span]) as [Stretch];
  const text = withEdits(draft, [{ ...standIn, text: priorityLineFor(before, line, entries, wanted) }]);
  const pricing = pricingOf(withoutErrors(await circlet.read(text)));
  if (wanted.some(({ member, name, level }) => pricing.levelOf(typeof member === "string" ? name : member) !== level))
    throw new Refusal("With that name, the priorities would change.");
  return text;
}

async function renameAtom(reading: Theory, atom: number, written: string): Promise<string> {
  const name = await checkedAtom(written, "an atom");
  const old = reading.atoms[atom];
  if (name !== old && reading.atoms.includes(name)) throw new Refusal(`There already is an atom ${name}.`);
  const spans = [...occurrencesOf(reading)].filter((found) => found.atom === atom).map(({ span }) => span);
  return renameAtoms(reading, {
    stretches: stretchesOf(reading, spans),
    name,
    ofAtom: (other) => (other === old ? name : other),
    ofEntry: (entry) => (entry.text === old ? { ...entry, text: name, written: name } : entry),
  });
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
  const swapped = (text: string) => name + text.slice(old.length);
  return renameAtoms(reading, {
    stretches: predicateStretches(reading, old),
    name,
    ofAtom: (atom) => (belongsTo(old, atom) ? swapped(atom) : atom),
    ofEntry: (entry) =>
      belongsTo(old, entry.text) || entry.text === `${old}*`
        ? { ...entry, text: swapped(entry.text), written: swapped(entry.written) }
        : entry,
  });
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
