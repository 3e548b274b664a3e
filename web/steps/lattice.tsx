import { formatCount, negation, type Summary } from "circlet";
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { sentences } from "../runs/sentences.ts";
import { circlet } from "../state/engine.ts";
import { askAbout } from "../state/guess.ts";
import { hardInWords } from "../state/members.ts";
import { inputOf, type Work } from "../state/work.ts";
import { MemberName } from "../ui/member-set.tsx";
import { FileNote, Picture } from "../ui/picture.tsx";
import { useAnswer } from "../ui/use-answer.ts";
import { type LatticeNode, LETTERS, layOutLattice, ROW_HEIGHT } from "./lattice-layout.ts";
import { isNegated, memberOf } from "./names.tsx";
import { isRanked } from "./objective.ts";
import { levelsText, type Replay } from "./replay.ts";
import { frames } from "./stepper.ts";
import { belowBound, costOf, knownSubsets, membersOfSubset } from "./subsets.ts";

const LARGEST_P = 6;
const MOST_FIXED_SHOWN = 12;
const KINDS = { minimal: "minimal", blocked: "blocked", open: "has a model", none: "no model" } as const;

interface LatticeProps {
  state: Replay;
  work: Work;
  summary: Summary;
}

/** What the labels mean, as far as they do not say it themselves. */
function keyInWords({ start, bounds }: Replay, lettered: boolean): string {
  const letters = start.objective.map((name, index) => `${LETTERS[index]}\u00a0=\u00a0${name}`).join(", ");
  const measure = start.weights ? "weight" : "size";
  const negated = start.objective.find(isNegated);
  return sentences(
    lettered && `${letters}${isRanked(start) || negated ? "." : ""}`,
    isRanked(start) && `Under each subset is its ${measure}${bounds.length > 1 ? " at each level" : ""}.`,
    negated && `A subset has ${negated} where ${negation(negated)} is false.`,
  );
}

function Diagram({ state, work, summary }: LatticeProps): JSX.Element {
  const { start, model, bounds, ended } = state;
  const [chosen, setChosen] = useState<readonly string[] | undefined>(undefined);
  // Before the first model, show the values that it will have, so that the picture does not jump.
  const followed = model ?? frames.value.find((later) => later.kind === "model")?.step;
  const ticked = new Set(chosen ?? followed?.atoms);
  const trueFixed = start.fixed.filter((name) => ticked.has(name));
  const { value: hasModel } = useAnswer(
    (signal) => circlet.lattice(inputOf(work), trueFixed, { signal, hard: work.hard }),
    [trueFixed.join()],
  );
  const ranked = isRanked(start);
  const layout = useMemo(
    () => layOutLattice(start.objective, (subset) => (ranked ? levelsText(costOf(subset, state)) : "")),
    [start, bounds.length],
  );
  const { minimal, isBlocked } = knownSubsets(state, trueFixed);
  const isBelow = belowBound(state);
  // Only a bound on size is a line between two rows. Any other tints the subsets themselves.
  const bound = ranked ? 0 : Number(bounds[0]);
  const key = keyInWords(state, layout.lettered);
  const boundY = layout.rowY(bound) + ROW_HEIGHT / 2;

  const kindOf = ({ subset }: LatticeNode): keyof typeof KINDS => {
    if (minimal.includes(subset)) return "minimal";
    if (isBlocked(subset)) return "blocked";
    return hasModel?.[subset] === false ? "none" : "open";
  };
  const ask = ({ subset }: LatticeNode) => {
    // A guess lists true atoms, and a maximised atom is true where its negation is not in the subset.
    const chosenMembers = start.objective.filter((name, bit) => Boolean((subset >> bit) & 1) !== isNegated(name));
    askAbout([...chosenMembers.map((name) => memberOf(name, start)), ...trueFixed]);
  };
  const edges = layout.nodes.flatMap((lower) =>
    layout.nodes
      .filter((upper) => upper.size === lower.size + 1 && (lower.subset & ~upper.subset) === 0)
      .map((upper) => ({ lower, upper })),
  );

  return (
    <>
      {start.fixed.length > 0 && (
        <fieldset class="context">
          <legend>where true:</legend>
          {start.fixed.slice(0, MOST_FIXED_SHOWN).map((name) => (
            <label key={name} class="check">
              <input
                type="checkbox"
                checked={ticked.has(name)}
                onChange={() => setChosen(start.fixed.filter((other) => ticked.has(other) !== (other === name)))}
              />
              <MemberName member={name} summary={summary} />
            </label>
          ))}
          {start.fixed.length > MOST_FIXED_SHOWN && (
            <span class="muted">and {formatCount(start.fixed.length - MOST_FIXED_SHOWN)} more, as in the run</span>
          )}
          {chosen && (
            <button type="button" class="small" onClick={() => setChosen(undefined)}>
              Follow the run
            </button>
          )}
        </fieldset>
      )}
      <div class="scrolls">
        {/* biome-ignore lint/a11y/useSemanticElements: SVG has no fieldset */}
        <svg
          class="lattice"
          role="group"
          aria-label="Subsets of P"
          aria-busy={!hasModel}
          viewBox={`0 0 ${layout.width} ${layout.height}`}
          style={{ minWidth: `${0.72 * layout.width}px`, maxWidth: `${1.1 * layout.width}px` }}
        >
          {!ranked && (
            <rect
              class="below-bound"
              x={0}
              y={boundY}
              width={layout.width}
              height={Math.max(0, layout.height - boundY)}
            />
          )}
          {bound > 0 && <line class="bound" x1={0} x2={layout.width} y1={boundY} y2={boundY} />}
          {layout.nodes
            .filter(({ subset }) => (subset & (subset + 1)) === 0)
            .map(({ size, y }) => (
              <text key={size} class="axis" x={4} y={y}>
                size {size}
              </text>
            ))}
          {edges.map(({ lower, upper }) => (
            <line
              key={`${lower.subset}-${upper.subset}`}
              class={`edge ${isBlocked(lower.subset) ? "blocked" : ""}`}
              x1={lower.x}
              y1={lower.y - layout.nodeHeight / 2}
              x2={upper.x}
              y2={upper.y + layout.nodeHeight / 2}
            />
          ))}
          {layout.nodes.map((node) => {
            const kind = kindOf(node);
            const below = kind !== "minimal" && isBelow(node.subset);
            const cost = node.note && `, ${start.weights ? "weight" : "size"} ${node.note}`;
            const described = `{${membersOfSubset(node.subset, start.objective).join(", ")}}${cost}: ${KINDS[kind]}${below ? ", below the bound" : ""}`;
            return (
              // biome-ignore lint/a11y/useSemanticElements: SVG has no button
              <g
                key={node.subset}
                class={`node ${kind}${ranked && below && kind !== "blocked" ? " below" : ""}`}
                role="button"
                tabindex={0}
                aria-label={described}
                onClick={() => ask(node)}
                onKeyDown={(event) => (event.key === "Enter" || event.key === " ") && ask(node)}
              >
                <title>{described}</title>
                <rect
                  x={node.x - node.width / 2}
                  y={node.y - layout.nodeHeight / 2}
                  width={node.width}
                  height={layout.nodeHeight}
                  rx={6}
                />
                <text x={node.x} y={node.note ? node.y - 6 : node.y}>
                  {node.label}
                </text>
                {node.note && (
                  <text class="note" x={node.x} y={node.y + 9}>
                    {node.note}
                  </text>
                )}
              </g>
            );
          })}
        </svg>
      </div>
      <ul class={ranked ? "legend ranked" : "legend"}>
        {Object.entries({ ...KINDS, below: "below the bound" }).map(([kind, text]) => (
          <li key={kind} class={kind}>
            {text}
          </li>
        ))}
      </ul>
      {key && <p class="hint picture-note">{key}</p>}
      {start.fixed.length > 0 && (
        <FileNote>
          Fixed atoms that are true: {trueFixed.join(", ") || "none"}.
          {trueFixed.length > 0 && trueFixed.length < start.fixed.length && " The others are false."}
        </FileNote>
      )}
      <FileNote>{hardInWords(work.hard, summary)}</FileNote>
      {!ended && <FileNote>The run is not finished: more may turn out minimal or blocked.</FileNote>}
    </>
  );
}

export function Lattice(props: LatticeProps): JSX.Element {
  const size = props.state.start.objective.length;
  const drawable = size <= LARGEST_P;
  return (
    <Picture
      title="Subsets of P"
      fileName={drawable ? "lattice" : undefined}
      class={size === LARGEST_P ? "card wide" : "card"}
    >
      {drawable ? (
        <Diagram {...props} />
      ) : (
        <p class="hint">
          They are drawn when P has at most {LARGEST_P} atoms. Here it has {size}.
        </p>
      )}
    </Picture>
  );
}
