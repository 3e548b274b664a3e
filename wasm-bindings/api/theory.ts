import type { Details } from "./host/protocol.ts";
import { lineStarts } from "./text.ts";
import type { Instance, Name, PriorityLine, RoleLine, Span, Summary } from "./types/problem.ts";

export interface Statement {
  readonly kind: (typeof KINDS)[number];
  /** A soft statement's number. The clauses of one GCNF group share it. */
  readonly number: number;
  readonly span: Span;
}

export interface Occurrence {
  /** An index of `atoms`. If the mention has variables, that of its first instance. */
  readonly atom: number;
  /** Set if the mention has variables or arithmetic: how often it is expanded. */
  readonly instances?: number;
  /** Set with `instances`: the indexes of their atoms, each once, and `atom` first. */
  readonly atoms?: Int32Array;
  readonly span: Span;
}

interface WrittenStatement {
  readonly kind: (typeof WRITTEN_KINDS)[number];
  readonly span: Span;
  /** Its names, numbers and signs, such as `->`, without comments, spaces and a closing `.` or `;`. */
  readonly words: readonly string[];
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
  /** The same without a keyword, a weight, a label and comments. */
  formulaText(index: number): string;
  /** The indexes of the atoms that a hard statement states outright, alone or in a conjunction. */
  readonly facts: Int32Array;
  /** The mentions of atoms in the theory language, in the order of the file. */
  readonly occurrenceCount: number;
  occurrence(index: number): Occurrence;
  textAt(span: Span): string;
  /** The same on one line. In the theory language, also without comments. */
  plainTextAt(span: Span): string;
  /** The statements of the theory language that could be read, role lines too. A repeated one is there once. */
  writtenStatements(): WrittenStatement[];
  /** Those of the theory language, in order. */
  comments(): Span[];
}

const KINDS = ["hard", "soft", "query", "observation"] as const;
const STATEMENT_WORDS = 6;
const OCCURRENCE_WORDS = 8;
const WRITTEN_KINDS = ["hard", "soft", "query", "role", "priority", "let", "observation"] as const;
const WRITTEN_WORDS = 5;
const SPAN_WORDS = 4;

function spanAt(words: Int32Array, at: number): Span {
  const word = (offset: number) => words[at + offset] as number;
  return { line: word(0), column: word(1), endLine: word(2), endColumn: word(3) };
}

/** The pieces of a span between its comments. Each of those runs to the end of its line. */
function withoutComments(span: Span, comments: Int32Array): Span[] {
  const count = comments.length / SPAN_WORDS;
  const commentAt = (index: number) => spanAt(comments, index * SPAN_WORDS);
  let first = 0;
  for (let high = count; first < high; ) {
    const middle = (first + high) >> 1;
    if (commentAt(middle).line < span.line) first = middle + 1;
    else high = middle;
  }
  const pieces: Span[] = [];
  let rest = span;
  for (let index = first; index < count; index++) {
    const { line, column, endColumn } = commentAt(index);
    if (line > span.endLine || (line === span.endLine && column >= span.endColumn)) break;
    pieces.push({ ...rest, endLine: line, endColumn: column });
    rest = { ...rest, line, column: endColumn };
  }
  return [...pieces, rest];
}

export const statementCountIn = (words: Int32Array): number => words.length / STATEMENT_WORDS;

/** Undefined unless the statement is soft. */
export const softNumberIn = (words: Int32Array, index: number): number | undefined =>
  KINDS[words[index * STATEMENT_WORDS] as number] === "soft" ? words[index * STATEMENT_WORDS + 1] : undefined;

export function theoryOf(summary: Summary, details: Details): Theory {
  const { texts, roleLines, priorityLine, statements, occurrences, clauseTexts, names, valueOrder, instances } =
    details;
  const { mentionedAtoms, formulaStarts, facts, written, writtenWords, comments } = details;
  const text = texts[0] ?? "";
  const lineStart = lineStarts(text);
  const clauseStart = lineStarts(clauseTexts);
  const textAt = (span: Span) =>
    text.slice(lineStart(span.line) + span.column - 1, lineStart(span.endLine) + span.endColumn - 1);
  const statement = (index: number): Statement => ({
    kind: KINDS[statements[index * STATEMENT_WORDS] as 0 | 1 | 2 | 3],
    number: statements[index * STATEMENT_WORDS + 1] as number,
    span: spanAt(statements, index * STATEMENT_WORDS + 2),
  });
  const instanceStart = lineStarts(instances);
  const instanceParts = (index: number) =>
    instances.slice(instanceStart(index + 1), instanceStart(index + 2) - 1).split("\t");
  const instance = (index: number): Instance | undefined => {
    const [binding = "", head, formula] = instanceParts(index);
    return head === undefined ? undefined : { binding, text: head + formula };
  };
  const isAbsence = (index: number) => index >= (summary.firstAbsence ?? Number.POSITIVE_INFINITY);
  const statementText = (index: number): string => {
    if (isAbsence(index)) return `¬${summary.labels.get(statement(index).number)}`.replace("¬¬", "");
    if (clauseTexts) return clauseTexts.slice(clauseStart(index + 1), clauseStart(index + 2) - 1);
    const expanded = instance(index);
    return expanded?.binding ? expanded.text : textAt(statement(index).span).replace(/\s+/g, " ");
  };
  const plainTextAt = (span: Span) => withoutComments(span, comments).map(textAt).join("").replace(/\s+/g, " ");
  const formulaText = (index: number): string => {
    if (clauseTexts || isAbsence(index)) return statementText(index);
    const [binding, , formula = ""] = instanceParts(index);
    if (binding) return formula;
    const { span } = statement(index);
    const [line = span.line, column = span.column] = formulaStarts.subarray(2 * index, 2 * index + 2);
    return plainTextAt({ ...span, line, column });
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
    formulaText,
    facts,
    occurrenceCount: occurrences.length / OCCURRENCE_WORDS,
    occurrence(index) {
      const at = index * OCCURRENCE_WORDS;
      const count = occurrences[at + 1];
      return {
        atom: occurrences[at] as number,
        span: spanAt(occurrences, at + 4),
        ...(count && { instances: count, atoms: mentionedAtoms.subarray(occurrences[at + 2], occurrences[at + 3]) }),
      };
    },
    textAt,
    plainTextAt,
    writtenStatements: () =>
      writtenWords.split("\n", written.length / WRITTEN_WORDS).map((line, index) => ({
        kind: WRITTEN_KINDS[written[index * WRITTEN_WORDS] as number] as WrittenStatement["kind"],
        span: spanAt(written, index * WRITTEN_WORDS + 1),
        words: line.split(" "),
      })),
    comments: () =>
      Array.from({ length: comments.length / SPAN_WORDS }, (_, index) => spanAt(comments, index * SPAN_WORDS)),
  };
}
