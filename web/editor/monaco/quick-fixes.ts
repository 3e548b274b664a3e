import { diagnostics } from "../marks.ts";
import { languages, Range } from "./features.ts";
import { THEORY } from "./languages.ts";
import { rangeOf, workspaceEditOf } from "./ranges.ts";

languages.registerCodeActionProvider(THEORY, {
  provideCodeActions(model, range) {
    const here = (diagnostics.peek() ?? []).filter(({ span }) => Range.areIntersectingOrTouching(rangeOf(span), range));
    const actions = here
      .flatMap(({ fixes = [] }) => fixes)
      .map((fix) => ({ title: fix.label, kind: "quickfix", edit: workspaceEditOf(model)(fix) }));
    return { actions, dispose() {} };
  },
});
