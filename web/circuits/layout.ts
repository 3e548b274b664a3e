// Which wires of a circuit are drawn, and where. Signals flow from left to right.
import { Graph, layout } from "@dagrejs/dagre";
import type { CircuitOutline } from "circlet";

/** More take seconds to lay out, and nobody can follow them. */
export const MOST_DRAWN = 130;
export const GATE = { width: 40, height: 28 };

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface CircuitLayout {
  /** The middle of each gate or input that is drawn, by wire. */
  readonly places: ReadonlyMap<number, Point>;
  readonly edges: readonly { readonly wire: number; readonly path: string }[];
  readonly width: number;
  readonly height: number;
}

/** All that is behind these wires, the nearest first. */
export function coneOf({ wires }: CircuitOutline, roots: readonly number[]): Set<number> {
  const cone = new Set(roots);
  for (const wire of cone) for (const input of wires[wire]?.inputs ?? []) cone.add(input);
  return cone;
}

/**
 * Of a large circuit, the cone behind the `roots`. If that is large too, the `wanted` wires come first, then their
 * inputs and the shortest ways from them to a root.
 */
export function wiresToDraw(circuit: CircuitOutline, roots: readonly number[], wanted: readonly number[]): number[] {
  const { wires } = circuit;
  if (wires.length <= MOST_DRAWN) return [...wires.keys()];
  const cone = coneOf(circuit, roots);
  const towardsRoot = new Map<number, number>();
  for (const wire of cone)
    for (const input of wires[wire]?.inputs ?? []) if (!towardsRoot.has(input)) towardsRoot.set(input, wire);
  const wayFrom = (wire: number) => {
    const way = [wire];
    for (let next = towardsRoot.get(wire); next !== undefined; next = towardsRoot.get(next)) way.push(next);
    return way;
  };
  const near = [
    ...wanted,
    ...roots,
    ...wanted.flatMap(wayFrom),
    ...wanted.flatMap((wire) => wires[wire]?.inputs ?? []),
  ];
  const most = cone.size <= MOST_DRAWN ? MOST_DRAWN : Math.max(new Set(near).size, MOST_DRAWN / 3);
  return [...new Set([...near, ...cone])].slice(0, Math.min(most, MOST_DRAWN)).sort((a, b) => a - b);
}

function pathThrough(points: readonly Point[]): string {
  const [first, ...rest] = points as [Point, ...Point[]];
  const curves = rest.map(({ x, y }, at) => {
    const from = points[at] as Point;
    const middle = (from.x + x) / 2;
    return `C${middle},${from.y} ${middle},${y} ${x},${y}`;
  });
  return `M${first.x},${first.y} ${curves.join(" ")}`;
}

export function layOutCircuit({ wires }: CircuitOutline, drawn: readonly number[]): CircuitLayout {
  const graph = new Graph()
    .setGraph({ rankdir: "LR", nodesep: 6, ranksep: 34, edgesep: 7, marginx: 14, marginy: 6 })
    .setDefaultEdgeLabel(() => ({}));
  // With room for its name above, and its value behind.
  for (const wire of drawn)
    graph.setNode(String(wire), {
      width: Math.max(GATE.width + 36, 7 * (wires[wire]?.name.length ?? 0)),
      height: GATE.height + 20,
    });
  for (const wire of drawn)
    for (const input of wires[wire]?.inputs ?? [])
      if (graph.hasNode(String(input))) graph.setEdge(String(input), String(wire));
  layout(graph);
  const places = new Map(
    drawn.map((wire) => [wire, { x: graph.node(String(wire)).x - 10, y: graph.node(String(wire)).y + 6 }]),
  );
  const edges = drawn.flatMap((wire) => {
    const { x, y } = places.get(wire) as Point;
    const routes = (wires[wire]?.inputs ?? []).map((input) => {
      const from = places.get(input);
      // Of the layout's points, every other one lies in a column that the edge passes.
      const bends: Point[] = from
        ? graph
            .edge(String(input), String(wire))
            .points.filter((_: Point, at: number) => at % 2 === 0)
            .slice(1, -1)
        : [];
      const passes = bends.flatMap((bend) => [
        { x: bend.x - 34, y: bend.y },
        { x: bend.x + 34, y: bend.y },
      ]);
      return { input, points: from ? [{ x: from.x + GATE.width / 2 + 22, y: from.y }, ...passes] : [] };
    });
    routes.sort((a, b) => (a.points.at(-1)?.y ?? y) - (b.points.at(-1)?.y ?? y));
    return routes.map(({ input, points }, port) => {
      const pin = { x: x - GATE.width / 2 - 6, y: y + (GATE.height - 4) * ((port + 0.5) / routes.length - 0.5) };
      return { wire: input, path: `${pathThrough([...points, pin])} h14` };
    });
  });
  return { places, edges, width: graph.graph().width ?? 0, height: (graph.graph().height ?? 0) + 6 };
}
