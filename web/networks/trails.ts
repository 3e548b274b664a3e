import { type PathNode, signedNode } from "circlet";

const ORIGINS = {
  clamp: "which is clamped",
  constraint: "which the scenario sets",
  formula: "whose formula is constant",
  none: "an input that nothing sets",
};

export const labelOf = ({ node, value }: PathNode): string => signedNode((value ?? "?") + node);

/** One shortest way back from a goal to where its value starts: "−ap1 comes from −fos ← −erk, which is clamped." */
export function trailInWords(goal: PathNode, paths: readonly PathNode[]): string {
  const byName = new Map(paths.map((node) => [node.node, node]));
  const ways = new Map([[goal, [] as PathNode[]]]);
  const nameOf = (node: PathNode) => (goal.value ? labelOf(node) : node.node);
  const lead = `${nameOf(goal)} ${goal.value ? "comes from" : "waits for"}`;
  for (const [node, way] of ways) {
    if (node.from.length === 0)
      return `${way.length > 0 ? `${lead} ${way.map(nameOf).join(" ← ")}` : `It is ${nameOf(goal)} itself`}, ${ORIGINS[node.source]}.`;
    for (const next of node.from.map((name) => byName.get(name) as PathNode))
      if (!ways.has(next)) ways.set(next, [...way, next]);
  }
  return `${lead} a feedback loop that nothing sets off.`;
}
