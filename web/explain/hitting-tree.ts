// Reiter's tree of hitting sets ("A theory of diagnosis from first principles", 1987), level by level.

export interface HittingNode {
  /** The members that are chosen on the way to it. */
  readonly path: readonly number[];
  /** A conflict that those miss; `hit` if there is none; `closed` if an earlier node makes it needless. */
  readonly label: readonly number[] | "hit" | "closed";
  readonly children: HittingNode[];
}

/** `conflicts` must be minimal. Undefined if it would have more than `most` nodes. */
export function hittingTree(conflicts: readonly (readonly number[])[], most: number): HittingNode | undefined {
  const nodes: HittingNode[] = [];
  const add = (path: readonly number[]): HittingNode => {
    const isNeedless = nodes.some(
      (other) =>
        (other.label === "hit" || other.path.length === path.length) &&
        other.path.every((member) => path.includes(member)),
    );
    const missed = conflicts.find((conflict) => !conflict.some((member) => path.includes(member)));
    const node: HittingNode = { path, label: isNeedless ? "closed" : (missed ?? "hit"), children: [] };
    nodes.push(node);
    return node;
  };
  add([]);
  for (const { path, label, children } of nodes) {
    if (nodes.length > most) return undefined;
    if (typeof label !== "string") children.push(...label.map((member) => add([...path, member])));
  }
  return nodes[0];
}
