import { Graph, layout } from "@dagrejs/dagre";
import type { CoreStep, StartStep } from "circlet";

export interface GraphNode {
  readonly id: string;
  readonly label: string;
  /** A core's level and cost, under its label. */
  readonly note: string;
  readonly kind: "atom" | "core" | "more";
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export interface CoreGraphLayout {
  readonly nodes: readonly GraphNode[];
  /** A `given` edge comes from an earlier level. */
  readonly edges: readonly { readonly path: string; readonly given: boolean }[];
  /** How many of the first cores are not drawn. */
  readonly leftOut: number;
  readonly width: number;
  readonly height: number;
}

const MOST_CORES = 12;
const MOST_NEIGHBOURS = 7;

const noteOf = ({ costs }: CoreStep, { levels, weights }: StartStep): string =>
  [levels && `level ${costs?.level}`, weights && `cost ${costs?.cost}`].filter(Boolean).join(", ");

/** Atoms feed cores, and cores give y atoms. A long run shows its latest cores, and a large core its first atoms. */
export function layOutCores(cores: readonly CoreStep[], start: StartStep): CoreGraphLayout {
  const graph = new Graph()
    .setGraph({ rankdir: "LR", nodesep: 6, ranksep: 26, edgesep: 4, marginx: 4, marginy: 4 })
    .setDefaultEdgeLabel(() => ({}));
  const add = (id: string, label: string, kind: GraphNode["kind"], note = "") => {
    const width = Math.max(label.length * 8, note.length * 6) + 16;
    graph.setNode(id, { label, note, kind, width, height: note ? 40 : kind === "core" ? 32 : 24 });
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
  for (const [at, step] of shown.entries()) {
    const id = `core ${cores.length - shown.length + at + 1}`;
    add(id, id, "core", noteOf(step, start));
    for (const input of nodesFor(step.core, `into ${id}`).reverse()) graph.setEdge(input, id);
    for (const input of nodesFor(step.costs?.given ?? [], `given ${id}`)) graph.setEdge(input, id, { given: true });
    for (const output of nodesFor(step.fresh, `from ${id}`).reverse()) graph.setEdge(id, output);
  }
  layout(graph);

  const nodes = new Map<string, GraphNode>(graph.nodes().map((id) => [id, { id, ...graph.node(id) }]));
  const edges = graph.edges().map(({ v, w }) => {
    const from = nodes.get(v) as GraphNode;
    const to = nodes.get(w) as GraphNode;
    const [left, right] = [from.x + from.width / 2, to.x - to.width / 2];
    const path = `M${left},${from.y} C${(left + right) / 2},${from.y} ${(left + right) / 2},${to.y} ${right},${to.y}`;
    return { path, given: graph.edge(v, w).given === true };
  });
  return {
    nodes: [...nodes.values()],
    edges,
    leftOut: cores.length - shown.length,
    width: graph.graph().width ?? 0,
    height: graph.graph().height ?? 0,
  };
}
