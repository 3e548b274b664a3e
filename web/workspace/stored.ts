// Checks what comes from a link or from storage, and turns the older forms into a workspace's content.
import type { Anchor } from "./anchors.ts";
import type { Change } from "./change.ts";
import { type Files, mapFiles } from "./files.ts";
import { asLimits, type Limits } from "./limits.ts";
import { type Decision, type Marks, mapMarks } from "./marks.ts";
import type { Anchored, Numbered, Subject } from "./subjects.ts";
import type { Content } from "./workspace.ts";

type Fields = Readonly<Record<string, unknown>>;

const fieldsOf = (value: unknown): Fields => Object(value);
const listOf = (value: unknown): readonly unknown[] => (Array.isArray(value) ? value : []);
const isNatural = (value: unknown): value is number => Number.isInteger(value) && (value as number) >= 0;
const textOf = (value: unknown): string | undefined => (typeof value === "string" ? value : undefined);
const isStretch = (value: unknown): boolean => isNatural(fieldsOf(value).start) && isNatural(fieldsOf(value).end);

function isAnchor(value: unknown): value is Anchor {
  const { lines, within, rank } = fieldsOf(value);
  return "start" in fieldsOf(value)
    ? isStretch(value)
    : typeof lines === "string" && isStretch(within) && isNatural(rank);
}

function asSubject(value: unknown): Subject | undefined {
  if (typeof value === "string") return value;
  if (isNatural(value)) return { number: value };
  const { anchors, group, values, label, number, signature } = fieldsOf(value);
  if (isNatural(number)) return { number, ...(typeof signature === "string" && { signature }) } satisfies Numbered;
  if (!Array.isArray(anchors) || !anchors.every(isAnchor)) return undefined;
  const isGroup = isNatural(fieldsOf(group).number) && isNatural(fieldsOf(group).size);
  const ofGroup = isGroup ? (group as Anchored["group"]) : undefined;
  return { anchors, group: ofGroup, values: textOf(values), label: textOf(label) };
}

/** Formulas are kept or dropped, and clamps are forbidden or required. */
function isDecision(value: unknown): value is Decision<unknown> {
  const { choice, member } = fieldsOf(value);
  return (typeof member === "string" ? ["forbid", "require"] : ["keep", "drop"]).includes(choice as string);
}

function asMarks({ hard, decisions, guess, chosen, filter }: Fields): Marks<Subject> {
  const { members, asWitness } = fieldsOf(chosen);
  const isGuess = (entry: unknown): entry is [unknown, boolean] => typeof listOf(entry)[1] === "boolean";
  return mapMarks(
    {
      hard: listOf(hard),
      decisions: listOf(decisions).filter(isDecision),
      guess: listOf(guess).filter(isGuess),
      chosen: Array.isArray(members) ? { members, asWitness: asWitness === true } : undefined,
      filter,
    },
    asSubject,
  );
}

/** With the line ends that the engine and the editors give every text, so that all three agree on its offsets. */
function asFiles(value: unknown): Files | undefined {
  const files = listOf(value).map(fieldsOf);
  const valid = files.every(({ name, text }) => typeof name === "string" && typeof text === "string");
  if (!valid || files.length < 1 || files.length > 2) return undefined;
  return mapFiles(value as Files, ({ name, text }) => ({
    name,
    text: text.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n"),
  }));
}

function isChange(value: unknown): value is Change {
  const { before, after, edits } = fieldsOf(value);
  const isEdit = (edit: unknown) => isStretch(edit) && typeof fieldsOf(edit).text === "string";
  return typeof before === "string" && typeof after === "string" && Array.isArray(edits) && edits.every(isEdit);
}

export const contentOf = ({ name, namedAfter, files, marks, limits, backlog }: Content): Content => ({
  name,
  namedAfter,
  files,
  marks,
  limits,
  backlog,
});

/** The present form, which is that of Content. */
export function asContent(value: unknown): Content | undefined {
  const { name, namedAfter, files: given, marks, limits, backlog } = fieldsOf(value);
  const files = asFiles(given);
  const earlier = asFiles(fieldsOf(backlog).files);
  return (
    files && {
      name: textOf(name) ?? files[0].name,
      namedAfter: textOf(namedAfter),
      files,
      marks: asMarks(fieldsOf(marks)),
      limits: asLimits(limits),
      backlog: earlier && { files: earlier, changes: listOf(fieldsOf(backlog).changes).filter(isChange) },
    }
  );
}

/**
 * The form that names formulas by number, as links up to version 5 and saved work of version 1 do: `files`, `hard`,
 * and maybe `decisions` with signatures, a `guess`, and `unnumbered` for hard marks that are anchors.
 */
export function asNumberedContent(value: unknown, limits: Limits): Content | undefined {
  const { files: given, hard, unnumbered, decisions, ...others } = fieldsOf(value);
  const files = asFiles(given);
  if (!files || !Array.isArray(hard) || !hard.every(isNatural)) return undefined;
  const withSignature = ({ choice, member, signature }: Fields) => ({
    choice,
    member: isNatural(member) ? { number: member, signature } : member,
  });
  const marks = asMarks({
    ...others,
    hard: [...hard, ...listOf(unnumbered)],
    decisions: listOf(decisions).map(fieldsOf).map(withSignature),
  });
  return { name: files[0].name, files, marks, limits };
}
