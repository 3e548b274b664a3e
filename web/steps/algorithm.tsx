import type { StartStep } from "circlet";
import type { JSX } from "preact";
import type { Frame } from "./frames.ts";

interface Line {
  readonly depth: number;
  readonly text: string;
  readonly lit: readonly Frame["kind"][];
  /** The paper does not have it, so it has no number. */
  readonly added?: boolean;
}

// Numbered as Algorithm 1 of the paper is.
function linesFor({ weights, levels }: StartStep): Line[] {
  const added = (wanted: unknown, text: string, kind: Frame["kind"]): Line[] =>
    wanted ? [{ depth: 2, text, lit: [kind], added: true }] : [];
  return [
    { depth: 0, text: `O starts as P${weights ? ", with its weights" : ""}`, lit: ["start"] },
    { depth: 0, text: "repeat", lit: [] },
    { depth: 1, text: "ask for a model with all of O false", lit: ["solve"] },
    { depth: 1, text: "if there is one, it is minimal:", lit: ["model"] },
    { depth: 2, text: "report it, with each witness", lit: ["witness", "report", "release"] },
    { depth: 2, text: `block it, and all ${levels ? "that it beats" : "above it"}`, lit: ["block"] },
    { depth: 1, text: "if not, some of O is to blame:", lit: ["found"] },
    { depth: 2, text: "shrink that to a core x₀ … xₙ", lit: ["core"] },
    ...added(levels, "only those of its last level count", "core"),
    ...added(weights, "it costs w, their least weight", "core"),
    ...added(weights, "each x pays w, and leaves O at 0", "relax"),
    {
      depth: 2,
      text: weights ? "fresh y₁ … yₙ of weight w join O" : "in O, replace it by fresh y₁ … yₙ",
      lit: ["relax"],
    },
    { depth: 2, text: "yᵢ: more than i of the x are true", lit: ["relax"] },
    ...added(levels, "later levels start afresh", "relax"),
    { depth: 0, text: "until the core is empty", lit: ["end"] },
  ];
}

export function Algorithm({ frame, start }: { frame: Frame; start: StartStep }): JSX.Element {
  return (
    <section class="card" aria-label="Algorithm">
      <h2>Algorithm</h2>
      <ol class="algorithm">
        {linesFor(start).map(({ depth, text, lit, added }) => (
          <li key={text} class={added ? "added" : ""} aria-current={lit.includes(frame.kind) ? "step" : undefined}>
            <span style={{ paddingLeft: `${depth * 1.1}em` }}>{text}</span>
          </li>
        ))}
      </ol>
    </section>
  );
}
