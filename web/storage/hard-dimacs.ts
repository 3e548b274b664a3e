// A DIMACS file written anew, in a format that can say which of its clauses were made hard.
import { type Statement, type Theory, unitsOf } from "circlet";
import { decimalPlacesOf, pricingOf } from "../state/weights.ts";

export type HardFormat = "gcnf" | "wcnf";

interface Clause extends Statement {
  /** The comments between it and the clause before, and those within it. */
  readonly comments: readonly string[];
  readonly literals: readonly string[];
}

const COMMENT = /(?<!\S)(?:[cC](?!\S)|#|\/\/).*/g;
const HEADER = /^\s*p\s+\S+[ \t]*(\d*).*/im;
const GROUP = /^\{\s*\d+\s*\}/;
const LARGEST_WEIGHT = 2n ** 63n - 1n;

/** Text that is no statement, in the one form of comment that every tool knows. */
function asComments(text: string): string[] {
  const lines = text.split("\n").map((line) => line.trim());
  // A bare "c" before a skipped line, such as "1 0" after SATLIB's "%", would name a variable.
  return lines
    .filter(Boolean)
    .map((line) => (/^c/i.test(line) ? `c${line.slice(1)}` : `c ${/^[#/]/.test(line) ? "" : "skipped: "}${line}`));
}

/** Undefined unless the statement is a plain disjunction: a count or a parity has no form in GCNF or WCNF. */
function clauseOf(theory: Theory, statement: Statement, above: string): Clause | undefined {
  const text = theory.textAt(statement.span);
  const words = text.replace(COMMENT, "").replace(GROUP, "").replace(/[−–]/g, "-").trim().split(/\s+/);
  if (theory.format === "wcnf") words.shift();
  if (words.at(-1) === "0") words.pop();
  if (!words.every((word) => /^-?0*[1-9]\d*$/.test(word))) return undefined;
  const comments = asComments([above, ...(text.match(COMMENT) ?? [])].join("\n"));
  return { ...statement, comments, literals: words };
}

/** Undefined if some statement is not a plain clause. The file must have been read without errors. */
export function withHardClauses(theory: Theory, hard: readonly number[], format: HardFormat): string | undefined {
  const clauses: Clause[] = [];
  let end = { line: 1, column: 1 };
  let header: string[] | null = null;
  for (let index = 0; index < theory.statementCount; index++) {
    const statement = theory.statement(index);
    const { line, column, endLine, endColumn } = statement.span;
    const above = theory.textAt({ ...end, endLine: line, endColumn: column });
    if (index === 0) header = HEADER.exec(above);
    const clause = clauseOf(theory, statement, index === 0 ? above.replace(HEADER, "") : above);
    if (!clause) return undefined;
    clauses.push(clause);
    end = { line: endLine, column: endColumn };
  }
  const rest = theory.textAt({ ...end, endLine: end.line, endColumn: (theory.texts[0] as string).length + 1 });

  const marked = new Set(hard);
  const isSoft = ({ kind, number }: Clause) => kind === "soft" && !marked.has(number);
  const variables = clauses
    .flatMap(({ literals }) => literals)
    .reduce((most, literal) => Math.max(most, Math.abs(Number(literal))), Number(header?.[1] ?? 0));
  const groups = clauses.reduce((most, { number }) => Math.max(most, number), 0);
  const weightOf = ({ number }: Clause) => pricingOf(theory).weightOf(number);
  const places = decimalPlacesOf(theory);
  const total = clauses.filter(isSoft).reduce((sum, clause) => sum + unitsOf(weightOf(clause), places), 0n);
  // The first integer above the sum.
  const top = total / 10n ** BigInt(places) + 1n;
  // A file in the WCNF of 2022 stays in it. That has no top, so it also serves where the weights add up to too much.
  const headerless = theory.format === "wcnf" && (!header || top > LARGEST_WEIGHT);
  const prefixOf = (clause: Clause) => {
    if (format === "gcnf") return `{${isSoft(clause) ? clause.number : 0}}`;
    if (isSoft(clause)) return weightOf(clause);
    return headerless ? "h" : top;
  };
  const lines = [
    ...(clauses[0]?.comments ?? []),
    ...(headerless ? [] : [`p ${format} ${variables} ${clauses.length} ${format === "gcnf" ? groups : top}`]),
    ...clauses.flatMap((clause, index) => [
      ...(index > 0 ? clause.comments : []),
      [prefixOf(clause), ...clause.literals, 0].join(" "),
    ]),
    ...asComments(rest),
  ];
  return `${lines.join("\n")}\n`;
}
