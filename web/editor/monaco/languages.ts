// Colours only. What the text means is for the engine to say.
import type { FormatTraits } from "circlet";
import { CLINGO_TOKENS } from "../clingo-tokens.ts";
import { type Context, NEW_STATEMENT, tokensOfLine } from "../tokens.ts";
import { editor, languages } from "./features.ts";

export const THEORY = "circ";
const NUMERIC = "dimacs";
const NETWORK = "network";
const CIRCUIT = "bench";
const TREE = "fault-tree";
const PROGRAM = "aspif";
const CLINGO = "clingo";

export const LANGUAGES: Record<FormatTraits["syntax"], string> = {
  theory: THEORY,
  dimacs: NUMERIC,
  program: PROGRAM,
  clingo: CLINGO,
  network: NETWORK,
  circuit: CIRCUIT,
  tree: TREE,
};

function configure(id: string, lineComment: string, more: languages.LanguageConfiguration = {}): void {
  languages.register({ id });
  languages.setLanguageConfiguration(id, {
    comments: { lineComment },
    brackets: [["(", ")"]],
    wordPattern: /[\p{L}\p{N}_](?:[\p{L}\p{M}\p{N}_']|\.(?=\p{L}))*/gu,
    ...more,
  });
}

function define(id: string, lineComment: string, root: languages.IMonarchLanguageRule[]): void {
  configure(id, lineComment);
  languages.setMonarchTokensProvider(id, { unicode: true, tokenizer: { root } });
}

class LineState implements languages.IState {
  readonly context: Context;

  constructor(context: Context) {
    this.context = context;
  }

  clone(): LineState {
    return this;
  }

  equals({ context }: LineState): boolean {
    return (Object.keys(context) as (keyof Context)[]).every((key) => context[key] === this.context[key]);
  }
}

configure(THEORY, "%", {
  brackets: [
    ["(", ")"],
    ["{", "}"],
    ["[", "]"],
  ],
  onEnterRules: [
    { beforeText: /^[^\s%#/][^%#]*:\s*$/, action: { indentAction: languages.IndentAction.Indent } },
    // The formula under a colon has ended, and the next statement starts at the margin.
    { beforeText: /^\s+[^%#]*[\p{L}\p{N}_')}.]\s*$/u, action: { indentAction: languages.IndentAction.Outdent } },
  ],
});
languages.setTokensProvider(THEORY, {
  getInitialState: () => new LineState(NEW_STATEMENT),
  tokenize(line, state) {
    const { tokens, context } = tokensOfLine(line, (state as LineState).context);
    return {
      tokens: tokens.map(({ start, kind }) => ({ startIndex: start, scopes: kind })),
      endState: new LineState(context),
    };
  },
});
define(NUMERIC, "c", [
  [/^\s*[c*].*|(%|#|\/\/).*/, "comment"],
  [/^\s*[pP]\s.*|\{\d+\}|[a-zA-Z]+/, "keyword"],
  [/\d*\.\d+|-?[1-9]\d*/, "identifier"],
  [/0/, "comment"],
]);
define(PROGRAM, "10", [
  [/^\s*10\s(?!circlet:).*/, "comment"],
  [/^\s*(asp|10\s).*/, "keyword"],
  [/.+/, ""],
]);
configure(CLINGO, "%");
languages.setMonarchTokensProvider(CLINGO, {
  tokenizer: {
    root: [
      [/%\*/, "comment", "@comment"],
      ...CLINGO_TOKENS.map(([pattern, kind]): [RegExp, string] => [pattern, kind]),
    ],
    comment: [
      [/\*%/, "comment", "@pop"],
      [/./, "comment"],
    ],
  },
});
define(NETWORK, "#", [[/(%|#).*/, "comment"]]);

define(CIRCUIT, "#", [
  [/#.*/, "comment"],
  [/[A-Za-z]+(?=\s*\()/, "keyword"],
  [/[^\s(),=#]+/, ""],
]);
define(TREE, "//", [
  [/<!--.*?(-->|$)|\/\/.*/, "comment"],
  [/"[\d.e+-]+"|=[\d.eE+-]+/, "weight"],
  [/"[^"]*"/, ""],
  [/<\/?[\w-]+|\b(toplevel|and|or|\d+of\d+|vot\d+)\b/, "keyword"],
]);

function defineTheme(
  base: "vs" | "vs-dark",
  palette: Record<"paper" | "ink" | "muted" | "keyword" | "weight" | "line", string>,
): void {
  editor.defineTheme(`circlet-${base}`, {
    base,
    inherit: true,
    rules: [
      { token: "", foreground: palette.ink },
      { token: "comment", foreground: palette.muted },
      { token: "keyword", foreground: palette.keyword, fontStyle: "bold" },
      { token: "weight", foreground: palette.weight },
      { token: "variable", foreground: palette.weight, fontStyle: "italic" },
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

// Monaco cannot read CSS variables. These are the ones in styles/base.css, and that of values in editor.css.
defineTheme("vs", {
  paper: "#ffffff",
  ink: "#1c2430",
  muted: "#59636f",
  keyword: "#1c2430",
  weight: "#2b6a26",
  line: "#f5f6f8",
});
defineTheme("vs-dark", {
  paper: "#171b21",
  ink: "#e4e8ee",
  muted: "#9ca7b4",
  keyword: "#e4e8ee",
  weight: "#9fd68f",
  line: "#1e242c",
});
