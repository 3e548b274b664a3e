// The iterations of Algorithm 1 as a table for lecture notes.
import { blockingClauseText, braces, cardinalityText, implicationTexts, modelInWords, type Summary } from "circlet";
import { hardInWords } from "../state/members.ts";
import type { Frame } from "../steps/frames.ts";
import type { Recording } from "../steps/recording.ts";
import { replay } from "../steps/replay.ts";
import { download, exportName } from "../ui/download.ts";

const HEADINGS = ["#", "O", "Answer", "Added to the theory", "Bound"];

interface Iteration {
  readonly objective: string;
  readonly word: string;
  readonly answers: readonly string[];
  readonly added: readonly string[];
  readonly bound: number;
}

function iterationsOf(frames: readonly Frame[], summary: Summary): Iteration[] {
  let asked = 0;
  return frames.flatMap((frame, index): Iteration[] => {
    if (frame.kind === "solve") asked = index;
    if (frame.kind !== "relax" && frame.kind !== "block" && frame.kind !== "end") return [];
    const before = replay(frames.slice(0, asked + 1));
    const common = { objective: braces(before.objective), bound: before.cores.length };
    if (frame.kind === "block") {
      const report = frames[index - 1] as Extract<Frame, { kind: "report" }>;
      const answers = report.results.map((result) => modelInWords(result, summary));
      return [
        {
          ...common,
          word: answers.length === 1 ? "model" : "models",
          answers,
          added: [blockingClauseText(frame.step)],
        },
      ];
    }
    if (frame.step.type !== "core") return [{ ...common, word: "empty core", answers: [], added: [] }];
    const added = frame.step.fresh.length > 0 ? [cardinalityText(frame.step), ...implicationTexts(frame.step)] : [];
    return [{ ...common, word: "core", answers: [braces(frame.step.core)], added, bound: frame.step.lowerBound }];
  });
}

function markdown(iterations: readonly Iteration[], note: string): string {
  const escaped = (text: string) => text.replace(/[\\`*_[\]<>|&~$]/g, "\\$&");
  const row = (cells: readonly string[]) => `| ${cells.join(" | ")} |\n`;
  const rows = iterations.map(({ objective, word, answers, added, bound }, index) =>
    row(
      [String(index + 1), objective, `${word} ${answers.join(", ")}`.trim(), added.join("; "), String(bound)].map(
        escaped,
      ),
    ),
  );
  return `${row(HEADINGS)}${row(HEADINGS.map(() => "---"))}${rows.join("")}\n${note}\n`;
}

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

function latex(iterations: readonly Iteration[], note: string): string {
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

export const STEP_FORMATS = {
  Markdown: { extension: "md", write: markdown },
  LaTeX: { extension: "tex", write: latex },
} as const;

export function exportSteps(
  { tape, work, witnessLimit }: Recording,
  summary: Summary,
  format: (typeof STEP_FORMATS)[keyof typeof STEP_FORMATS],
): void {
  const { frames } = tape.peek();
  const iterations = iterationsOf(frames, summary);
  const cut =
    witnessLimit > 1 && frames.some((frame) => frame.kind === "report" && frame.results.length === witnessLimit);
  const extent =
    frames.at(-1)?.kind === "end"
      ? "The run is complete."
      : `The run is not complete: these are its first ${iterations.length} iterations.`;
  const notes = [
    hardInWords(work.hard, summary),
    extent,
    cut && `At most ${witnessLimit} witnesses of each model are listed.`,
  ];
  download(exportName(`steps.${format.extension}`), [format.write(iterations, notes.filter(Boolean).join(" "))]);
}
