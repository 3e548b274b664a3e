import { circlet } from "../../state/engine.ts";
import { recentTheory, theory } from "../../state/reading.ts";
import { workspace } from "../../state/work.ts";
import { isSmall } from "../../workspace/files.ts";
import { type Completion, namesInScope, vocabulary } from "../completions.ts";
import { languages } from "./features.ts";
import { THEORY } from "./languages.ts";
import { rangeOf, signalOf } from "./ranges.ts";

const { Constant, Enum, EnumMember, Field, Function: Predicate, Keyword, Variable } = languages.CompletionItemKind;
const ICONS: Record<Completion["kind"], languages.CompletionItemKind> = {
  variable: Variable,
  value: Constant,
  set: Enum,
  predicate: Predicate,
  atom: Field,
  label: Field,
  individual: EnumMember,
  keyword: Keyword,
};

languages.registerCompletionItemProvider(THEORY, {
  async provideCompletionItems(model, position, _context, token) {
    const { word, startColumn, endColumn } = model.getWordUntilPosition(position);
    const range = rangeOf({ line: position.lineNumber, endLine: position.lineNumber, column: startColumn, endColumn });
    // A number needs no completion.
    if (/^\d/.test(word)) return { suggestions: [] };
    const offset = model.getOffsetAt({ lineNumber: position.lineNumber, column: startColumn });
    const known = vocabulary(recentTheory.peek(), word);
    // The variables may have been bound a moment ago. Their names need no expansion.
    const worthReading = isSmall(workspace.peek()) || recentTheory.peek()?.names.length !== 0;
    const options = { largestExpansion: 0, signal: signalOf(token) };
    const reading =
      theory.peek() ??
      (worthReading ? await circlet.read(model.getValue(), options).catch(() => undefined) : undefined);
    const items = [...(reading ? namesInScope(reading, offset) : []), ...known];
    return {
      suggestions: items.map((item, index) => ({
        ...item,
        kind: ICONS[item.kind],
        insertText: item.label,
        sortText: String(index).padStart(5, "0"),
        range,
      })),
    };
  },
});
