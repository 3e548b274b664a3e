import { effect } from "@preact/signals";
import { decisions } from "../../state/decisions.ts";
import { placed } from "../../state/marks.ts";
import { theory } from "../../state/reading.ts";
import { statementsOf } from "../../workspace/members.ts";
import { answerGroups, badgeOf } from "../answer-groups.ts";
import { colourMarks, diagnostics, lightMarks, queryAnswers } from "../marks.ts";
import { editor, MarkerSeverity } from "./features.ts";
import { rangeOf } from "./ranges.ts";

const SEVERITIES = { error: MarkerSeverity.Error, warning: MarkerSeverity.Warning, note: MarkerSeverity.Info };
const stickiness = editor.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges;
/** Lets a long line wrap before a badge. */
const BREAK: editor.IModelDecorationOptions = {
  showIfCollapsed: true,
  after: { content: " ", cursorStops: editor.InjectedTextCursorStops.None },
};

/** Keeps the present model's colours, lights, answers and squiggles up to date. Returns what stops that. */
export function decorate(view: editor.IStandaloneCodeEditor): () => void {
  // While `make` has nothing to say, the old decorations move with the text, so nothing flickers as one types.
  const layer = (make: () => editor.IModelDeltaDecoration[] | undefined) => {
    const collection = view.createDecorationsCollection();
    return effect(() => {
      const decorations = make();
      if (decorations) collection.set(decorations);
    });
  };
  const beside = (content: string, className: string): editor.IModelDecorationOptions => ({
    showIfCollapsed: true,
    after: {
      // Without a breaking space, it wraps as a whole.
      content: content.replaceAll(" ", "\u00a0"),
      inlineClassName: `answer beside ${className}`,
      inlineClassNameAffectsLetterSpacing: true,
      cursorStops: editor.InjectedTextCursorStops.None,
    },
  });

  const stops = [
    layer(() =>
      colourMarks.value?.map((mark) => ({
        range: rangeOf(mark.span),
        options: { inlineClassName: mark.class, stickiness },
      })),
    ),
    layer(() =>
      theory.value?.roleLines.map(({ keyword, role }) => ({
        range: rangeOf(keyword),
        options: { linesDecorationsClassName: `role-gutter ${role}` },
      })),
    ),
    layer(() =>
      lightMarks.value.map((mark) => ({ range: rangeOf(mark.span), options: { className: mark.class, stickiness } })),
    ),
    layer(() =>
      answerGroups(queryAnswers.value).flatMap((group) =>
        [BREAK, beside(badgeOf(group), group.answer)].map((options) => ({ range: rangeOf(group.span), options })),
      ),
    ),
    layer(() => {
      const reading = theory.value;
      return (
        reading &&
        placed.value.hard
          .flatMap((number) => statementsOf(reading, number))
          .map((index) => ({ range: rangeOf(reading.statement(index).span), options: beside("hard", "hard") }))
      );
    }),
    layer(() => {
      const reading = theory.value;
      return (
        reading &&
        decisions.value.flatMap(({ member, choice, inText }) =>
          (inText && typeof member === "number" ? statementsOf(reading, member) : []).map((index) => ({
            range: rangeOf(reading.statement(index).span),
            options: beside(`${choice} ${reading.instance(index)?.binding ?? ""}`.trim(), choice),
          })),
        )
      );
    }),
    effect(() => {
      const first = lightMarks.value[0];
      // The choice follows an edit, and must not pull the view away from where one types.
      if (first && !view.hasTextFocus()) view.revealLineInCenterIfOutsideViewport(first.span.line);
    }),
    effect(() => {
      const model = view.getModel();
      if (!model || !diagnostics.value) return;
      editor.setModelMarkers(
        model,
        "circlet",
        diagnostics.value
          // A note on the whole text has no place to point at.
          .filter(({ span, severity }) => severity !== "note" || span.endLine > 1 || span.endColumn > 1)
          .map(({ span, severity, message }) => ({
            ...rangeOf(span),
            severity: SEVERITIES[severity],
            message,
          })),
      );
    }),
  ];
  return () => {
    for (const stop of stops) stop();
  };
}
