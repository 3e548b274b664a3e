import type { Fix, Span } from "circlet";
import { difference } from "../../workspace/change.ts";
import type { Place } from "../places.ts";
import { type CancellationToken, type editor, type IPosition, type IRange, type languages, Range } from "./features.ts";

export const rangeOf = (span: Span): IRange => new Range(span.line, span.column, span.endLine, span.endColumn);

export const placeOf = ({ lineNumber, column }: IPosition): Place => ({ line: lineNumber, column });

export function signalOf(token: CancellationToken): AbortSignal {
  const controller = new AbortController();
  token.onCancellationRequested(() => controller.abort());
  return controller.signal;
}

/** The one edit that gives the model this text. */
export function editTo(model: editor.ITextModel, wanted: string): { range: IRange; text: string } {
  const { start, end, text } = difference(model.getValue(), wanted);
  return { range: Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end)), text };
}

/** Turns the engine's edits into Monaco's. They apply only to the model's text as it is at this call. */
export function workspaceEditOf(model: editor.ITextModel): (fix: Pick<Fix, "edits">) => languages.WorkspaceEdit {
  const versionId = model.getVersionId();
  return ({ edits }) => ({
    edits: edits.map(({ span, text }) => ({
      resource: model.uri,
      versionId,
      textEdit: { range: rangeOf(span), text },
    })),
  });
}
