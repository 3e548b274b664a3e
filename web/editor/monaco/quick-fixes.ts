import { languages, Range } from "monaco-editor/editor";
import { diagnostics } from "../marks.ts";
import { THEORY } from "./languages.ts";
import { rangeOf } from "./ranges.ts";

languages.registerCodeActionProvider(THEORY, {
  provideCodeActions(model, range) {
    const here = (diagnostics.peek() ?? []).filter(({ span }) => Range.areIntersectingOrTouching(rangeOf(span), range));
    const versionId = model.getVersionId();
    const actions = here
      .flatMap(({ fixes = [] }) => fixes)
      .map(({ label, edits }) => ({
        title: label,
        kind: "quickfix",
        edit: {
          edits: edits.map(({ span, text }) => ({
            resource: model.uri,
            versionId,
            textEdit: { range: rangeOf(span), text },
          })),
        },
      }));
    return { actions, dispose() {} };
  },
});
