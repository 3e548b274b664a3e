import "../styles/circuits.css";
import { braces, softName, type Theory } from "circlet";
import type { JSX } from "preact";
import type { LiveRun } from "../runs/live-run.ts";
import { Pannable } from "../ui/pannable.tsx";
import { Picture } from "../ui/picture.tsx";
import { type Branch, layOutTree } from "../ui/tree-layout.ts";
import { type HittingNode, hittingTree } from "./hitting-tree.ts";

const MOST_CONFLICTS = 8;
const MOST_NODES = 40;
const [ROW, BOX] = [62, 24];

/** Nothing unless `conflicts` has listed them all, and they are few. */
export function HittingPicture({ conflicts, theory }: { conflicts: LiveRun; theory: Theory }): JSX.Element | null {
  const { listing, progress } = conflicts.state.value;
  if (!conflicts.hasAll || progress.count > MOST_CONFLICTS) return null;
  const sets = (listing?.batches ?? [])
    .flatMap((batch) => Array.from(batch, ({ set }) => set))
    .sort((a, b) => a.length - b.length);
  const root = sets[0]?.length ? hittingTree(sets, MOST_NODES) : undefined;
  if (!root) return null;
  const named = (members: readonly number[]) =>
    braces(members.toSorted((a, b) => a - b).map((number) => softName(number, theory)));
  const textOf = ({ path, label }: HittingNode) =>
    label === "closed" ? "✗" : label === "hit" ? `✓ ${named(path)}` : named(label);
  const branchOf = (item: HittingNode): Branch<HittingNode> => ({
    item,
    width: 7.4 * Math.max(textOf(item).length, softName(item.path.at(-1) ?? 0, theory).length) + 14,
    children: item.children.map(branchOf),
  });
  const { nodes, width, depth } = layOutTree(branchOf(root), 10);
  const yOf = (level: number) => BOX + level * ROW;
  return (
    <Picture title="Reiter's tree of hitting sets" fileName="hitting-sets">
      <Pannable
        width={width}
        height={yOf(depth) + BOX}
        label="The tree of hitting sets"
        class="hitting-tree"
        focus={{ x: nodes[0]?.x ?? 0, y: 0 }}
      >
        {nodes.map(({ item, x, depth: level, width: own, parent }, at) => (
          <g key={at} class={typeof item.label === "string" ? item.label : ""}>
            {parent && (
              <>
                <line x1={parent.x} y1={yOf(level - 1) + BOX / 2} x2={x} y2={yOf(level) - BOX / 2} />
                <text class="choice-made" x={x} y={yOf(level) - BOX / 2 - 9}>
                  {softName(item.path.at(-1) as number, theory)}
                </text>
              </>
            )}
            <rect x={x - own / 2} y={yOf(level) - BOX / 2} width={own} height={BOX} rx={5} />
            <text x={x} y={yOf(level)}>
              {textOf(item)}
            </text>
          </g>
        ))}
      </Pannable>
      <p class="hint picture-note">
        Each red box is a conflict that the way to it has not met, and each line chooses one of its members. ✓ is a
        minimal set that meets every conflict. ✗ repeats an earlier way, or contains a ✓.
      </p>
    </Picture>
  );
}
