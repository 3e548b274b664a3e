// Which nodes of a fault tree occur with a cut set, and which are drawn.
import type { TreeNode, TreeOutline } from "circlet";
import type { Branch } from "../ui/tree-layout.ts";

const SHOWN_AT_FIRST = 16;
const MOST_UNFOLDED = 400;
export const LONGEST_NAME = 18;

/** Each node below the top, after its inputs. */
function inputsFirst({ nodes, top }: TreeOutline): number[] {
  const order = new Set<number>();
  for (const pending = [top]; pending.length > 0; ) {
    const node = pending.at(-1) as number;
    const open = (nodes[node] as TreeNode).inputs.filter((input) => !order.has(input));
    if (open.length === 0) order.add(pending.pop() as number);
    for (const input of open) pending.push(input);
  }
  return [...order];
}

/** The nodes through which just these events cause the top event. */
export function wayOf(tree: TreeOutline, events: readonly string[]): Set<number> {
  const occurring = new Set<number>();
  const failed = new Set(events);
  for (const index of inputsFirst(tree)) {
    const { kind, name, inputs, negated, least = 0 } = tree.nodes[index] as TreeNode;
    const count = inputs.filter((input) => occurring.has(input)).length;
    const values = {
      event: failed.has(name),
      and: count === inputs.length,
      or: count > 0,
      xor: count % 2 === 1,
      atleast: count >= least,
    };
    if (values[kind] !== negated) occurring.add(index);
  }
  const way = new Set(occurring.has(tree.top) ? [tree.top] : []);
  for (const node of way) for (const input of tree.nodes[node]?.inputs ?? []) if (occurring.has(input)) way.add(input);
  return way;
}

export interface Drawn {
  readonly index: number;
  /** A gate that several others use is `repeated` at all but its first place. */
  readonly state: "leaf" | "open" | "folded" | "repeated";
}

/** The top levels and the `way` are unfolded, unless the user has `chosen` otherwise. */
export function unfold(
  { nodes, top }: TreeOutline,
  way: ReadonlySet<number>,
  chosen: ReadonlyMap<number, boolean>,
): Branch<Drawn> {
  const branchOf = (index: number) => ({
    item: { index, state: "leaf" as Drawn["state"] },
    width: Math.max(64, 7.3 * Math.min(LONGEST_NAME, nodes[index]?.name.length ?? 0) + 12),
    children: [] as Branch<Drawn>[],
  });
  const queue = [branchOf(top)];
  const unfolded = new Set<number>();
  for (const { item, children } of queue) {
    const inputs = nodes[item.index]?.inputs ?? [];
    if (inputs.length === 0) continue;
    const room = way.has(item.index) ? MOST_UNFOLDED : SHOWN_AT_FIRST;
    const isOpen = chosen.get(item.index) ?? (item.index === top || queue.length + inputs.length <= room);
    item.state = unfolded.has(item.index) ? "repeated" : isOpen ? "open" : "folded";
    if (item.state !== "open") continue;
    unfolded.add(item.index);
    for (const branch of inputs.map(branchOf)) {
      children.push(branch);
      queue.push(branch);
    }
  }
  return queue[0] as Branch<Drawn>;
}
