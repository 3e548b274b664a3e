import { HEADINGS, type Iteration } from "./iterations.ts";

const LATEX_SIGNS: Record<string, string> = {
  "¬": "\\neg ",
  "∧": "\\land",
  "∨": "\\lor",
  "→": "\\to",
  "≥": "\\geq",
  "⊥": "\\bot",
  "−": "-",
  "\\": "\\backslash ",
  "^": "\\hat{}",
  "~": "\\sim ",
};

function math(text: string): string {
  const token = (piece: string) => {
    if (!/^[\p{L}_]/u.test(piece)) return LATEX_SIGNS[piece] ?? `\\${piece}`;
    const indexed = /^([a-zA-Z])(\d*)$/.exec(piece);
    if (indexed) return indexed[2] ? `${indexed[1]}_{${indexed[2]}}` : piece;
    return `\\mbox{\\itshape ${piece.replaceAll("_", "\\_")}}`;
  };
  return `$${text.replace(/[\p{L}_][\p{L}\p{N}_]*|[¬∧∨→≥⊥−\\^~{}%#&$]/gu, token)}$`;
}

export function latex(iterations: readonly Iteration[], note: string): string {
  const rows = iterations.map(({ objective, word, answers, added, bound }, index) =>
    [
      index + 1,
      math(objective),
      `${word} ${answers.map(math).join(", ")}`.trim(),
      added.map(math).join("; "),
      bound,
    ].join(" & "),
  );
  const heading = HEADINGS.join(" & ").replace("#", "\\#");
  const lines = [
    "\\begin{tabular}{rlllr}",
    "\\hline",
    `${heading} \\\\`,
    "\\hline",
    ...rows.map((row) => `${row} \\\\`),
    "\\hline",
    `\\multicolumn{5}{l}{${note}}`,
    "\\end{tabular}",
  ];
  return `${lines.join("\n")}\n`;
}
