// What the engine reads on each line, to tell what kind of thing a student has written.
import type { Span, Theory } from "circlet";
import type { LineKind } from "./format.ts";

export interface Written {
  readonly kind: LineKind;
  readonly span: Span;
}

/** Each statement once, however often a `forall` repeats it. */
export function writtenIn(theory: Theory): Written[] {
  const statements = Array.from({ length: theory.statementCount }, (_, index) => theory.statement(index));
  const all: Written[] = [
    ...statements.map(({ kind, span }) => ({
      kind: kind === "hard" || kind === "observation" ? ("formula" as const) : kind,
      span,
    })),
    ...theory.roleLines.map(({ role, span }) => ({ kind: role, span })),
    ...(theory.priorityLine ? [{ kind: "priority" as const, span: theory.priorityLine.span }] : []),
  ];
  return [...new Map(all.map((written) => [`${written.span.line}:${written.span.column}`, written])).values()];
}

export const linesOf = ({ texts: [text = ""] }: Theory): string[] => text.replace(/\n$/, "").split("\n");

/** With its text, since on a phone the theory may be out of sight. */
export const lineInWords = (theory: Theory, line: number): string =>
  `Line ${line}, “${linesOf(theory)[line - 1]?.trim() ?? ""}”,`;

export function linesWithoutComments(theory: Theory): string[] {
  const lines = linesOf(theory);
  for (const { line, column } of theory.comments())
    lines[line - 1] = lines[line - 1]?.slice(0, column - 1).trimEnd() ?? "";
  return lines;
}

/** The names, numbers and signs of the statements that reach into these lines. */
export const wordsOn = (theory: Theory, lines: readonly number[]): string[] =>
  theory.writtenStatements().flatMap(({ span, words }) => (lines.some((line) => covers(span, line)) ? words : []));

export const kindInWords = (kind: LineKind): string =>
  kind === "formula" ? "a plain formula" : kind === "soft" ? "a soft formula" : `a ${kind} line`;

const covers = ({ line, endLine }: Span, number: number) => line <= number && number <= endLine;

/** An added line that begins or ends with an operator changes the statement next to it. */
export function joinedLine(theory: Theory, added: readonly number[], given: readonly number[]): string | undefined {
  const shared = writtenIn(theory).filter(({ span }) => given.some((line) => covers(span, line)));
  const line = added.find((number) => shared.some(({ span }) => covers(span, number)));
  return line === undefined
    ? undefined
    : `${lineInWords(theory, line)} is read as a part of the line next to it, and so changes that. Write one that stands alone.`;
}

export function unwantedKind(
  theory: Theory,
  own: readonly number[],
  wanted: readonly LineKind[] | undefined,
): string | undefined {
  const unwanted = writtenIn(theory).find(({ kind, span }) => own.includes(span.line) && !wanted?.includes(kind));
  if (!wanted || !unwanted) return undefined;
  const instead = wanted.length === 1 ? kindInWords(wanted[0] as LineKind) : `only these: ${wanted.join(", ")}`;
  return `${lineInWords(theory, unwanted.span.line)} is ${kindInWords(unwanted.kind)}, and this task asks for ${instead}.`;
}

/** The lines that are not empty, with one spacing, so that two people's answers can be seen to be the same. */
export const squeezedLines = (text: string): string[] =>
  text
    .split("\n")
    .map((line) =>
      line
        .replace(/\s*(<->|<=>|->|=>|<-|&&?|\|\|?|[∧∨→←↔])\s*/g, " $1 ")
        .replace(/([~¬(])\s+|\s+(?=\))/g, "$1")
        .replace(/\s+/g, " ")
        .trim(),
    )
    .filter(Boolean);
