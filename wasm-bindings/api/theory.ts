import type { Details } from "./host/protocol.ts";
import { lineStarts } from "./text.ts";
import type { Instance, Name, PriorityLine, RoleLine, Span, Summary } from "./types/problem.ts";

export interface Statement {
  readonly kind: "hard" | "soft" | "query";
  /** A soft statement's number. The clauses of one GCNF group share it. */
  readonly number: number;
  readonly span: Span;
}

export interface Occurrence {
  /** An index of `atoms`. If the mention has variables, that of its first instance. */
  readonly atom: number;
  /** Set if the mention has variables or arithmetic: how often it is expanded. */
  readonly instances?: number;
  readonly span: Span;
}

/** A problem as it was read, with all that an editor needs. If it has errors, it holds what could be read. */
export interface Theory extends Summary {
  readonly hasErrors: boolean;
  /** The text of each file: decompressed, decoded, and with `\n` for each line end. */
  readonly texts: readonly string[];
  readonly roleLines: readonly RoleLine[];
  readonly priorityLine: PriorityLine | null;
  readonly names: readonly Name[];
  /** The names that can be arguments, in their written order: the members of sets, and then other individuals. */
  readonly valueOrder: readonly string[];
  /** Formulas, clauses and queries, in the order of the file. A `forall` in front makes one for each instance. */
  readonly statementCount: number;
  statement(index: number): Statement;
  /** Undefined for a statement without quantifiers. A long text is cut short. */
  instance(index: number): Instance | undefined;
  /** The statement or its instance on one line. A clause is given with the names from `c 7 name` comments. */
  statementText(index: number): string;
  /** The mentions of atoms in the theory language, in the order of the file. */
  readonly occurrenceCount: number;
  occurrence(index: number): Occurrence;
  textAt(span: Span): string;
}

const KINDS = ["hard", "soft", "query"] as const;
const STATEMENT_WORDS = 6;
const OCCURRENCE_WORDS = 6;

function spanAt(words: Int32Array, at: number): Span {
  const word = (offset: number) => words[at + offset] as number;
  return { line: word(0), column: word(1), endLine: word(2), endColumn: word(3) };
}

export const statementCountIn = (words: Int32Array): number => words.length / STATEMENT_WORDS;

/** Undefined unless the statement is soft. */
export const softNumberIn = (words: Int32Array, index: number): number | undefined =>
  KINDS[words[index * STATEMENT_WORDS] as number] === "soft" ? words[index * STATEMENT_WORDS + 1] : undefined;

export function theoryOf(summary: Summary, details: Details): Theory {
  const { texts, roleLines, priorityLine, statements, occurrences, clauseTexts, names, valueOrder, instances } =
    details;
  const text = texts[0] ?? "";
  const lineStart = lineStarts(text);
  const clauseStart = lineStarts(clauseTexts);
  const textAt = (span: Span) =>
    text.slice(lineStart(span.line) + span.column - 1, lineStart(span.endLine) + span.endColumn - 1);
  const statement = (index: number): Statement => ({
    kind: KINDS[statements[index * STATEMENT_WORDS] as 0 | 1 | 2],
    number: statements[index * STATEMENT_WORDS + 1] as number,
    span: spanAt(statements, index * STATEMENT_WORDS + 2),
  });
  const instanceStart = lineStarts(instances);
  const instance = (index: number): Instance | undefined => {
    const [binding = "", ground] = instances.slice(instanceStart(index + 1), instanceStart(index + 2) - 1).split("\t");
    return ground === undefined ? undefined : { binding, text: ground };
  };
  const statementText = (index: number): string => {
    if (clauseTexts) return clauseTexts.slice(clauseStart(index + 1), clauseStart(index + 2) - 1);
    const expanded = instance(index);
    return expanded?.binding ? expanded.text : textAt(statement(index).span).replace(/\s+/g, " ");
  };
  return {
    ...summary,
    names,
    valueOrder,
    instance,
    hasErrors: summary.diagnostics.some(({ severity }) => severity === "error"),
    texts,
    roleLines,
    priorityLine,
    statementCount: statementCountIn(statements),
    statement,
    statementText,
    occurrenceCount: occurrences.length / OCCURRENCE_WORDS,
    occurrence(index) {
      const count = occurrences[index * OCCURRENCE_WORDS + 1];
      const span = spanAt(occurrences, index * OCCURRENCE_WORDS + 2);
      return { atom: occurrences[index * OCCURRENCE_WORDS] as number, span, ...(count && { instances: count }) };
    },
    textAt,
  };
}
