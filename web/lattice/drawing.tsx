import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { type LatticeLayout, type LatticeNode, LINE_HEIGHT } from "./layout.ts";

// With more, all edges at once are a thicket.
const MOST_EDGES = 32;

interface LatticeDrawingProps {
  layout: LatticeLayout;
  label: string;
  busy?: boolean;
  axisOf?(size: number): string;
  /** `pressed` is for a node that can be picked. */
  lookOf(node: LatticeNode): { readonly class: string; readonly described: string; readonly pressed?: boolean };
  edgeClassOf?(lower: LatticeNode): string;
  /** Without it, the nodes are only to look at. */
  onChoose?(node: LatticeNode): void;
  overlay?: ComponentChildren;
  /** Drawn behind it. */
  children?: ComponentChildren;
}

/** "A = rain, B = sprinkler", where the labels do not have the names. */
export function namesKey({ shortNames = [] }: LatticeLayout, names: readonly string[]): string {
  if (names[0]?.endsWith(`(${shortNames[0]})`) && shortNames[0] !== "A")
    return `${shortNames[0]} stands for ${names[0]}, and so on`;
  return shortNames.map((short, index) => `${short}\u00a0=\u00a0${names[index]}`).join(", ");
}

/** A finger needs more than the box: all that lies between it and its neighbours. */
const reachOf = ({ x, y, reach: [width, height] }: LatticeNode): string =>
  `M${x - width / 2} ${y - height / 2}h${width}v${height}h${-width}z`;

export function LatticeDrawing({
  layout,
  label,
  busy = false,
  axisOf = (size) => `size ${size}`,
  lookOf,
  edgeClassOf,
  onChoose,
  overlay,
  children,
}: LatticeDrawingProps): JSX.Element {
  const [pointed, setPointed] = useState<LatticeNode | undefined>(undefined);
  const dense = layout.edges.length > MOST_EDGES;
  const onKey = (event: KeyboardEvent, node: LatticeNode) => {
    if (event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    onChoose?.(node);
  };
  return (
    <div class="scrolls">
      {/* biome-ignore lint/a11y/useSemanticElements: SVG has no fieldset */}
      <svg
        class={`lattice ${dense ? "dense" : ""}`}
        role="group"
        aria-label={label}
        aria-busy={busy}
        viewBox={`0 0 ${layout.width} ${layout.height}`}
        style={{ "--width": `${layout.width}px` }}
      >
        {children}
        {layout.nodes
          .filter(({ subset }) => (subset & (subset + 1)) === 0)
          .map(({ size, y }) => (
            <text key={size} class="axis" x={4} y={y}>
              {axisOf(size)}
            </text>
          ))}
        {layout.edges.map(({ lower, upper }) => (
          <line
            key={`${lower.subset}-${upper.subset}`}
            class={`edge ${edgeClassOf?.(lower) ?? ""} ${pointed === lower || pointed === upper ? "pointed" : ""}`}
            x1={lower.x}
            y1={lower.y - lower.height / 2}
            x2={upper.x}
            y2={upper.y + upper.height / 2}
          />
        ))}
        {layout.nodes.map((node) => {
          const look = lookOf(node);
          const top = node.y - (node.note ? 6 : 0) - ((node.lines.length - 1) * LINE_HEIGHT) / 2;
          return (
            <g
              key={node.subset}
              class={`node ${look.class}`}
              aria-label={
                layout.shortNames && node.size > 0
                  ? `${node.lines.join(" ")}, that is ${look.described}`
                  : look.described
              }
              {...(!onChoose && { role: "img" })}
              {...(onChoose && {
                role: "button",
                tabindex: 0,
                "aria-pressed": look.pressed,
                onClick: () => onChoose(node),
                onKeyDown: (event: KeyboardEvent) => onKey(event, node),
              })}
              onPointerEnter={() => setPointed(node)}
              onPointerLeave={() => setPointed(undefined)}
            >
              <title>{look.described}</title>
              {onChoose && <path class="reach" d={reachOf(node)} />}
              <rect
                x={node.x - node.width / 2}
                y={node.y - node.height / 2}
                width={node.width}
                height={node.height}
                rx={6}
              />
              {node.lines.map((line, at) => (
                <text key={line} x={node.x} y={top + at * LINE_HEIGHT}>
                  {line}{" "}
                </text>
              ))}
              {node.note && (
                <text class="note" x={node.x} y={node.y + node.height / 2 - 9}>
                  {node.note}
                </text>
              )}
            </g>
          );
        })}
        {overlay}
      </svg>
    </div>
  );
}
