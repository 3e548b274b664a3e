import type { Theory } from "circlet";
import type { Files } from "../workspace/files.ts";

const MOST_LINES = 3;
const LONGEST_LINE = 80;

/** The first statements, by which one knows a piece of work. Without a reading, the first lines must do. */
export function previewOf([{ text }]: Files, reading?: Theory): string[] {
  const lines =
    reading?.statementCount && !reading.network
      ? Array.from({ length: Math.min(MOST_LINES, reading.statementCount) }, (_, index) => reading.statementText(index))
      : text
          .slice(0, 10 * LONGEST_LINE)
          .split("\n")
          .filter((line) => line.trim());
  return lines.slice(0, MOST_LINES).map((line) => line.slice(0, LONGEST_LINE));
}
