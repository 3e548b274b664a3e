// Lays a tree out from the top, with each parent over the middle of its children.

export interface Branch<T> {
  readonly item: T;
  readonly width: number;
  readonly children: readonly Branch<T>[];
}

export interface Placed<T> {
  readonly item: T;
  readonly x: number;
  readonly depth: number;
  readonly width: number;
  readonly parent: Placed<T> | undefined;
}

export function layOutTree<T>(root: Branch<T>, gap: number): { nodes: Placed<T>[]; width: number; depth: number } {
  const breadths = new Map<Branch<T>, number>();
  const ofChildren = ({ children }: Branch<T>) => children.reduce((sum, child) => sum + breadthOf(child), 0);
  const breadthOf = (branch: Branch<T>): number => {
    if (!breadths.has(branch)) breadths.set(branch, Math.max(branch.width + gap, ofChildren(branch)));
    return breadths.get(branch) as number;
  };
  const nodes: Placed<T>[] = [];
  const place = (branch: Branch<T>, left: number, parent: Placed<T> | undefined): number => {
    const node = {
      item: branch.item,
      width: branch.width,
      x: left + breadthOf(branch) / 2,
      depth: parent ? parent.depth + 1 : 0,
      parent,
    };
    nodes.push(node);
    let next = left + (breadthOf(branch) - ofChildren(branch)) / 2;
    const centres = branch.children.map((child) => {
      next += breadthOf(child);
      return place(child, next - breadthOf(child), node);
    });
    const half = (branch.width + gap) / 2;
    const middle = ((centres[0] ?? node.x) + (centres.at(-1) ?? node.x)) / 2;
    node.x = Math.min(Math.max(middle, left + half), left + breadthOf(branch) - half);
    return node.x;
  };
  place(root, 0, undefined);
  return { nodes, width: breadthOf(root), depth: Math.max(...nodes.map(({ depth }) => depth)) };
}
