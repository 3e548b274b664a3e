// Colours only. What the text means is for the engine to say.
import type { Format } from "circlet";
import { editor, languages } from "monaco-editor/editor";

export const THEORY = "circ";
const NUMERIC = "dimacs";
const NETWORK = "network";

export const KEYWORDS = ["minimize", "vary", "fix", "soft", "query", "true", "false"];

export function languageOf(format: Format): string {
  if (format === "interventions") return NETWORK;
  return format === "theory" ? THEORY : NUMERIC;
}

function define(id: string, lineComment: string, root: languages.IMonarchLanguageRule[]): void {
  languages.register({ id });
  languages.setMonarchTokensProvider(id, { unicode: true, tokenizer: { root } });
  languages.setLanguageConfiguration(id, {
    comments: { lineComment },
    brackets: [["(", ")"]],
    wordPattern: /[\p{L}\p{N}_](?:[\p{L}\p{M}\p{N}_']|\.(?=\p{L}))*/gu,
  });
}

define(THEORY, "%", [
  [/(%|#|\/\/).*/, "comment"],
  [/^\s*(minimi[sz]e|vary|fix|soft|query)(?=\s|$)/, "keyword"],
  [/(true|false|not|and|or|xor)(?![\p{L}\p{N}_']|\.\p{L})/u, "keyword"],
  [/[\p{L}_](?:[\p{L}\p{M}\p{N}_']|\.(?=\p{L}))*/u, "identifier"],
]);
define(NUMERIC, "c", [
  [/^\s*c.*|(%|#|\/\/).*/, "comment"],
  [/^\s*[pP]\s.*|\{\d+\}|[a-zA-Z]+/, "keyword"],
  [/-?[1-9]\d*/, "identifier"],
  [/0/, "comment"],
]);
define(NETWORK, "#", [[/(%|#).*/, "comment"]]);

function defineTheme(
  base: "vs" | "vs-dark",
  palette: Record<"paper" | "ink" | "muted" | "keyword" | "line", string>,
): void {
  editor.defineTheme(`circlet-${base}`, {
    base,
    inherit: true,
    rules: [
      { token: "", foreground: palette.ink },
      { token: "comment", foreground: palette.muted },
      { token: "keyword", foreground: palette.keyword, fontStyle: "bold" },
    ],
    colors: {
      "editor.background": palette.paper,
      "editor.foreground": palette.ink,
      "editor.lineHighlightBackground": palette.line,
      "editorLineNumber.foreground": palette.muted,
      "editorLineNumber.dimmedForeground": palette.muted,
      "editorBracketHighlight.foreground1": palette.ink,
      "editorBracketHighlight.foreground2": palette.ink,
      "editorBracketHighlight.foreground3": palette.ink,
      "editorLineNumber.activeForeground": palette.ink,
    },
  });
}

// Monaco cannot read CSS variables. These are the ones in styles/base.css.
defineTheme("vs", { paper: "#ffffff", ink: "#1c2430", muted: "#59636f", keyword: "#1c2430", line: "#f5f6f8" });
defineTheme("vs-dark", { paper: "#171b21", ink: "#e4e8ee", muted: "#9ca7b4", keyword: "#e4e8ee", line: "#1e242c" });
