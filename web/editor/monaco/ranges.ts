import type { Span } from "circlet";
import { type editor, type IRange, Range } from "monaco-editor/editor";
import { difference } from "../offsets.ts";

export const rangeOf = (span: Span): IRange => new Range(span.line, span.column, span.endLine, span.endColumn);

/** The one edit that gives the model this text. */
export function editTo(model: editor.ITextModel, wanted: string): { range: IRange; text: string } {
  const { start, end, text } = difference(model.getValue(), wanted);
  return { range: Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end)), text };
}
