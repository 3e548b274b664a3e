// Markdown with formulas between dollars. It may come from a link, so it is built from tokens and never parsed as HTML.
import { Marked, type MarkedToken, type Token, type TokenizerExtension } from "marked";
import { type ComponentChild, h, type JSX } from "preact";
import { onDemand } from "../ui/on-demand.tsx";

const TeX = onDemand(async () => (await import("./tex.tsx")).TeX, { quiet: true });

// As in Pandoc, "$5 and $6" is no formula: a space may not stand inside a single dollar, nor a digit after it.
const FORMULA = /^\$\$([^$]+)\$\$|^\$(?!\s)((?:\\.|[^$\\])+)(?<!\s)\$(?!\d)|^\\\((.+?)\\\)/s;
const formulas: TokenizerExtension = {
  name: "formula",
  level: "inline",
  start: (source) => /\$|\\\(/.exec(source)?.index,
  tokenizer(source) {
    const [raw, apart, inline, bracketed] = FORMULA.exec(source) ?? [];
    return raw ? { type: "formula", raw, tex: apart ?? inline ?? bracketed, apart: apart !== undefined } : undefined;
  },
};
const marked = new Marked({ extensions: [formulas] });

const TAGS: Readonly<Record<string, string>> = {
  strong: "strong",
  em: "em",
  del: "del",
  paragraph: "p",
  blockquote: "blockquote",
  heading: "h3",
  list_item: "li",
  br: "br",
  hr: "hr",
};

const drawAll = (tokens: readonly Token[] = []): ComponentChild[] => tokens.map(draw);

function draw(any: Token): ComponentChild {
  if (any.type === "formula") return <TeX tex={any.tex} apart={any.apart} />;
  const token = any as MarkedToken;
  switch (token.type) {
    case "text":
      return token.tokens ? drawAll(token.tokens) : token.text;
    case "escape":
      return token.text;
    case "codespan":
      return <code>{token.text}</code>;
    case "code":
      return <pre>{token.text}</pre>;
    case "list":
      return token.ordered ? (
        <ol start={Number(token.start)}>{drawAll(token.items)}</ol>
      ) : (
        <ul>{drawAll(token.items)}</ul>
      );
    case "table":
      return (
        <table>
          {[token.header, ...token.rows].map((cells, row) => (
            <tr key={row}>{cells.map(({ header, tokens }) => h(header ? "th" : "td", null, drawAll(tokens)))}</tr>
          ))}
        </table>
      );
    // A picture becomes a link, since the page fetches nothing from other hosts.
    case "image":
    case "link":
      return /^(https?|mailto):/i.test(token.href) ? (
        <a href={token.href} target="_blank" rel="noopener noreferrer">
          {token.type === "link" ? drawAll(token.tokens) : token.text || token.href}
        </a>
      ) : (
        token.raw
      );
    case "space":
    case "def":
      return null;
    default: {
      const tag = TAGS[token.type];
      return tag ? h(tag, null, "tokens" in token ? drawAll(token.tokens) : undefined) : token.raw;
    }
  }
}

/** A single paragraph stays in the line. */
export function Markdown({ text }: { text: string }): JSX.Element {
  const blocks = marked.lexer(text).filter(({ type }) => type !== "space");
  const [only] = blocks.length === 1 ? blocks : [];
  return only?.type === "paragraph" ? (
    <span>{drawAll(only.tokens)}</span>
  ) : (
    <div class="markdown">{drawAll(blocks)}</div>
  );
}
