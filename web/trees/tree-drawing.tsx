import { formatProbability, type TreeNode, type TreeOutline } from "circlet";
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { Pannable, pressable } from "../ui/pannable.tsx";
import { layOutTree } from "../ui/tree-layout.ts";
import { type Drawn, LONGEST_NAME, unfold } from "./unfolding.ts";

const LEVEL = 80;
const MARGIN = 20;
const OR = "M-14,44 q0,-18 14,-26 q14,8 14,26 q-14,-9 -28,0 z";
const SYMBOLS = {
  event: "M-11,29 a11,11 0 1 1 22,0 a11,11 0 1 1 -22,0",
  and: "M-14,44 v-12 a14,14 0 0 1 28,0 v12 z",
  or: OR,
  xor: `${OR} m0,4 q14,-9 28,0 q-14,-9 -28,0`,
  atleast: OR,
  house: "M-11,42 v-14 l11,-10 l11,10 v14 z",
  transfer: "M0,18 l14,24 h-28 z",
};

const isHouse = ({ kind, inputs }: TreeNode) => kind !== "event" && inputs.length === 0;

function kindInWords(node: TreeNode): string {
  const { kind, negated, least, inputs } = node;
  if (kind === "event") return "basic event";
  if (isHouse(node)) return `house event, ${kind === "and"}`;
  if (kind === "atleast") return `at least ${least} of ${inputs.length}`;
  return negated && inputs.length === 1 ? "NOT" : `${negated ? "N" : ""}${kind.toUpperCase()}`;
}

function captionOf(node: TreeNode, { state }: Drawn): string {
  if (state === "folded") return `+${node.inputs.length}`;
  if (isHouse(node)) return String(node.kind === "and");
  return node.probability === undefined ? "" : formatProbability(node.probability);
}

interface TreeDrawingProps {
  tree: TreeOutline;
  /** The nodes that are lit. */
  way: ReadonlySet<number>;
  onEvent(name: string): void;
}

export function TreeDrawing({ tree, way, onEvent }: TreeDrawingProps): JSX.Element {
  // By name, so that the folds outlast an edit.
  const [folds, setFolds] = useState<ReadonlyMap<string, boolean>>(new Map());
  const keyOf = (index: number) => tree.nodes[index]?.name || `#${index}`;
  const { nodes, width, depth } = useMemo(() => {
    const chosen = [...tree.nodes.keys()].flatMap((index) =>
      folds.has(keyOf(index)) ? [[index, folds.get(keyOf(index))] as [number, boolean]] : [],
    );
    return layOutTree(unfold(tree, way, new Map(chosen)), 8);
  }, [tree, way, folds]);
  const topOf = (level: number) => MARGIN + level * LEVEL;
  const focus = useMemo(() => {
    const lit = nodes.find(({ item }) => way.has(item.index) && item.state === "leaf") ?? nodes[0];
    return lit && { x: lit.x, y: topOf(lit.depth) };
  }, [way]);
  return (
    <Pannable width={width} height={topOf(depth + 1) - 10} label="The fault tree" class="fault-tree" focus={focus}>
      {nodes.map(
        ({ item, x, depth: level, parent }, at) =>
          parent && (
            <path
              key={at}
              class={`branch ${way.has(item.index) && way.has(parent.item.index) ? "occurs" : ""}`}
              d={`M${parent.x},${topOf(level - 1) + 38} V${topOf(level) - 22} H${x} v11`}
            />
          ),
      )}
      {nodes.map(({ item, x, depth: level, width: boxWidth }, at) => {
        const node = tree.nodes[item.index] as TreeNode;
        const { name, label, kind, negated, least, inputs } = node;
        const { state } = item;
        const press = () => {
          if (kind === "event") onEvent(name);
          else if (state !== "leaf") setFolds(new Map(folds).set(keyOf(item.index), state === "folded"));
        };
        const facts = [
          name,
          label,
          kindInWords(node),
          way.has(item.index) && "occurs",
          state === "folded" && "folded",
          state === "repeated" && "drawn at another place",
        ];
        return (
          <g
            key={at}
            class={way.has(item.index) ? "occurs" : ""}
            transform={`translate(${x} ${topOf(level)})`}
            {...pressable(press)}
          >
            <title>{facts.filter(Boolean).join(", ")}</title>
            <rect class="reach" x={-boxWidth / 2} y={-11} width={boxWidth} height={70} />
            <path class="branch" d="M0,-11 v30" />
            {name && <rect class="box" x={-boxWidth / 2} y={-11} width={boxWidth} height={22} rx={3} />}
            <text>{name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1)}…` : name}</text>
            <path class="symbol" d={SYMBOLS[state === "repeated" ? "transfer" : isHouse(node) ? "house" : kind]} />
            {negated && <circle class="symbol" cy={15} r={3.5} />}
            {kind === "atleast" && state !== "repeated" && (
              <text class="small" y={33}>
                {least}/{inputs.length}
              </text>
            )}
            <text class="small" y={52}>
              {captionOf(node, item)}
            </text>
          </g>
        );
      })}
    </Pannable>
  );
}
