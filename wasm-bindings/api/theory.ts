import type { Details } from "./host/protocol.ts";
import { lineStarts } from "./text.ts";
import type { RoleLine, Span, Summary } from "./types/problem.ts";

export interface Statement {
  readonly kind: "hard" | "soft" | "query";
  /** A soft statement's number. The clauses of one GCNF group share it. */
  readonly number: number;
  readonly span: Span;
}

export interface Occurrence {
  /** An index of `atoms`. */
  readonly atom: number;
  readonly span: Span;
}

/** A problem as it was read, with all that an editor needs. If it has errors, it holds what could be read. */
export interface Theory extends Summary {
  readonly hasErrors: boolean;
  /** The text of each file: decompressed, decoded, and with `\n` for each line end. */
  readonly texts: readonly string[];
  readonly roleLines: readonly RoleLine[];
  /** Formulas, clauses and queries, in the order of the file. */
  readonly statementCount: number;
  statement(index: number): Statement;
  /** The statement on one line. A clause is given with the names from `c 7 name` comments. */
  statementText(index: number): string;
  /** The mentions of atoms in the theory language, in the order of the file. */
  readonly occurrenceCount: number;
  occurrence(index: number): Occurrence;
  textAt(span: Span): string;
}

const KINDS = ["hard", "soft", "query"] as const;
const STATEMENT_WORDS = 6;
const OCCURRENCE_WORDS = 5;

function spanAt(words: Int32Array, at: number): Span {
  const word = (offset: number) => words[at + offset] as number;
  return { line: word(0), column: word(1), endLine: word(2), endColumn: word(3) };
}

export function theoryOf(summary: Summary, details: Details): Theory {
  const { texts, roleLines, statements, occurrences, clauseTexts } = details;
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
  return {
    ...summary,
    hasErrors: summary.diagnostics.some(({ severity }) => severity === "error"),
    texts,
    roleLines,
    statementCount: statements.length / STATEMENT_WORDS,
    statement,
    statementText: (index) =>
      clauseTexts
        ? clauseTexts.slice(clauseStart(index + 1), clauseStart(index + 2) - 1)
        : textAt(statement(index).span).replace(/\s+/g, " "),
    occurrenceCount: occurrences.length / OCCURRENCE_WORDS,
    occurrence: (index) => ({
      atom: occurrences[index * OCCURRENCE_WORDS] as number,
      span: spanAt(occurrences, index * OCCURRENCE_WORDS + 1),
    }),
    textAt,
  };
}
