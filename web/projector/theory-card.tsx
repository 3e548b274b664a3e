import type { Span } from "circlet";
import type { JSX } from "preact";
import { ColouredText } from "../editor/coloured-text.tsx";
import { colourMarks, lightMarks, queryAnswers } from "../editor/marks.ts";
import { theory } from "../state/reading.ts";
import { files } from "../state/work.ts";

/** In characters. Each is drawn anew at every step. */
const LONGEST_SHOWN = 30_000;
const OPENING_COMMENT = /^(?:(?:(?:%|#|\/\/).*)?\n)*/;

/** The comment at the top is for reading alone, and would take the room of the formulas. */
function partsOf(text: string): { comment: string; rest: string } {
  const [comment = ""] = OPENING_COMMENT.exec(text.slice(0, LONGEST_SHOWN)) ?? [];
  return { comment, rest: text.slice(comment.length, comment.length + LONGEST_SHOWN + 1).trimEnd() };
}

/** The first line of the comment at the top, if that is short. */
export const titleIn = (text: string): string | undefined => /^(?:%|#|\/\/|c) +(.{1,40})\n/.exec(text)?.[1];

export const shownLines = (): string[] => files.value.flatMap(({ text }) => partsOf(text).rest.split("\n"));

export function TheoryCard(): JSX.Element {
  const [{ text }, ...others] = files.value;
  const { comment, rest } = partsOf(text);
  const skipped = comment.split("\n").length - 1;
  const moved = <Placed extends { span: Span }>(placed: Placed): Placed => ({
    ...placed,
    span: { ...placed.span, line: placed.span.line - skipped, endLine: placed.span.endLine - skipped },
  });
  const marks = [...(colourMarks.value ?? []), ...lightMarks.value].map(moved);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a long theory scrolls, so the keyboard must reach it
    <section class="card theory-card" aria-label="Theory" tabIndex={0}>
      <pre class="editor expanded">
        <code>
          <ColouredText
            text={rest.slice(0, LONGEST_SHOWN)}
            syntax={theory.value?.traits.syntax ?? "theory"}
            marks={marks}
            answers={queryAnswers.value.map(moved)}
          />
          {rest.length > LONGEST_SHOWN && "\n… (the rest is not shown)"}
          {others.map((file) => `\n\n${partsOf(file.text).rest.slice(0, LONGEST_SHOWN)}`)}
        </code>
      </pre>
    </section>
  );
}
