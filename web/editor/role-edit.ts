import type { Role, RoleLine, Span, Theory } from "circlet";
import { predicatesOf } from "../state/predicates.ts";
import type { Edit } from "./hard/change.ts";
import { Offsets } from "./offsets.ts";
import { holds } from "./places.ts";
import { compactly, type Speller, type Spelling } from "./role-spelling.ts";
import { onOneLine, tokensOf } from "./tokens.ts";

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
  /** What is left of the entries of a repeated line. It must not be repeated. */
  readonly leftOver: string[];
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

/** The atoms of each predicate that the move leaves with one role. One pattern can name them. */
function wholePredicates(theory: Theory, moved: ReadonlySet<number>, role: Role): Set<number> {
  const whole = [...predicatesOf(theory).values()].filter(
    ({ atoms }) =>
      atoms.length > 1 &&
      atoms.some((atom) => moved.has(atom)) &&
      atoms.every((atom) => moved.has(atom) || theory.roles[atom] === role),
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

const linesOf = (keyword: string, { entries, repeated }: Spelling): string[] => [
  ...lineOf(keyword, entries),
  ...repeated.map(({ prefix, entry }) => `${prefix}${keyword} ${entry}`),
];

/** Comments within the line go above it. One at its end stays with the first line that takes its place. */
function rewritten(theory: Theory, offsets: Offsets, plan: Plan, role: Role): Edit {
  const text = theory.texts[0] as string;
  const { start, end } = offsets.rangeOf(plan.line.span);
  const keyword = theory.textAt(plan.line.keyword);
  const keywordStart = offsets.rangeOf(plan.line.keyword).start;
  const prefix = text.slice(start, keywordStart);
  const lines = [
    ...lineOf(prefix + keyword, plan.entries),
    ...linesOf(keyword, { entries: plan.leftOver, repeated: plan.repeated }),
    ...lineOf(
      prefix + role,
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

/** The theory's text, with its role lines changed so that these atoms have this role. All else stays as it is. */
export function withRole(theory: Theory, atoms: readonly number[], role: Role, speller: Speller = compactly): string {
  const text = theory.texts[0] as string;
  const moved = new Set(atoms.filter((atom) => theory.roles[atom] !== role));
  if (moved.size === 0) return text;
  const whole = wholePredicates(theory, moved, role);
  const added = new Set([...moved, ...whole]);
  const spell = (indexes: readonly number[]) =>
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
      if (left.length > 0) {
        const rest = spell(left);
        for (const kept of rest.entries) (isRepeated(line) ? plan.leftOver : plan.entries).push(kept);
        plan.repeated.push(...rest.repeated);
      } else if (usesNames(entry)) plan.carried.push(entry);
    }
    return plan;
  });
  for (const entry of plans.flatMap(({ carried }) => carried))
    for (const atom of entry.atoms) if (!whole.has(atom)) added.delete(atom);

  const additions = spell([...added]);
  const home = plans.findLast(({ line }) => line.role === role && !isRepeated(line));
  const edits: Edit[] = [];
  if (home && added.size > 0) {
    for (const entry of additions.entries) home.entries.push(entry);
    home.repeated.push(...additions.repeated);
    home.changed = true;
  } else if (added.size > 0) edits.push(newRoleLine(theory, linesOf(role, additions).join("\n")));
  const offsets = new Offsets(text);
  for (const plan of plans.toReversed()) if (plan.changed) edits.push(rewritten(theory, offsets, plan, role));
  // The edits run from the end of the text to its start, so none moves another.
  return edits.reduce(edited, text);
}
