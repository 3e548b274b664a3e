// A text area over a coloured copy of its text. It serves on phones, in embeds, and until Monaco has loaded.
import { useSignalEffect } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { recentTheory } from "../state/reading.ts";
import { locked } from "../state/view.ts";
import { activeText, tooLargeToEdit } from "../state/work.ts";
import { editBetween } from "./hard/change.ts";
import { editText } from "./hard/hard-marks.ts";
import { diagnostics, jumpRequest, lightMarks, type Mark, noteCursor, queryAnswers, roleMarks } from "./marks.ts";
import { Offsets } from "./offsets.ts";

const LONGEST_COLOURED = 30_000;
const LONGEST_SHOWN_READ_ONLY = 100_000;
const COMMENTS = /(?:%|#|\/\/).*/g;
const NUMERIC_COMMENTS = /^[ \t]*c\b.*/gm;
const KEYWORDS = /^[ \t]*(?:minimi[sz]e|vary|fix|soft|query)(?=[ \t])/gm;

/** The text in pieces, each with the classes of the marks that cover it. */
function coloured(text: string, marks: readonly Mark[], comments: RegExp): ComponentChildren[] {
  const offsets = new Offsets(text);
  const classes = new Array<string>(text.length).fill("");
  const paint = (from: number, to: number, name: string) => {
    for (let at = from; at < to; at++) classes[at] += ` ${name}`;
  };
  for (const match of text.matchAll(KEYWORDS)) paint(match.index, match.index + match[0].length, "keyword");
  for (const match of text.matchAll(comments)) paint(match.index, match.index + match[0].length, "comment");
  for (const { span, class: name } of marks)
    paint(offsets.offsetOf(span.line, span.column), offsets.offsetOf(span.endLine, span.endColumn), name);
  const answers = new Map(
    queryAnswers.value.map(({ span, answer }) => [offsets.offsetOf(span.endLine, span.endColumn), answer]),
  );

  const pieces: ComponentChildren[] = [];
  for (let from = 0, to = 1; from < text.length; to++) {
    if (to < text.length && classes[to] === classes[from] && !answers.has(to)) continue;
    pieces.push(<span class={classes[from]}>{text.slice(from, to)}</span>);
    if (answers.has(to)) pieces.push(<span class={`answer beside ${answers.get(to)}`}>{answers.get(to)}</span>);
    from = to;
  }
  return pieces;
}

export function PlainEditor(): JSX.Element {
  const area = useRef<HTMLTextAreaElement>(null);
  const copy = useRef<HTMLPreElement>(null);
  const cut = tooLargeToEdit.value && activeText.value.length > LONGEST_SHOWN_READ_ONLY;
  const text = cut
    ? `${activeText.value.slice(0, LONGEST_SHOWN_READ_ONLY)}\n… (the rest is not shown)`
    : activeText.value;
  const plain = text.length > LONGEST_COLOURED;
  const problems = (diagnostics.value ?? []).map(({ span, severity }) => ({ span, class: `squiggle-${severity}` }));
  const numeric = !["theory", "interventions", undefined].includes(recentTheory.value?.format);

  const followScroll = () => copy.current?.scrollTo(area.current?.scrollLeft ?? 0, area.current?.scrollTop ?? 0);
  const followCursor = () => noteCursor(new Offsets(text).placeOf(area.current?.selectionStart ?? 0));
  const selection = useRef({ selectionStart: 0, selectionEnd: 0 });
  const noteSelection = ({ selectionStart, selectionEnd }: HTMLTextAreaElement) => {
    selection.current = { selectionStart, selectionEnd };
  };
  const edit = ({ value, selectionEnd: caretAfter }: HTMLTextAreaElement, inputType: string | undefined) => {
    const undoOrRedo = inputType === "historyUndo" || inputType === "historyRedo";
    const carets = undoOrRedo ? undefined : { ...selection.current, caretAfter };
    editText(value, [editBetween(activeText.peek(), value, carets)], undoOrRedo);
  };
  useLayoutEffect(followScroll);
  useSignalEffect(() => {
    const place = jumpRequest.value;
    if (!place || !area.current) return;
    const offset = new Offsets(area.current.value).offsetOf(place.line, place.column);
    area.current.setSelectionRange(offset, offset);
    area.current.focus();
    jumpRequest.value = undefined;
  });

  return (
    <div class={`editor plain-editor ${plain ? "" : "coloured"}`} style={{ "--lines": text.split("\n", 100).length }}>
      {!plain && (
        <pre ref={copy} aria-hidden="true">
          {coloured(
            text,
            [...(roleMarks.value ?? []), ...lightMarks.value, ...problems],
            numeric ? NUMERIC_COMMENTS : COMMENTS,
          )}
        </pre>
      )}
      <textarea
        ref={area}
        aria-label="Theory text"
        value={text}
        readOnly={locked || tooLargeToEdit.value}
        wrap="off"
        spellcheck={false}
        autocapitalize="off"
        autocomplete="off"
        onBeforeInput={(event) => noteSelection(event.currentTarget)}
        onInput={(event) => edit(event.currentTarget, event.inputType)}
        onScroll={followScroll}
        onClick={followCursor}
        onKeyUp={followCursor}
      />
    </div>
  );
}
