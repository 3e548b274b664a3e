import { type PathNode, signedNode } from "circlet";

const stateOf = ({ value }: PathNode): string => (value === "+" ? "on" : "off");

function originInWords(origin: PathNode): string {
  if (origin.source === "clamp") return `${origin.node} is clamped ${stateOf(origin)}`;
  if (origin.source === "constraint") return `the scenario turns ${origin.node} ${stateOf(origin)}`;
  return origin.value ? `${origin.node} is always ${stateOf(origin)}` : `nothing sets the input ${origin.node}`;
}

export const labelOf = ({ node, value }: PathNode): string => signedNode((value ?? "?") + node);

/** One shortest way to a goal from where its value starts: "ap1 is off because erk is clamped off: −erk → −fos → −ap1" */
export function trailInWords(goal: PathNode, paths: readonly PathNode[]): string {
  const byName = new Map(paths.map((node) => [node.node, node]));
  const ways = new Map([[goal, [goal]]]);
  const lead = `${goal.node} ${goal.value ? `is ${stateOf(goal)}` : "stays unknown"} because`;
  for (const [node, way] of ways) {
    if (node.from.length === 0)
      return `${lead} ${originInWords(node)}${way.length > 1 ? `: ${way.map(labelOf).join(" → ")}` : "."}`;
    for (const next of node.from.map((name) => byName.get(name) as PathNode))
      if (!ways.has(next)) ways.set(next, [next, ...way]);
  }
  return `${lead} it waits for a feedback loop that nothing sets off.`;
}
