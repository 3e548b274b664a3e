// embed.js, for other people's pages: it makes each <circlet-theory>TEXT</circlet-theory> a live example.
import { HEIGHT_MESSAGE } from "./protocol.ts";

const TAG = "circlet-theory";
const SITE = new URL("./", import.meta.url);
const FIRST_HEIGHT_PX = 320;
/** Markdown and editors put these around and between lines. */
const WRAPPERS = "p, div, br, pre, code, span, script";
const STYLE = `
  :host { display: block; margin-block: 1em; }
  :host([hidden]) { display: none; }
  iframe, pre { box-sizing: border-box; width: 100%; margin: 0; border: 1px solid #8888; border-radius: 8px; }
  iframe { display: block; max-height: 100%; }
  pre { min-height: ${FIRST_HEIGHT_PX}px; padding: 10px 14px; font-size: 13px; text-align: left; white-space: pre-wrap; }`;

function textOf(node: Node): string {
  if (node.nodeType === Node.TEXT_NODE) return node.textContent ?? "";
  if (node.nodeName === "BR") return node.nextSibling?.textContent?.startsWith("\n") ? "" : "\n";
  return [...node.childNodes].map(textOf).join("") + (["P", "DIV"].includes(node.nodeName) ? "\n" : "");
}

/** Without the indentation of the page's source, and the empty lines around it. */
function dedented(text: string): string {
  const lines = text
    .replace(/^\s*\n/, "")
    .trimEnd()
    .split("\n");
  const indent = lines.reduce((least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least), text.length);
  return lines.map((line) => line.slice(indent)).join("\n");
}

class CircletTheory extends HTMLElement {
  static readonly observedAttributes = ["readonly", "steps"];

  readonly #root = this.attachShadow({ mode: "open" });
  readonly #style = Object.assign(document.createElement("style"), { textContent: STYLE });
  readonly #edits = new MutationObserver(() => this.#draw());
  // A frame's own lazy loading begins screens ahead, and at once on a slide that is not shown.
  readonly #sight = new IntersectionObserver(
    (entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      this.#sight.disconnect();
      this.#wasSeen = true;
      this.#draw();
    },
    { rootMargin: "100px" },
  );
  #wasSeen = false;
  #frame: HTMLIFrameElement | undefined;

  readonly #onMessage = ({ source, data }: MessageEvent): void => {
    if (!this.#frame || source !== this.#frame.contentWindow || data?.type !== HEIGHT_MESSAGE) return;
    // With its border.
    this.#frame.style.height = `${Number(data.height) + 2}px`;
  };

  connectedCallback(): void {
    addEventListener("message", this.#onMessage);
    this.#edits.observe(this, { childList: true, characterData: true, subtree: true });
    this.#sight.observe(this);
    this.#draw();
  }

  disconnectedCallback(): void {
    removeEventListener("message", this.#onMessage);
    this.#edits.disconnect();
    this.#sight.disconnect();
  }

  attributeChangedCallback(): void {
    if (this.isConnected) this.#draw();
  }

  #showText(textContent: string): void {
    this.#frame = undefined;
    this.#root.replaceChildren(this.#style, Object.assign(document.createElement("pre"), { textContent }));
  }

  #draw(): void {
    const text = dedented(textOf(this));
    const stray = this.querySelector(`:not(${WRAPPERS})`);
    if (stray) {
      this.#showText(
        `Circlet cannot show this theory: the page took “<${stray.localName}” in it for HTML.\nPut the text inside <script type="text/plain"> and </script>, within <${TAG}>.`,
      );
      return;
    }
    if (!this.#wasSeen) {
      this.#showText(text);
      return;
    }
    const view = this.hasAttribute("steps") ? "view&present" : `${this.hasAttribute("readonly") ? "view" : "edit"}&fit`;
    const src = new URL(`?embed=${view}#text=${encodeURIComponent(`${text}\n`)}`, SITE).href;
    if (this.#frame?.src === src) return;
    this.#frame = Object.assign(document.createElement("iframe"), {
      src,
      title: this.title || "Circlet: a live example",
    });
    // The steps fit themselves to their frame.
    this.#frame.style.height = `${this.hasAttribute("steps") ? 520 : FIRST_HEIGHT_PX}px`;
    this.#root.replaceChildren(this.#style, this.#frame);
  }
}

// A notebook loads the script once for each cell.
if (!customElements.get(TAG)) customElements.define(TAG, CircletTheory);
