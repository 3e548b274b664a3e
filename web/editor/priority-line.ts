// What the entries of the priority line name, and how the line is written when its members change.
import { type PriorityLine, roleEntries, type Theory } from "circlet";
import { pricingOf } from "../state/weights.ts";
import { isMemberRole } from "../ui/preferences.ts";
import type { Edit } from "../workspace/change.ts";
import type { Member } from "../workspace/members.ts";
import { memoised } from "../workspace/memoised.ts";
import { Offsets } from "../workspace/offsets.ts";
import { onOneLine, tokensOf } from "./tokens.ts";

export interface NamedMember {
  readonly member: Member;
  /** That of the atom, or the label. */
  readonly name: string;
  readonly level: number;
}

export interface PriorityEntry {
  /** With its values worked out. A pattern ends in its `*`. */
  readonly text: string;
  readonly written: string;
  readonly level: number;
}

export const namedMembers = memoised((theory: Theory): readonly NamedMember[] => {
  const atoms = theory.atoms.filter((_, atom) => isMemberRole(theory.roles[atom]));
  const pairs = [...atoms.map((name) => [name, name] as const), ...theory.labels];
  return pairs.map(([member, name]) => ({ member, name, level: pricingOf(theory).levelOf(member) }));
});

/** A bare `*` names nothing by itself: it takes what the others leave. */
export const covers = (text: string, name: string): boolean =>
  text.endsWith("*") ? text !== "*" && name.startsWith(text.slice(0, -1)) : text === name;

export const entriesOf = (theory: Theory, line: PriorityLine): PriorityEntry[] =>
  line.entries.map(({ text, span, level }) => ({ text, level, written: onOneLine(theory.textAt(span)) }));

/** Comments within the line go above it. Empty levels go, and so does a line that would rank nothing. */
function lineText(theory: Theory, line: PriorityLine, entries: readonly PriorityEntry[]): string {
  const comments = tokensOf(theory.textAt(line.span)).filter(({ kind }) => kind === "comment");
  const levels = Map.groupBy(
    entries.toSorted((a, b) => a.level - b.level),
    ({ level }) => level,
  );
  const lists = Array.from(levels.values(), (level) => level.map(({ written }) => written).join(" "));
  const ranks = entries.some(({ text }) => text !== "*");
  return [...comments.map(({ text }) => text), ...(ranks ? [`priority ${lists.join(" > ")}`] : [])].join("\n");
}

/** Takes out the names of atoms that are to be members no longer. Patterns stay, for when the atoms come back. */
export function withoutPriorities(theory: Theory, leaving: ReadonlySet<string>): Edit | undefined {
  const line = theory.priorityLine;
  if (!line) return undefined;
  const labels = new Set(theory.labels.values());
  const kept = entriesOf(theory, line).filter(({ text }) => !leaving.has(text) || labels.has(text));
  if (kept.length === line.entries.length) return undefined;
  const source = theory.texts[0] as string;
  const { start, end } = new Offsets(source).rangeOf(line.span);
  const text = lineText(theory, line, kept);
  return { start, end: text === "" && source[end] === "\n" ? end + 1 : end, text };
}

/**
 * The line that gives each of `wanted` its level. It has those of `entries` that still fit, and names the members
 * that these leave out.
 */
export function priorityLineFor(
  theory: Theory,
  line: PriorityLine,
  entries: readonly PriorityEntry[],
  wanted: readonly NamedMember[],
): string {
  const kept = entries.filter(({ text, level }) =>
    wanted.every((member) => member.level === level || !covers(text, member.name)),
  );
  const restLevel = entries.find(({ text }) => text === "*")?.level ?? (line.entries.at(-1)?.level ?? 0) + 1;
  const unnamed = wanted.filter(
    ({ name, level }) => level !== restLevel && !kept.some(({ text }) => covers(text, name)),
  );
  const atoms = wanted.map(({ name }) => name);
  const added = [...Map.groupBy(unnamed, ({ level }) => level)].flatMap(([level, members]) =>
    roleEntries(
      members.map(({ name }) => name),
      { atoms },
    ).map((text) => ({ text, written: text, level })),
  );
  const all = [...kept, ...added];
  const unchanged = JSON.stringify(all) === JSON.stringify(entriesOf(theory, line));
  return unchanged ? theory.textAt(line.span) : lineText(theory, line, all);
}
