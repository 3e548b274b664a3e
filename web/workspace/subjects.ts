// What a mark is about. Edits renumber soft formulas, so a mark holds on to a formula's place in the text.
import { type Anchor, moveAnchor, textOfAnchor } from "./anchors.ts";
import type { Change } from "./change.ts";

/** A soft formula, a clause or a GCNF group. */
export interface Anchored {
  readonly anchors: readonly Anchor[];
  /** The group's number and its count of clauses, when the text was last read. */
  readonly group?: { readonly number: number; readonly size: number } | undefined;
  /** For one instance of a repeated line: the values of its variables, which outlast their names. */
  readonly values?: string | undefined;
  /** Set if no other formula had it. It finds the formula again once that has been typed anew. */
  readonly label?: string | undefined;
}

/** A soft formula as links and older saved work name it, until a reading gives it anchors. */
export interface Numbered {
  readonly number: number;
  /** If it has one, the number is only where to begin the search for it. */
  readonly signature?: string;
}

/** An atom or a clamp goes by its name. */
export type Subject = string | Anchored | Numbered;

export const isAnchored = (subject: Subject): subject is Anchored =>
  typeof subject !== "string" && "anchors" in subject;

/** Such a number means something only in the text that it came with. */
export const isBareNumber = (subject: Subject): subject is Numbered =>
  typeof subject !== "string" && "number" in subject && subject.signature === undefined;

export const moveSubject = (subject: Subject, change: Change): Subject =>
  isAnchored(subject) ? { ...subject, anchors: subject.anchors.map((anchor) => moveAnchor(anchor, change)) } : subject;

const LONGEST_WORDS = 200;

/** How to speak of it while the text does not have it. */
export function subjectInWords(subject: Subject, text: string): string {
  if (typeof subject === "string") return subject;
  if (!isAnchored(subject)) return subject.signature ?? String(subject.number);
  const { label, group, values, anchors } = subject;
  if (label || group) return label ?? `{${group?.number}}`;
  const written = anchors[0] ? textOfAnchor(anchors[0], text).slice(0, LONGEST_WORDS) : "";
  return `${written.replace(/\s+/g, " ").trim()}${values ? `, for ${values}` : ""}`;
}
