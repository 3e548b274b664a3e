import type { Theory } from "circlet";
import type { Files } from "../workspace/files.ts";

const MOST_LINES = 3;
const LONGEST_LINE = 80;
// A line that a forall repeats is a statement for each instance.
const MOST_STATEMENTS_SEEN = 1000;

function firstStatements(reading: Theory): string[] {
  const byLine = new Map<number, string>();
  const count = Math.min(reading.statementCount, MOST_STATEMENTS_SEEN);
  for (let index = 0; index < count && byLine.size < MOST_LINES; index++) {
    const { span } = reading.statement(index);
    if (!byLine.has(span.line))
      byLine.set(span.line, reading.instance(index) ? reading.plainTextAt(span) : reading.statementText(index));
  }
  return [...byLine.values()];
}

/** The first statements, by which one knows a piece of work. Without a reading, the first lines must do. */
export function previewOf([{ text }]: Files, reading?: Theory): string[] {
  const statements = reading && !reading.network ? firstStatements(reading) : [];
  const lines =
    statements.length > 0
      ? statements
      : text
          .slice(0, 10 * LONGEST_LINE)
          .split("\n")
          .filter((line) => line.trim());
  return lines.slice(0, MOST_LINES).map((line) => line.slice(0, LONGEST_LINE));
}
