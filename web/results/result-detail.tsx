import { kindOf, type Result, type Summary } from "circlet";
import type { ComponentChildren, JSX } from "preact";
import { useMemo } from "preact/hooks";
import { RepairDetail } from "../repair/repair-detail.tsx";
import type { Row } from "../runs/rows.ts";
import { askAbout } from "../state/guess.ts";
import { useLight } from "../state/light.ts";
import { solvableWork } from "../state/marks.ts";
import { MemberSet } from "../ui/member-set.tsx";
import { useReading } from "../ui/use-reading.ts";
import type { Member } from "../workspace/members.ts";
import { viewOf } from "./kind-views.tsx";
import { MemberTable, needsMemberTable } from "./member-table.tsx";
import { rowMembers } from "./result-list.tsx";

interface ResultDetailProps {
  row: Row;
  /** With the formulas that were picked among interchangeable ones. */
  result: Result;
  summary: Summary;
  /** Whether the editor lights it. A row that chose itself must not flash there at each key. */
  lit: boolean;
  onPick(picked: readonly number[]): void;
}

function ModelDetail({
  invitesGuess,
  members,
  lit,
  children,
}: {
  members: readonly Member[];
  invitesGuess: boolean;
  lit: boolean;
  children: ComponentChildren;
}): JSX.Element {
  useLight(lit ? { members, tone: "choice" } : undefined);
  return (
    <section class="detail" aria-label="The chosen result">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it may scroll, so the keyboard must reach it */}
      <div class="detail-body" tabIndex={0}>
        {children}
      </div>
      <button type="button" onClick={() => askAbout(members)}>
        Why is it minimal?
      </button>
      {invitesGuess && (
        <button type="button" onClick={() => askAbout([])}>
          Try your own
        </button>
      )}
    </section>
  );
}

/** The chosen row in full. */
export function ResultDetail({ row, result, summary, lit, onPick }: ResultDetailProps): JSX.Element | null {
  const members = rowMembers(row, result, summary);
  const atoms = members.filter((member) => typeof member === "string");
  const { Members, invitesGuess = false } = viewOf(summary);
  const isRepair = kindOf(summary).madeOf === "soft" && result.set.length > 0;
  // A repair lists its own formulas with their weights, so only its atoms would need the table.
  const tabled = useMemo(() => needsMemberTable(summary) && (!isRepair || result.size > result.set.length), [result]);
  const work = solvableWork.value;
  const current = useReading(isRepair ? work : undefined).value;
  const ofAtoms = (
    <>
      {(atoms.length > 0 || !isRepair) && <MemberSet members={atoms} summary={summary} />}
      {tabled && <MemberTable model={result} summary={summary} />}
    </>
  );
  if (isRepair)
    return work && current ? (
      <RepairDetail key={row.id} result={result} onPick={onPick} atoms={atoms} work={work} theory={current} lit={lit}>
        {ofAtoms}
      </RepairDetail>
    ) : null;
  return (
    <ModelDetail invitesGuess={invitesGuess} members={members} lit={lit}>
      {Members && atoms.length > 0 ? <Members names={atoms} summary={summary} /> : ofAtoms}
    </ModelDetail>
  );
}
