import { kindOf, type Result } from "circlet";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { LiveRun } from "../runs/live-run.ts";
import type { Row } from "../runs/rows.ts";
import { askAbout } from "../state/guess.ts";
import { onDemand } from "../ui/on-demand.tsx";
import { viewOf } from "./kind-views.tsx";
import { MemberTable, needsMemberTable } from "./member-table.tsx";
import { partsOf, rowMembers } from "./result-parts.ts";
import { ResultText } from "./result-text.tsx";

const MOST_ATOMS = 300;

export const RepairDetail = onDemand(async () => (await import("../repair/repair-detail.tsx")).RepairDetail);

interface ResultDetailProps {
  run: LiveRun;
  row: Row;
  /** With the formulas that were picked among interchangeable ones. */
  result: Result;
  /** A card shows the atoms itself, and asks why they are minimal. */
  onCard: boolean;
  onPick(picked: readonly number[]): void;
}

/** The chosen result in full. */
export function ResultDetail({ run, row, result, onCard, onPick }: ResultDetailProps): JSX.Element | null {
  const { theory, work } = run;
  const members = rowMembers(row, result, theory);
  const atoms = members.filter((member) => typeof member === "string");
  const { Members, invitesGuess } = viewOf(theory);
  const isRepair = kindOf(theory).isRepair && result.set.length > 0;
  // A repair lists its own formulas with their weights, so only its atoms would need the table.
  const tabled = useMemo(() => needsMemberTable(theory) && (!isRepair || result.size > result.set.length), [result]);
  const parts = { ...partsOf(result, atoms, theory), formulas: [], areKept: false, ...(isRepair && { instead: "" }) };
  const ofAtoms = (
    <>
      {!onCard && <ResultText parts={parts} theory={theory} shown={new Set(atoms.slice(0, MOST_ATOMS))} />}
      {tabled && <MemberTable model={result} summary={theory} />}
    </>
  );
  if (isRepair)
    return (
      <RepairDetail key={row.id} result={result} onPick={onPick} atoms={atoms} work={work} theory={theory}>
        {ofAtoms}
      </RepairDetail>
    );
  if (onCard && !tabled && !Members) return null;
  return (
    <section class="detail" aria-label="The chosen result">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it may scroll, so the keyboard must reach it */}
      <div class="detail-body" tabIndex={0}>
        {Members && atoms.length > 0 ? <Members names={atoms} summary={theory} /> : ofAtoms}
      </div>
      {!onCard && (
        <button type="button" class="small" onClick={() => askAbout(members)}>
          Why is it minimal?
        </button>
      )}
      {invitesGuess && (
        <button type="button" class="small" onClick={() => askAbout([])}>
          Try your own
        </button>
      )}
    </section>
  );
}
