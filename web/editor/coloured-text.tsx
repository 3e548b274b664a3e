import type { FormatTraits, QueryAnswer } from "circlet";
import type { JSX } from "preact";
import { Offsets } from "../workspace/offsets.ts";
import { type AnswerGroup, answerGroups, badgeOf } from "./answer-groups.ts";
import { CLINGO_TOKENS } from "./clingo-tokens.ts";
import type { Mark } from "./marks.ts";
import { type Token, tokensOf } from "./tokens.ts";

const NUMERIC_COMMENTS = /^[ \t]*c\b.*/gm;
const COMMENTS = {
  dimacs: NUMERIC_COMMENTS,
  program: NUMERIC_COMMENTS,
  network: /(?:%|#|\/\/).*/g,
  circuit: /#.*/g,
  tree: /<!--[\s\S]*?-->|^\s*\/\/.*/gm,
};

const CLINGO = new RegExp(
  [String.raw`(%\*[\s\S]*?\*%)`, ...CLINGO_TOKENS.map(([{ source }]) => `(${source})`)].join("|"),
  "g",
);
const CLINGO_KINDS = ["comment", ...CLINGO_TOKENS.map(([, kind]) => (kind === "variable" ? "name-variable" : kind))];

function colouredTokens(
  text: string,
  syntax: FormatTraits["syntax"],
): (Pick<Token, "text" | "start"> & { kind: string })[] {
  if (syntax === "theory") return tokensOf(text).filter(({ kind }) => kind !== "name" && kind !== "other");
  if (syntax === "clingo")
    return Array.from(text.matchAll(CLINGO), (match) => ({
      kind: CLINGO_KINDS.find((_, at) => match[at + 1] !== undefined) ?? "",
      text: match[0],
      start: match.index,
    }));
  const comments = text.matchAll(COMMENTS[syntax]);
  return Array.from(comments, (match) => ({ kind: "comment", text: match[0], start: match.index }));
}

function Badges({ groups }: { groups: readonly AnswerGroup[] }): JSX.Element {
  return (
    <span class="badges">
      {groups.map((group) => (
        <span key={group.answer} class={`answer beside ${group.answer}`}>
          {badgeOf(group)}
        </span>
      ))}
    </span>
  );
}

interface ColouredTextProps {
  text: string;
  syntax: FormatTraits["syntax"];
  marks: readonly Mark[];
  answers?: readonly QueryAnswer[];
}

/** The text in pieces, each with the classes of the marks that cover it. */
export function ColouredText({ text, syntax, marks, answers = [] }: ColouredTextProps): JSX.Element {
  const offsets = new Offsets(text);
  const classes = new Array<string>(text.length).fill("");
  const paint = ({ start, end }: { start: number; end: number }, name: string) => {
    for (let at = start; at < end; at++) classes[at] += ` ${name}`;
  };
  for (const { kind, start, text: word } of colouredTokens(text, syntax))
    paint({ start, end: start + word.length }, kind);
  for (const { span, class: name } of marks) paint(offsets.rangeOf(span), name);
  const beside = Map.groupBy(answerGroups(answers), ({ span }) => offsets.rangeOf(span).end);

  const pieces: JSX.Element[] = [];
  for (let from = 0, to = 1; from < text.length; to++) {
    if (to < text.length && classes[to] === classes[from] && !beside.has(to)) continue;
    pieces.push(<span class={classes[from]}>{text.slice(from, to)}</span>);
    if (beside.has(to)) pieces.push(<Badges groups={beside.get(to) ?? []} />);
    from = to;
  }
  return <>{pieces}</>;
}
