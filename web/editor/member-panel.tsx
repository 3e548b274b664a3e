import { kindOf, type Theory } from "circlet";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { needsChoices } from "../runs/running.ts";
import { Choice } from "../ui/choice.tsx";
import { onDemand } from "../ui/on-demand.tsx";
import { AtomPanel } from "./atom-panel.tsx";

export const ClausePanel = onDemand(async () => (await import("./clause-panel.tsx")).ClausePanel, { quiet: true });

export const ClampPanel = onDemand(async () => (await import("./clamp-panel.tsx")).ClampPanel, { quiet: true });

const LISTS = [
  { value: false, text: "Soft formulas" },
  { value: true, text: "Atoms" },
];

/** Under the text: whatever can be set in a problem of this kind. */
export function MemberPanel({ theory }: { theory: Theory }): JSX.Element | null {
  const [wantsAtoms, setWantsAtoms] = useState<boolean | undefined>(undefined);
  if (theory.traits.syntax === "network")
    return theory.network && needsChoices.value ? <ClampPanel network={theory.network} /> : null;
  if (theory.kind === "explanation" || theory.kind === "cutset" || (theory.format === "circuit" && !theory.circuit))
    return null;
  if (kindOf(theory).isRepair && theory.traits.roles.length === 0) return <ClausePanel theory={theory} />;
  if (!kindOf(theory).isRepair || !needsChoices.value) return <AtomPanel theory={theory} />;
  // Where roles were given, they are part of the problem, and a click on one must not take their panel away.
  const showsAtoms = theory.atoms.length > 0 && !theory.unexpanded && (wantsAtoms ?? theory.roleLines.length > 0);
  const choose = (atoms: boolean) => {
    setWantsAtoms(atoms);
    requestAnimationFrame(() => document.querySelector<HTMLElement>(".panel-head :checked")?.focus());
  };
  const heading = <Choice label="List" options={LISTS} value={showsAtoms} onChange={choose} />;
  return showsAtoms ? (
    <AtomPanel theory={theory} heading={heading} />
  ) : (
    <ClausePanel theory={theory} heading={heading} />
  );
}
