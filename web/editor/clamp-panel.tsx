import { type NetworkOutline, signedNode } from "circlet";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { choiceOn, decide } from "../state/decisions.ts";
import { canMark } from "../state/marks.ts";
import { Choice } from "../ui/choice.tsx";
import { FilterField } from "../ui/filter-field.tsx";
import { useMore } from "../ui/use-more.tsx";

const MOST_SHOWN = 120;
const OPTIONS = [
  { value: "forbid", text: "forbid", class: "drop" },
  { value: "", text: "undecided", class: "undecided" },
  { value: "+", text: "require +", class: "keep" },
  { value: "-", text: "require −", class: "keep" },
];

function NodeRow({ node }: { node: string }): JSX.Element {
  const isOnNode = ({ member }: { member: number | string }) =>
    [node, `+${node}`, `-${node}`].includes(member as string);
  const required = ["+", "-"].find((sign) => choiceOn(sign + node) === "require");
  const forbidden = ["+", "-"].filter((sign) => choiceOn(sign + node) === "forbid");
  const choose = (value: string) => {
    if (value === "+" || value === "-") decide(value + node, "require", isOnNode);
    else decide(node, value ? "forbid" : undefined, isOnNode);
  };
  return (
    <li>
      <code title={node}>{node}</code>
      {forbidden.length > 0 && <span class="answer forbid">not {forbidden.map(signedNode).join(" or ")}</span>}
      <Choice
        label={`Decision on ${node}`}
        options={OPTIONS}
        value={choiceOn(node) ?? required ?? ""}
        disabled={!canMark.value}
        onChange={choose}
      />
    </li>
  );
}

/** Forbids or requires the clamps of a network's candidates. */
export function ClampPanel({ network }: { network: NetworkOutline }): JSX.Element {
  const [filter, setFilter] = useState("");
  const nodes = network.candidates.filter((node) => node.toLowerCase().includes(filter.trim().toLowerCase())).sort();
  const { shown, more } = useMore(nodes, MOST_SHOWN);
  return (
    <section class="panel" aria-label="Clamps">
      <div class="panel-head">
        <h2>Clamps</h2>
        <FilterField label="Filter nodes" value={filter} onChange={setFilter} />
      </div>
      <p class="hint">A clamp holds a node on (+) or off (−). “forbid” rules out both.</p>
      <ul class="clauses">
        {shown.map((node) => (
          <NodeRow key={node} node={node} />
        ))}
        {more}
        {nodes.length === 0 && <li class="muted">No node of that name may be clamped.</li>}
      </ul>
    </section>
  );
}
