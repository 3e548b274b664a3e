import { Graph, layout } from "@dagrejs/dagre";
import type { CoreStep } from "circlet";

export interface GraphNode {
  readonly id: string;
  readonly label: string;
  readonly kind: "atom" | "core" | "more";
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export interface CoreGraphLayout {
  readonly nodes: readonly GraphNode[];
  readonly edges: readonly string[];
  /** How many of the first cores are not drawn. */
  readonly leftOut: number;
  readonly width: number;
  readonly height: number;
}

const MOST_CORES = 12;
const MOST_NEIGHBOURS = 7;

/** Atoms feed cores, and cores give y atoms. A long run shows its latest cores, and a large core its first atoms. */
export function layOutCores(cores: readonly CoreStep[]): CoreGraphLayout {
  const graph = new Graph()
    .setGraph({ rankdir: "LR", nodesep: 6, ranksep: 26, edgesep: 4, marginx: 4, marginy: 4 })
    .setDefaultEdgeLabel(() => ({}));
  const add = (id: string, label: string, kind: GraphNode["kind"]) => {
    graph.setNode(id, { label, kind, width: label.length * 8 + 16, height: kind === "core" ? 32 : 24 });
    return id;
  };
  const shown = cores.slice(-MOST_CORES);
  const taken = new Set(shown.flatMap(({ core }) => core));
  const made = new Set(shown.flatMap(({ fresh }) => fresh));
  // Names that join two cores are always kept.
  const nodesFor = (names: readonly string[], id: string) => {
    const kept = names.filter(
      (name, index) =>
        names.length <= MOST_NEIGHBOURS || index < MOST_NEIGHBOURS - 3 || (taken.has(name) && made.has(name)),
    );
    const rest = kept.length < names.length ? [add(id, `${names.length - kept.length} more`, "more")] : [];
    return [...kept.map((name) => add(`atom ${name}`, name, "atom")), ...rest];
  };
  // Dagre puts later edges higher up.
  for (const { core, fresh, lowerBound } of shown) {
    const id = add(`core ${lowerBound}`, `core ${lowerBound}`, "core");
    for (const input of nodesFor(core, `into ${lowerBound}`).reverse()) graph.setEdge(input, id);
    for (const output of nodesFor(fresh, `from ${lowerBound}`).reverse()) graph.setEdge(id, output);
  }
  layout(graph);

  const nodes = new Map<string, GraphNode>(graph.nodes().map((id) => [id, { id, ...graph.node(id) }]));
  const edges = graph.edges().map(({ v, w }) => {
    const from = nodes.get(v) as GraphNode;
    const to = nodes.get(w) as GraphNode;
    const [left, right] = [from.x + from.width / 2, to.x - to.width / 2];
    return `M${left},${from.y} C${(left + right) / 2},${from.y} ${(left + right) / 2},${to.y} ${right},${to.y}`;
  });
  return {
    nodes: [...nodes.values()],
    edges,
    leftOut: cores.length - shown.length,
    width: graph.graph().width ?? 0,
    height: graph.graph().height ?? 0,
  };
}
