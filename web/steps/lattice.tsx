import { formatCount, negation, type Summary } from "circlet";
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { LatticeDrawing, namesKey } from "../lattice/drawing.tsx";
import { isWide, LARGEST_P, type LatticeNode, layOutLattice, membersOfSubset } from "../lattice/layout.ts";
import { chosenIn, isNegated } from "../lattice/members.ts";
import { sentences } from "../runs/sentences.ts";
import { resultsHidden } from "../state/course.ts";
import { circlet } from "../state/engine.ts";
import { askAbout } from "../state/guess.ts";
import { presenting } from "../state/view.ts";
import { MemberName } from "../ui/member-set.tsx";
import { FileNote, Picture } from "../ui/picture.tsx";
import { useAnswer } from "../ui/use-answer.ts";
import type { Work } from "../workspace/files.ts";
import { inputOf } from "../workspace/files.ts";
import { hardInWords } from "../workspace/members.ts";
import { LatticeBounds } from "./lattice-bounds.tsx";
import type { Method } from "./methods/method.ts";
import { isRanked } from "./objective.ts";
import { levelsText, type Replay } from "./replay.ts";
import { frames } from "./stepper.ts";
import { belowBound, costOf, knownSubsets } from "./subsets.ts";

/** The picture is stretched to its card, so a narrow one has large type. */
const PROJECTED_ROOM = 250;
const MOST_FIXED_SHOWN = 12;
const KINDS = {
  minimal: "minimal",
  blocked: "blocked",
  open: "has a model",
  none: "no model",
  unknown: "not shown while you predict",
} as const;

interface LatticeProps {
  state: Replay;
  method: Method;
  work: Work;
  summary: Summary;
  /** While the user predicts, to show which subsets have a model would answer the questions. */
  asking: boolean;
}

/** What the labels mean, as far as they do not say it themselves. */
function keyInWords({ start, bounds }: Replay, letters: string): string {
  const measure = start.weights ? "weight" : "size";
  const negated = start.objective.find(isNegated);
  return sentences(
    letters && `${letters}${isRanked(start) || negated ? "." : ""}`,
    isRanked(start) && `Under each subset is its ${measure}${bounds.length > 1 ? " at each level" : ""}.`,
    negated && `A subset has ${negated} where ${negation(negated)} is false.`,
  );
}

function Diagram({ state, method, work, summary, asking }: LatticeProps): JSX.Element {
  const { start, model, candidates, bounds, ended } = state;
  const [chosen, setChosen] = useState<readonly string[] | undefined>(undefined);
  // Before the first model, show the values that it will have, so that the picture does not jump.
  const inHand = candidates.at(-1);
  const followed = inHand ?? model ?? frames.value.find((later) => later.kind === "model")?.step;
  const ticked = new Set(chosen ?? followed?.atoms);
  const trueFixed = start.fixed.filter((name) => ticked.has(name));
  const { value: hasModel } = useAnswer(
    (signal) => circlet.lattice(inputOf(work), trueFixed, { signal, hard: work.hard }),
    [trueFixed.join()],
  );
  const ranked = isRanked(start);
  const layout = useMemo(
    () =>
      layOutLattice(
        start.objective,
        (subset) => (ranked ? levelsText(costOf(subset, state)) : ""),
        presenting ? PROJECTED_ROOM : undefined,
      ),
    [start, bounds.length],
  );
  const { minimal, isBlocked } = knownSubsets(state, trueFixed);
  const isBelow = belowBound(state);
  const key = keyInWords(state, namesKey(layout, start.objective));
  const legend = {
    ...KINDS,
    ...(method.hasCores && { below: "below the bound" }),
    ...(method.hasCeiling && { below: "none left this small", ceiling: "over the upper bound" }),
    ...(inHand && { "in-hand": "the latest model" }),
    ...(method.inView && { "in-view": "where this call searches" }),
  };

  const kindOf = ({ subset }: LatticeNode): keyof typeof KINDS => {
    if (minimal.includes(subset)) return "minimal";
    if (isBlocked(subset)) return "blocked";
    if (asking) return "unknown";
    return hasModel?.[subset] === false ? "none" : "open";
  };
  const ask = ({ subset }: LatticeNode) => {
    askAbout([...chosenIn(subset, start), ...trueFixed]);
  };
  const lookOf = (node: LatticeNode) => {
    const kind = kindOf(node);
    const below = kind !== "minimal" && isBelow(node.subset);
    const cost = node.note && `, ${start.weights ? "weight" : "size"} ${node.note}`;
    const members = membersOfSubset(node.subset, start.objective);
    const mark =
      inHand?.objective.join() === members.join() && kind !== "minimal"
        ? "in-hand"
        : kind !== "blocked" && method.inView?.(state, members)
          ? "in-view"
          : undefined;
    return {
      class: `${kind}${mark ? ` ${mark}` : ""}${ranked && below && kind !== "blocked" ? " below" : ""}`,
      described: `{${members.join(", ")}}${cost}: ${KINDS[kind]}${below ? `, ${legend.below}` : ""}${mark ? `, ${legend[mark]}` : ""}`,
    };
  };

  return (
    <>
      {start.fixed.length > 0 && (
        <fieldset class="context">
          <legend>Fixed atoms that are true:</legend>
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
      <LatticeDrawing
        layout={layout}
        label="Subsets of P"
        busy={!hasModel}
        lookOf={lookOf}
        edgeClassOf={({ subset }) => (isBlocked(subset) ? "blocked" : "")}
        {...(!presenting && !resultsHidden.value && { onChoose: ask })}
      >
        <LatticeBounds layout={layout} state={state} />
      </LatticeDrawing>
      <ul class={ranked ? "legend ranked" : "legend"}>
        {Object.entries(legend)
          .filter(([kind]) => !(asking ? ["open", "none"] : ["unknown"]).includes(kind))
          .map(([kind, text]) => (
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
      class={drawable && isWide(size) ? "card wide" : "card"}
    >
      {drawable ? (
        <Diagram {...props} />
      ) : (
        <p class="hint">
          The subsets are drawn when P has at most {LARGEST_P} atoms. Here it has {size}.
        </p>
      )}
    </Picture>
  );
}
