import type { Fix } from "./types/problem.ts";

/** Finds the start of a line. The index is made on first use, and only as far as it is needed. */
export function lineStarts(text: string): (line: number) => number {
  const starts = [0];
  return (line) => {
    while (starts.length < line) starts.push(text.indexOf("\n", starts.at(-1)) + 1 || text.length + 1);
    return starts[line - 1] as number;
  };
}

/** `text` is the file's entry in `Theory.texts`. */
export function applyFix(text: string, { edits }: Pick<Fix, "edits">): string {
  const lineStart = lineStarts(text);
  const pieces: string[] = [];
  let done = 0;
  for (const edit of edits.toSorted((a, b) => a.span.line - b.span.line || a.span.column - b.span.column)) {
    pieces.push(text.slice(done, lineStart(edit.span.line) + edit.span.column - 1), edit.text);
    done = lineStart(edit.span.endLine) + edit.span.endColumn - 1;
  }
  return pieces.join("") + text.slice(done);
}
