import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { FileNote, Picture } from "../ui/picture.tsx";
import { useAnswer } from "../ui/use-answer.ts";
import type { GraphNode } from "./core-graph-layout.ts";
import { isFresh } from "./names.tsx";
import type { Replay } from "./replay.ts";

export function CoreGraph({ state, hardNote }: { state: Replay; hardNote: string }): JSX.Element {
  const { frame, start, objective } = state;
  const { value: library, failure } = useAnswer(() => import("./core-graph-layout.ts"), []);
  // A core is drawn when it is found, and its y atoms one step later.
  const cores = frame.kind === "core" ? [...state.cores, { ...frame.step, fresh: [] }] : state.cores;
  const graph = useMemo(
    () => (cores.length > 0 ? library?.layOutCores(cores, start) : undefined),
    [library, start, cores.length, frame.kind === "core"],
  );
  const current = frame.kind === "core" || frame.kind === "relax" ? `core ${cores.length}` : undefined;
  const undone = new Set(cores.flatMap((step, at) => (state.undone.has(step) ? [`core ${at + 1}`] : [])));
  const classOf = ({ id, kind, label }: GraphNode) => {
    if (kind !== "atom") return `${kind} ${id === current ? "current" : ""} ${undone.has(id) ? "undone" : ""}`;
    return `${isFresh(label, start) ? "fresh" : "minimize"} ${objective.includes(label) ? "in-o" : ""}`;
  };
  const described = cores
    .slice(-3)
    .map(
      ({ core, fresh }, at, latest) =>
        `core ${cores.length - latest.length + at + 1} takes ${core.slice(0, 8).join(", ")} and gives ${fresh.slice(0, 8).join(", ") || "nothing"}`,
    );
  return (
    <Picture title="Cores" fileName={graph && "cores"} class="card">
      {graph ? (
        <>
          <svg
            class="core-graph"
            role="img"
            aria-label={described.join("; ")}
            viewBox={`0 0 ${graph.width} ${graph.height}`}
            style={{ maxWidth: `${1.1 * graph.width}px` }}
          >
            {graph.edges.map(({ path, given }) => (
              <path key={path} class={given ? "edge given" : "edge"} d={path} />
            ))}
            {graph.nodes.map((node) => (
              <g key={node.id} class={`node ${classOf(node)}`}>
                <rect
                  x={node.x - node.width / 2}
                  y={node.y - node.height / 2}
                  width={node.width}
                  height={node.height}
                  rx={node.kind === "core" ? 16 : 6}
                />
                <text x={node.x} y={node.note ? node.y - 7 : node.y}>
                  {node.label}
                </text>
                {node.note && (
                  <text class="note" x={node.x} y={node.y + 8}>
                    {node.note}
                  </text>
                )}
              </g>
            ))}
          </svg>
          <ul class="legend" hidden>
            <li class="minimize">atom of P</li>
            <li class="fresh">y atom</li>
            <li class="core">core</li>
            {current && <li class="core current">this step's core</li>}
          </ul>
          <p class="hint picture-note">
            Each core stands between its atoms and the fresh y atoms that replace them. Those with a bold edge are in O.
            {graph.edges.some(({ given }) => given) &&
              " A dashed line comes from a member that matters more, and stays in O."}
            {undone.size > 0 && " A core that is struck out relied on an old bound."}
            {graph.leftOut > 0 && ` The cores before core ${graph.leftOut + 1} are not drawn.`}
          </p>
          <FileNote>{hardNote}</FileNote>
        </>
      ) : (
        <p class="hint">
          {failure
            ? "The picture could not be loaded."
            : "None yet. A core is a set of atoms of O that cannot all be false."}
        </p>
      )}
    </Picture>
  );
}
