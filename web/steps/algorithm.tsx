import type { JSX } from "preact";
import type { Frame } from "./frames.ts";

// Numbered as Algorithm 1 of the paper is.
const LINES: readonly { readonly depth: number; readonly text: string; readonly lit: readonly Frame["kind"][] }[] = [
  { depth: 0, text: "O starts as P", lit: ["start"] },
  { depth: 0, text: "repeat", lit: [] },
  { depth: 1, text: "ask for a model with all of O false", lit: ["solve"] },
  { depth: 1, text: "if there is one, it is minimal:", lit: ["model"] },
  { depth: 2, text: "report it, with each witness", lit: ["witness", "report"] },
  { depth: 2, text: "block it, and all above it", lit: ["block"] },
  { depth: 1, text: "if not, some of O is to blame:", lit: ["found"] },
  { depth: 2, text: "shrink that to a core x₀ … xₙ", lit: ["core"] },
  { depth: 2, text: "in O, replace it by fresh y₁ … yₙ", lit: ["relax"] },
  { depth: 2, text: "yᵢ is true if more than i of the x are", lit: ["relax"] },
  { depth: 0, text: "until the core is empty", lit: ["end"] },
];

export function Algorithm({ frame }: { frame: Frame }): JSX.Element {
  return (
    <section class="card" aria-label="Algorithm">
      <h2>Algorithm</h2>
      <ol class="algorithm">
        {LINES.map(({ depth, text, lit }) => (
          <li key={text} aria-current={lit.includes(frame.kind) ? "step" : undefined}>
            <span style={{ paddingLeft: `${depth * 1.1}em` }}>{text}</span>
          </li>
        ))}
      </ol>
    </section>
  );
}
