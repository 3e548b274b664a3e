import type { Role, RoleLine, Span, Theory, Weight } from "circlet";
import { predicatesOf } from "../state/predicates.ts";
import { isMemberRole, weightOfAtom } from "../ui/preferences.ts";
import type { Edit } from "../workspace/change.ts";
import { Offsets } from "../workspace/offsets.ts";
import { holds } from "./places.ts";
import { withoutPriorities } from "./priority-line.ts";
import { compactly, type Speller, type Spelling } from "./role-spelling.ts";
import { onOneLine, tokensOf } from "./tokens.ts";

export interface Move {
  readonly role: Role;
  /** Without it, an atom keeps its weight for as long as it is minimised or maximised. */
  readonly weight?: Weight;
}

export const weightAfter = (theory: Theory, atom: number, { role, weight }: Move): Weight =>
  isMemberRole(role) ? (weight ?? weightOfAtom(theory, atom)) : "1";

/** An entry as it is written, with the atoms of all its instances. */
interface Entry {
  readonly span: Span;
  readonly text: string;
  readonly atoms: readonly number[];
}

/** A role line, and what becomes of its entries. */
interface Plan {
  readonly line: RoleLine;
  readonly entries: string[];
  /** Entries that go to the new role as they are, so that they go on following their variables and `let` names. */
  readonly carried: Entry[];
  readonly repeated: Spelling["repeated"][number][];
  /** The atoms that are left of the entries of a repeated line. They must not be repeated. */
  readonly leftOver: number[];
  changed: boolean;
}

const isRepeated = ({ span, keyword }: RoleLine): boolean =>
  span.line !== keyword.line || span.column !== keyword.column;

function writtenEntries(theory: Theory): Entry[][] {
  // The engine lists the atoms of a pattern only where it first occurs.
  const atomsByText = new Map<string, readonly number[]>();
  for (const { text, atoms } of theory.roleLines.flatMap(({ entries }) => entries))
    if (atoms.length > 0) atomsByText.set(text, atoms);
  return theory.roleLines.map(({ entries }) =>
    Array.from(Map.groupBy(entries, ({ span }) => `${span.line}:${span.column}`).values(), (instances) => {
      const { span } = instances[0] as RoleLine["entries"][number];
      const texts = [...new Set(instances.map(({ text }) => text))];
      return {
        span,
        text: onOneLine(theory.textAt(span)),
        atoms: texts.flatMap((text) => atomsByText.get(text) ?? []),
      };
    }),
  );
}

/** The atoms of each predicate that the move leaves with one role and no weight. One pattern can name them. */
function wholePredicates(theory: Theory, moved: ReadonlySet<number>, move: Move): Set<number> {
  const whole = [...predicatesOf(theory).values()].filter(
    ({ atoms }) =>
      atoms.length > 1 &&
      atoms.some((atom) => moved.has(atom)) &&
      atoms.every((atom) =>
        moved.has(atom)
          ? weightAfter(theory, atom, move) === "1"
          : theory.roles[atom] === move.role && weightOfAtom(theory, atom) === "1",
      ),
  );
  return new Set(whole.flatMap(({ atoms }) => atoms));
}

/** It goes after the last role line, or else before the first statement. */
function newRoleLine({ texts: [text = ""], roleLines, statement }: Theory, line: string): Edit {
  const last = roleLines.at(-1);
  const start = new Offsets(text).offsetOf(last ? last.span.endLine + 1 : statement(0).span.line, 1);
  const lead = start === text.length && !text.endsWith("\n") ? "\n" : "";
  return { start, end: start, text: `${lead}${line}\n` };
}

export const edited = (text: string, edit: Edit): string =>
  text.slice(0, edit.start) + edit.text + text.slice(edit.end);

export const withRoleLine = (theory: Theory, line: string): string =>
  edited(theory.texts[0] as string, newRoleLine(theory, line));

const lineOf = (head: string, entries: readonly string[]): string[] =>
  entries.length > 0 ? [`${head} ${entries.join(" ")}`] : [];

/** `head` is the keyword, with any weight. */
const linesOf = (head: string, { entries, repeated }: Spelling): string[] => [
  ...lineOf(head, entries),
  ...repeated.map(({ prefix, entry }) => `${prefix}${head} ${entry}`),
];

/** " [3]", or nothing. */
const bracketed = (weight: Weight): string => (weight === "1" ? "" : ` [${weight}]`);
const writtenWeight = (theory: Theory, { weight }: RoleLine): string =>
  weight ? ` ${onOneLine(theory.textAt(weight))}` : "";

type Spell = (atoms: readonly number[]) => Spelling;

/** A weight that has a variable differs from instance to instance, so it is written out for each. */
function leftOverLines(theory: Theory, { line, leftOver }: Plan, spell: Spell): string[] {
  const { weight } = line;
  const varies =
    weight && theory.names.some(({ kind, spans }) => kind === "variable" && spans.some((use) => holds(weight, use)));
  const groups = Map.groupBy(leftOver, (atom) =>
    varies ? bracketed(weightOfAtom(theory, atom)) : writtenWeight(theory, line),
  );
  return [...groups].flatMap(([written, atoms]) => linesOf(theory.textAt(line.keyword) + written, spell(atoms)));
}

/** Comments within the line go above it. One at its end stays with the first line that takes its place. */
function rewritten(theory: Theory, offsets: Offsets, plan: Plan, role: Role, spell: Spell): Edit {
  const text = theory.texts[0] as string;
  const { start, end } = offsets.rangeOf(plan.line.span);
  const weight = writtenWeight(theory, plan.line);
  const head = theory.textAt(plan.line.keyword) + weight;
  const keywordStart = offsets.rangeOf(plan.line.keyword).start;
  const prefix = text.slice(start, keywordStart);
  const lines = [
    ...lineOf(prefix + head, plan.entries),
    ...leftOverLines(theory, plan, spell),
    ...linesOf(head, { entries: [], repeated: plan.repeated }),
    ...lineOf(
      prefix + role + (isMemberRole(role) ? weight : ""),
      plan.carried.map((entry) => entry.text),
    ),
  ];
  const keepsPrefix = plan.entries.length + plan.carried.length > 0;
  const comments = tokensOf(text.slice(keepsPrefix ? keywordStart : start, end)).filter(
    ({ kind }) => kind === "comment",
  );
  const lineEnd = text.includes("\n", end) ? text.indexOf("\n", end) : text.length;
  const first = ((lines[0] ?? "") + text.slice(end, lineEnd)).trim();
  const all = [...comments.map((comment) => comment.text), ...(first ? [first] : []), ...lines.slice(1)];
  return { start, end: all.length > 0 ? lineEnd : Math.min(lineEnd + 1, text.length), text: all.join("\n") };
}

function addTo(plan: Plan, { entries, repeated }: Spelling): void {
  for (const entry of entries) plan.entries.push(entry);
  plan.repeated.push(...repeated);
  plan.changed = true;
}

/** The theory's text, with its role lines changed so that these atoms have this role. The others keep their weights. */
export function withRole(theory: Theory, atoms: readonly number[], move: Move, speller: Speller = compactly): string {
  const { role } = move;
  const text = theory.texts[0] as string;
  const moved = new Set(
    atoms.filter(
      (atom) => theory.roles[atom] !== role || weightOfAtom(theory, atom) !== weightAfter(theory, atom, move),
    ),
  );
  if (moved.size === 0) return text;
  const whole = wholePredicates(theory, moved, move);
  const added = new Set([...moved, ...whole]);
  const spell: Spell = (indexes) =>
    speller(
      indexes.toSorted((a, b) => a - b).map((atom) => theory.atoms[atom] as string),
      theory,
    );
  const usesNames = ({ span }: Entry) => theory.names.some(({ spans }) => spans.some((use) => holds(span, use)));

  const plans = writtenEntries(theory).map((entries, index): Plan => {
    const line = theory.roleLines[index] as RoleLine;
    const plan: Plan = { line, entries: [], carried: [], repeated: [], leftOver: [], changed: false };
    for (const entry of entries) {
      const absorbed = entry.atoms.length > 0 && entry.atoms.every((atom) => whole.has(atom));
      const left = entry.atoms.filter((atom) => !moved.has(atom));
      // A bare * gives way to any other line by itself.
      if (entry.text === "*" || (!absorbed && left.length === entry.atoms.length)) {
        plan.entries.push(entry.text);
        continue;
      }
      plan.changed = true;
      if (absorbed) continue;
      if (left.length === 0) {
        if (usesNames(entry) && move.weight === undefined) plan.carried.push(entry);
      } else if (isRepeated(line)) {
        for (const atom of left) plan.leftOver.push(atom);
      } else addTo(plan, spell(left));
    }
    return plan;
  });
  for (const entry of plans.flatMap(({ carried }) => carried))
    for (const atom of entry.atoms) if (!whole.has(atom)) added.delete(atom);

  const newLines: string[] = [];
  for (const [weight, group] of Map.groupBy(added, (atom) => bracketed(weightAfter(theory, atom, move)))) {
    const home = plans.findLast(
      ({ line }) => line.role === role && !isRepeated(line) && writtenWeight(theory, line) === weight,
    );
    if (home) addTo(home, spell(group));
    else newLines.push(...linesOf(role + weight, spell(group)));
  }
  const offsets = new Offsets(text);
  const leaving = new Set(isMemberRole(role) ? [] : Array.from(moved, (atom) => theory.atoms[atom] as string));
  const edits = [
    newLines.length > 0 ? newRoleLine(theory, newLines.join("\n")) : undefined,
    withoutPriorities(theory, leaving),
    ...plans.map((plan) => (plan.changed ? rewritten(theory, offsets, plan, role, spell) : undefined)),
  ].filter((edit) => edit !== undefined);
  // The edits run from the end of the text to its start, so none moves another.
  return edits.sort((a, b) => b.start - a.start || b.end - a.end).reduce(edited, text);
}
