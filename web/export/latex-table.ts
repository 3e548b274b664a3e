// A whole document, whose table wraps its cells and runs over pages.
import type { Iteration } from "./iterations.ts";
import { latexText, TEXT_MACROS } from "./latex-text.ts";

// A page can end only between rows, so a long cell goes on in further rows.
const CELL_PART = /\S.{0,200}(?= |$)|\S.{0,200}/gsu;

const column = (share: number) => String.raw`>{\raggedright\arraybackslash}p{${share}\linewidth}`;
const row = (cells: readonly string[]) => String.raw`${cells.join(" & ")} \\`;
const partsOf = (text: string) => (text.match(CELL_PART) ?? []).map((part) => `\\textit{${latexText(part)}}`);

function rowsOf({ objective, word, answers, added, bound }: Iteration, index: number): string[] {
  const [firstAnswers = "", ...moreAnswers] = partsOf(answers.join(", "));
  const columns = [
    [String(index + 1)],
    partsOf(objective),
    [`${word} ${firstAnswers}`, ...moreAnswers],
    partsOf(added.join("; ")),
    [latexText(bound)],
  ];
  const height = Math.max(...columns.map((parts) => parts.length));
  return Array.from({ length: height }, (_, at) => row(columns.map((parts) => parts[at] ?? "")));
}

export function latex(iterations: readonly Iteration[], note: string, headings: readonly string[]): string {
  return String.raw`\documentclass{article}
\usepackage[margin=2cm]{geometry}
% To use the table in another document, copy from here to \begin{document} into its preamble.
\usepackage{array,longtable}
${TEXT_MACROS}
\begin{document}
\begin{longtable}{r${column(0.2)}${column(0.24)}${column(0.28)}r}
\hline
${row(headings.map(latexText))}
\hline
\endhead
${iterations.map((iteration, index) => `${rowsOf(iteration, index).join("\n")}\n\\hline`).join("\n")}
\end{longtable}
\noindent ${latexText(note)}
\end{document}
`;
}
