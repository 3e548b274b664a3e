import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { LatticeDrawing, namesKey } from "../../lattice/drawing.tsx";
import { type LatticeNode, layOutLattice, membersOfSubset } from "../../lattice/layout.ts";
import { Picture } from "../../ui/picture.tsx";
import type { Call } from "../calls.ts";
import { LatticeBounds } from "../lattice-bounds.tsx";
import type { Replay } from "../replay.ts";
import { knownSubsets, subsetOf } from "../subsets.ts";

const ROOM = 330;
const BEND = 16;
const MOST_NUMBERS = 3;
const BADGE_HEIGHT = 13;
const DIGIT_WIDTH = 7;
const COMMA_WIDTH = 4;

/** From edge to edge. Within a row it arches over the others, and a way back goes under them. */
function Arrow({ from, to }: { from: LatticeNode; to: LatticeNode }): JSX.Element {
  const inRow = from.y === to.y;
  const leaving = Math.sign(inRow ? from.x - to.x : to.y - from.y);
  const [startY, endY] = [from.y + (leaving * from.height) / 2, to.y + ((inRow ? leaving : -leaving) * to.height) / 2];
  const bendX = (from.x + to.x) / 2 + (inRow ? 0 : (leaving * BEND) / 2);
  const bendY = (startY + endY) / 2 + (inRow ? leaving * 2 * BEND : 0);
  const degrees = (Math.atan2(endY - bendY, to.x - bendX) * 180) / Math.PI;
  return (
    <g class="path">
      <path d={`M${from.x} ${startY} Q${bendX} ${bendY} ${to.x} ${endY}`} />
      <polygon points="0,0 -9,4 -9,-4" transform={`translate(${to.x} ${endY}) rotate(${degrees})`} />
    </g>
  );
}

/** The calls that gave a node. It grows to the left, since arrows meet the node's middle, and covers those that pass. */
function Badge({ node, numbers }: { node: LatticeNode; numbers: readonly number[] }): JSX.Element {
  const text = `${numbers.length > MOST_NUMBERS ? "…" : ""}${numbers.slice(-MOST_NUMBERS).join(",")}`;
  const width = Math.max(
    BADGE_HEIGHT,
    text.replaceAll(",", "").length * DIGIT_WIDTH + Math.min(numbers.length, MOST_NUMBERS) * COMMA_WIDTH + 2,
  );
  const [right, middle] = [node.x - node.width / 2 + BADGE_HEIGHT / 2, node.y - node.height / 2 - 4];
  return (
    <g class="visit">
      <rect x={right - width} y={middle - BADGE_HEIGHT / 2} width={width} height={BADGE_HEIGHT} rx={BADGE_HEIGHT / 2} />
      <text x={right - width / 2} y={middle}>
        {text}
      </text>
    </g>
  );
}

interface PathProps {
  title: string;
  state: Replay;
  calls: readonly Call[];
  /** Whether the calls go on beyond the state. */
  whole: boolean;
}

/** The subsets of P that a method's models have had, in order. */
export function Path({ title, state, calls, whole }: PathProps): JSX.Element {
  const { start, blocks } = state;
  const layout = useMemo(() => layOutLattice(start.objective, () => "", ROOM), [start]);
  const visits = calls.flatMap(({ found }, index) =>
    found
      ? [
          {
            number: index + 1,
            node: layout.nodes.find(({ subset }) => subset === subsetOf(found, start)) as LatticeNode,
          },
        ]
      : [],
  );
  const numbersAt = (node: LatticeNode) => visits.flatMap((visit) => (visit.node === node ? [visit.number] : []));
  const minimal = new Set(blocks.map(({ objective }) => subsetOf(objective, start)));
  // A blocking clause holds for one choice of the fixed atoms, and this picture is for all at once.
  const isBlocked = start.fixed.length > 0 ? () => false : knownSubsets(state, []).isBlocked;
  const lookOf = (node: LatticeNode) => {
    const numbers = numbersAt(node);
    const kind = minimal.has(node.subset)
      ? "minimal"
      : numbers.length > 0
        ? "in-hand"
        : isBlocked(node.subset)
          ? "blocked"
          : "";
    const words = { minimal: ": minimal", "in-hand": ": a model", blocked: ": blocked", "": "" }[kind];
    return {
      class: kind === "in-hand" && isBlocked(node.subset) ? "blocked in-hand" : kind || "unvisited",
      described: `{${membersOfSubset(node.subset, start.objective).join(", ")}}${words}${numbers.length > 0 ? `, from call ${numbers.join(", ")}` : ""}`,
    };
  };
  const labels = [...new Set(visits.map(({ node }) => node))].map((node) => (
    <Badge key={node.subset} node={node} numbers={numbersAt(node)} />
  ));
  const arrows = visits.slice(1).map(({ number, node }, at) => {
    const from = visits[at]?.node as LatticeNode;
    return from !== node && <Arrow key={`to ${number}`} from={from} to={node} />;
  });
  const key = namesKey(layout, start.objective);
  return (
    <Picture title={`The path of ${title}`} fileName={`path-${title.toLowerCase()}`}>
      <LatticeDrawing
        layout={layout}
        label={`Subsets of P, for ${title}`}
        lookOf={lookOf}
        overlay={[...arrows, ...labels]}
      >
        <LatticeBounds layout={layout} state={state} />
      </LatticeDrawing>
      <ul class="legend">
        <li class="minimal">minimal</li>
        {visits.some(({ node }) => !minimal.has(node.subset)) && <li class="in-hand">met on the way</li>}
        {blocks.length > 0 && start.fixed.length === 0 && <li class="blocked">blocked</li>}
        {Number(state.bounds[0]) > 0 && !start.levels && <li class="below">none left this small</li>}
        {state.sizeBound !== undefined && <li class="ceiling">over the upper bound</li>}
      </ul>
      <p class="hint picture-note">
        Arrows go from model to model, and numbers are their calls.
        {whole && Number(state.bounds[0]) > 0 && " Bounds are those of the last result."}
        {start.fixed.length > 0 && " All values of the fixed atoms are drawn at once."} {key}
      </p>
    </Picture>
  );
}
