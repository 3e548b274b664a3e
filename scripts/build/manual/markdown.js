// One page of docs/ as HTML, with its sections as plain text for the search.
import { readFileSync } from "node:fs";
import { Marked, Renderer } from "marked";
import { inRoot } from "../../setup/shell.js";

/** @typedef {{ depth: number, id: string, heading: string, text: string }} Section */

/** @param {string} text */
export const escaped = (text) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** As GitHub makes them, so that a link works in both places. @param {string} heading */
const idOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, "")
    .replaceAll(" ", "-");

/** @param {import("marked").Token} token @returns {string} */
function plainText(token) {
  if (token.type === "table")
    return /** @type {import("marked").Tokens.TableCell[][]} */ (token.rows)
      .map((row) => `${row.map(({ tokens }) => tokens.map(plainText).join("")).join(": ")}\n`)
      .join("");
  if (token.type === "list") return token.items.map(plainText).join("\n");
  if ("tokens" in token && token.tokens) return token.tokens.map(plainText).join("");
  return "text" in token ? token.text : " ";
}

/** @param {string} text */
const openingLink = (text) => `../#text=${encodeURIComponent(text)}`;

/** The theory that a block shows, or that its first command runs. @param {import("marked").Tokens.Code} block */
function theoryOf({ lang, text }) {
  if (lang === "circ") return `${text}\n`;
  const example = lang === "console" && /^\$ circlet (examples\/[\w-]+\.(?:circ|cnf))/.exec(text)?.[1];
  return example ? readFileSync(inRoot(example), "utf8") : undefined;
}

/** @param {string} markdown @returns {{ html: string, sections: Section[] }} */
export function render(markdown) {
  /** @type {Section[]} */
  const sections = [];
  /** @type {Map<object, string>} */
  const ids = new Map();
  const marked = new Marked({
    walkTokens(token) {
      if (token.type !== "link" || /^https?:/.test(token.href)) return;
      token.href = token.href.replace(/\.md(?=#|$)/, ".html").replace(/^\.\.\/examples\/(.*)/, "examples/$1.txt");
    },
    // A file's name with an @ in it is no address.
    tokenizer: { url: () => undefined },
    renderer: {
      heading(token) {
        const content = this.parser.parseInline(token.tokens);
        return `<h${token.depth} id="${escaped(ids.get(token) ?? "")}">${content}</h${token.depth}>\n`;
      },
      code(block) {
        const theory = theoryOf(block);
        const link = theory ? `<a class="open" href="${escaped(openingLink(theory))}">Open in Circlet</a>` : "";
        const kind = block.lang === "text" ? "output" : "input";
        return `<div class="example ${kind}"><pre tabindex="0"><code>${escaped(block.text)}</code></pre>${link}</div>\n`;
      },
      table(token) {
        return `<div class="table" tabindex="0">${Renderer.prototype.table.call(this, token)}</div>\n`;
      },
      html: ({ text }) => escaped(text),
    },
    hooks: {
      processAllTokens(tokens) {
        for (const token of tokens) {
          const last = sections.at(-1);
          if (token.type === "heading") {
            const heading = plainText(token);
            const repeats = sections.filter((section) => section.heading === heading).length;
            const id = idOf(heading) + (repeats > 0 ? `-${repeats}` : "");
            ids.set(token, id);
            sections.push({ depth: token.depth, id, heading, text: "" });
          } else if (last) last.text = `${last.text} ${plainText(token)}`.replace(/\s+/g, " ").trim();
        }
        return tokens;
      },
    },
  });
  return { html: marked.parse(markdown, { async: false }), sections };
}
