import { typeText, workspace } from "../../state/work.ts";
import { editBetween, endOfEdit } from "../../workspace/change.ts";
import { LANGUAGES } from "./languages.ts";
import "./completion.ts";
import "./hover.ts";
import "./quick-fixes.ts";
import "./rename.ts";
import { effect, untracked } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { runNow } from "../../runs/running.ts";
import { textLocked } from "../../state/course.ts";
import { recentTheory } from "../../state/reading.ts";
import { dark } from "../../state/view.ts";
import { activeFile, activeText, opened, tooLargeToEdit } from "../../state/work.ts";
import { isSmall } from "../../workspace/files.ts";
import { Offsets } from "../../workspace/offsets.ts";
import { editorIsShown, jumpRequest, noteCursor } from "../marks.ts";
import { decorate } from "./decorations.ts";
import { editor, KeyCode, KeyMod } from "./features.ts";
import { editTo } from "./ranges.ts";

const LONGEST_SHOWN = 30_000_000;

/** Monaco cannot read CSS variables, and these change with the window's size. */
function typeOf(holder: HTMLElement): editor.IEditorOptions {
  const style = getComputedStyle(holder);
  return {
    fontFamily: style.getPropertyValue("--mono"),
    fontSize: Number.parseFloat(style.getPropertyValue("--code")),
    lineHeight: Number.parseFloat(style.getPropertyValue("--code-line")),
  };
}

function createView(holder: HTMLElement): editor.IStandaloneCodeEditor {
  const view = editor.create(holder, {
    model: null,
    ariaLabel: "Theory text",
    automaticLayout: true,
    ...typeOf(holder),
    // An atom, a tuple or a badge is not split at its brackets and commas.
    wordWrapBreakBeforeCharacters: "",
    wordWrapBreakAfterCharacters: " \t",
    padding: { top: 10 },
    lineNumbersMinChars: 3,
    minimap: { enabled: false },
    overviewRulerLanes: 0,
    scrollBeyondLastLine: false,
    lineDecorationsWidth: 20,
    folding: false,
    // The problems list has a button for each fix, and a bulb would cover the marks of role lines.
    lightbulb: { enabled: editor.ShowLightbulbIconMode.Off },
    autoIndent: "advanced",
    // Not set on the model, which forgets them when its language changes.
    tabSize: 2,
    detectIndentation: false,
    scrollbar: { verticalScrollbarSize: 10, horizontalScrollbarSize: 10 },
    guides: { indentation: false },
    wordBasedSuggestions: "off",
    // Each statement ends with Enter, which must not turn a new atom into an old one.
    suggest: { selectionMode: "whenTriggerCharacter" },
    // Indentation means nothing in the language, so Tab moves on, as it does everywhere else.
    tabFocusMode: true,
    fixedOverflowWidgets: true,
    renderLineHighlightOnlyWhenFocus: true,
  });
  view.onDidLayoutChange(() => view.updateOptions(typeOf(holder)));
  view.addCommand(KeyMod.CtrlCmd | KeyCode.Enter, runNow);
  view.onDidChangeModelContent(({ changes }) => {
    // Such a model may hold only the start of the text.
    if (tooLargeToEdit.peek()) return;
    const edits = changes.map(({ rangeOffset, rangeLength, text }) => ({
      start: rangeOffset,
      end: rangeOffset + rangeLength,
      text,
    }));
    typeText(view.getValue(), edits);
  });
  view.onDidChangeCursorPosition(
    ({ position, source }) =>
      source !== "modelChange" && noteCursor({ line: position.lineNumber, column: position.column }),
  );
  return view;
}

const shownOf = (text: string): string =>
  text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}\n… (the rest is not shown)` : text;

/** For a change from outside, such as an undo or a click on a role. */
function follow(view: editor.IStandaloneCodeEditor, model: editor.ITextModel, wanted: string): void {
  const shown = model.getValue();
  if (wanted === shown) return;
  model.pushEditOperations(view.getSelections(), [editTo(model, wanted)], () => null);
  if (!view.hasTextFocus()) return;
  const caret = model.getPositionAt(endOfEdit(editBetween(shown, wanted)));
  view.setPosition(caret, "modelChange");
  view.revealPositionInCenterIfOutsideViewport(caret);
}

function showActiveFile(view: editor.IStandaloneCodeEditor): () => void {
  const source = [opened.peek(), activeFile.peek()];
  let text = activeText.peek();
  const model = editor.createModel(shownOf(text));
  model.setEOL(editor.EndOfLineSequence.LF);
  view.setModel(model);
  view.updateOptions({
    wordWrap: isSmall(workspace.peek()) ? "on" : "off",
    wrappingIndent: "indent",
  });
  const stops = [
    decorate(view),
    effect(() => view.updateOptions({ readOnly: tooLargeToEdit.peek() || textLocked.value })),
    effect(() => {
      if (recentTheory.value) editor.setModelLanguage(model, LANGUAGES[recentTheory.value.traits.syntax]);
    }),
    effect(() => {
      if (activeText.value === text || opened.peek() !== source[0] || activeFile.peek() !== source[1]) return;
      text = activeText.value;
      untracked(() => follow(view, model, shownOf(text)));
    }),
  ];
  return () => {
    for (const stop of stops) stop();
    model.dispose();
  };
}

function takeOver(view: editor.IStandaloneCodeEditor, { selectionStart, selectionEnd }: HTMLTextAreaElement): void {
  const offsets = new Offsets(activeText.peek());
  const [start, end] = [offsets.placeOf(selectionStart), offsets.placeOf(selectionEnd)];
  view.setSelection({
    startLineNumber: start.line,
    startColumn: start.column,
    endLineNumber: end.line,
    endColumn: end.column,
  });
  view.revealLineInCenterIfOutsideViewport(end.line);
  view.focus();
}

/** `typedIn` is the plain editor's text area, if Monaco arrives while someone is typing in that. */
export function MonacoEditor({ typedIn }: { typedIn: HTMLTextAreaElement | null }): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const view = createView(holder.current as HTMLElement);
    const stops = [
      effect(() => editor.setTheme(dark.value ? "circlet-vs-dark" : "circlet-vs")),
      effect(() => {
        void [opened.value, activeFile.value];
        return untracked(() => showActiveFile(view));
      }),
      effect(() => {
        const place = jumpRequest.value;
        if (!place || !editorIsShown.value) return;
        view.setPosition({ lineNumber: place.line, column: place.column });
        view.revealLineInCenterIfOutsideViewport(place.line);
        view.focus();
        jumpRequest.value = undefined;
      }),
    ];
    if (typedIn) takeOver(view, typedIn);
    return () => {
      for (const stop of stops) stop();
      view.dispose();
    };
  }, []);
  return <div ref={holder} class="editor" />;
}
