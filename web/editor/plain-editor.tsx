// A text area over a coloured copy of its text. It serves on phones, in embeds, and until Monaco has loaded.

import { useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { lessonSource, textLocked } from "../state/course.ts";
import { recentTheory, theory } from "../state/reading.ts";
import { embedded, locked } from "../state/view.ts";
import { activeText, tooLargeToEdit, typeText } from "../state/work.ts";
import { onDemand } from "../ui/on-demand.tsx";
import { editBetween, endOfEdit } from "../workspace/change.ts";
import { Offsets } from "../workspace/offsets.ts";
import { ColouredText } from "./coloured-text.tsx";
import { colourMarks, diagnostics, editorIsShown, jumpRequest, lightMarks, noteCursor, queryAnswers } from "./marks.ts";
import type { Place } from "./places.ts";

export const CursorNote = onDemand(async () => (await import("./cursor-note.tsx")).CursorNote, { quiet: true });

const LONGEST_COLOURED = 30_000;
const LONGEST_SHOWN_READ_ONLY = 100_000;

export function PlainEditor(): JSX.Element {
  const area = useRef<HTMLTextAreaElement>(null);
  const copy = useRef<HTMLPreElement>(null);
  const cut = tooLargeToEdit.value && activeText.value.length > LONGEST_SHOWN_READ_ONLY;
  const text = cut
    ? `${activeText.value.slice(0, LONGEST_SHOWN_READ_ONLY)}\n… (the rest is not shown)`
    : activeText.value;
  const plain = text.length > LONGEST_COLOURED;
  const problems = (diagnostics.value ?? []).map(({ span, severity }) => ({ span, class: `squiggle-${severity}` }));

  const followScroll = () => copy.current?.scrollTo(area.current?.scrollLeft ?? 0, area.current?.scrollTop ?? 0);
  const [cursor, setCursor] = useState<{ readonly text: string; readonly place: Place } | undefined>(undefined);
  const followCursor = () => {
    const place = new Offsets(text).placeOf(area.current?.selectionStart ?? 0);
    noteCursor(place);
    setCursor({ text, place });
  };
  const selection = useRef({ selectionStart: 0, selectionEnd: 0 });
  const noteSelection = ({ selectionStart, selectionEnd }: HTMLTextAreaElement) => {
    selection.current = { selectionStart, selectionEnd };
  };
  const edit = ({ value, selectionEnd: caretAfter }: HTMLTextAreaElement) =>
    typeText(value, [editBetween(activeText.peek(), value, { ...selection.current, caretAfter })]);
  // A text area that is given a text puts its caret at the end. After an undo, that belongs where the text changed.
  const replaced = area.current && area.current.value !== text ? area.current.value : undefined;
  useLayoutEffect(() => {
    if (replaced === undefined || document.activeElement !== area.current) return;
    const caret = endOfEdit(editBetween(replaced, text));
    area.current?.setSelectionRange(caret, caret);
  });
  useLayoutEffect(followScroll);
  useSignalEffect(() => {
    const place = jumpRequest.value;
    if (!place || !editorIsShown.value || !area.current) return;
    const offset = new Offsets(area.current.value).offsetOf(place.line, place.column);
    area.current.setSelectionRange(offset, offset);
    area.current.focus();
    jumpRequest.value = undefined;
  });

  const reading = theory.value;
  const noted =
    !embedded &&
    cursor?.text === text &&
    reading !== undefined &&
    (reading.names.length > 0 || (reading.format === "theory" && reading.preferences !== undefined));
  return (
    <>
      <div class={`editor plain-editor ${plain ? "" : "coloured"}`} style={{ "--lines": text.split("\n", 100).length }}>
        {!plain && (
          <pre ref={copy} aria-hidden="true">
            <ColouredText
              text={text}
              syntax={recentTheory.value?.traits.syntax ?? "theory"}
              marks={[...(colourMarks.value ?? []), ...lightMarks.value, ...problems]}
              answers={queryAnswers.value}
            />
          </pre>
        )}
        <textarea
          ref={area}
          aria-label="Theory text"
          value={text}
          readOnly={(locked && !lessonSource.value) || textLocked.value || tooLargeToEdit.value}
          wrap="off"
          spellcheck={false}
          autocapitalize="off"
          autocomplete="off"
          onBeforeInput={(event) => noteSelection(event.currentTarget)}
          onInput={(event) => edit(event.currentTarget)}
          onScroll={followScroll}
          onClick={followCursor}
          onKeyUp={followCursor}
        />
      </div>
      {noted && <CursorNote theory={reading} place={cursor.place} />}
    </>
  );
}
