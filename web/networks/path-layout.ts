import { Graph, layout } from "@dagrejs/dagre";
import type { PathNode } from "circlet";

export interface PlacedNode extends PathNode {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export interface PathLayout {
  readonly nodes: readonly PlacedNode[];
  /** A value passes an `inverting` edge with its sign changed. */
  readonly edges: readonly { readonly path: string; readonly tip: string; readonly inverting: boolean }[];
  readonly width: number;
  readonly height: number;
}

type Point = { readonly x: number; readonly y: number };

const NODE_HEIGHT = 22;
const TIP = 5;

/** Through the middles between the points, which makes it smooth. */
function curveThrough(points: readonly Point[]): string {
  const [first, ...rest] = points as [Point, ...Point[]];
  const bends = rest.slice(0, -1).map(({ x, y }, at) => {
    const next = rest[at + 1] as Point;
    const share = at === rest.length - 2 ? 1 : 0.5;
    return `Q${x},${y} ${x + (next.x - x) * share},${y + (next.y - y) * share}`;
  });
  return `M${first.x},${first.y} ${bends.join(" ")}`;
}

/** An arrow, or the bar that biologists draw for inhibition. */
function tipOf(points: readonly Point[], inverting: boolean): string {
  const [from, { x, y }] = points.slice(-2) as [Point, Point];
  const length = Math.hypot(x - from.x, y - from.y) || 1;
  const [dx, dy] = [(TIP * (x - from.x)) / length, (TIP * (y - from.y)) / length];
  if (inverting) return `M${x - dx / 2 - dy},${y - dy / 2 + dx} L${x - dx / 2 + dy},${y - dy / 2 - dx}`;
  return `M${x - dx - 0.6 * dy},${y - dy + 0.6 * dx} L${x},${y} L${x - dx + 0.6 * dy},${y - dy - 0.6 * dx}`;
}

/** Values flow down, from the clamps to the goals. */
export function layOutPaths(paths: readonly PathNode[]): PathLayout {
  const graph = new Graph()
    .setGraph({ rankdir: "TB", nodesep: 8, ranksep: 20, edgesep: 6, marginx: 4, marginy: 4 })
    .setDefaultEdgeLabel(() => ({}));
  // A node's own name may be one that every object has.
  const ids = new Map(paths.map(({ node }, index) => [node, String(index)]));
  for (const [index, { node }] of paths.entries())
    graph.setNode(String(index), { width: (node.length + 1) * 8 + 14, height: NODE_HEIGHT });
  for (const [index, { node, from }] of paths.entries())
    for (const source of from) if (source !== node) graph.setEdge(ids.get(source) as string, String(index));
  layout(graph);
  const valueAt = (id: string) => paths[Number(id)]?.value;
  return {
    nodes: paths.map((node, index) => ({ ...node, ...graph.node(String(index)) })),
    edges: graph.edges().map(({ v, w }) => {
      const { points } = graph.edge(v, w);
      const inverting = valueAt(v) !== valueAt(w);
      return { path: curveThrough(points), tip: tipOf(points, inverting), inverting };
    }),
    width: graph.graph().width ?? 0,
    height: graph.graph().height ?? 0,
  };
}
