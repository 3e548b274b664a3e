import type { Summary } from "circlet";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { ResultStore } from "../runs/result-store.ts";
import type { Row } from "../runs/row-index.ts";
import { askAbout } from "../state/guess.ts";
import { useLight } from "../state/light.ts";
import { work } from "../state/work.ts";
import { MemberSet } from "../ui/member-set.tsx";
import { SoftFormulas } from "../ui/soft-formulas.tsx";
import { useReading } from "../ui/use-reading.ts";
import { MemberTable, needsMemberTable } from "./member-table.tsx";
import { rowMembers } from "./result-list.tsx";

interface ResultDetailProps {
  row: Row;
  store: ResultStore;
  summary: Summary;
  /** Whether the editor lights it. A row that chose itself must not flash there at each key. */
  lit: boolean;
}

/** The chosen row in full. */
export function ResultDetail({ row, store, summary, lit }: ResultDetailProps): JSX.Element {
  const members = rowMembers(row, store, summary);
  const atoms = members.filter((member) => typeof member === "string");
  const result = useMemo(() => store.result(row.id), [store, row.id]);
  const { set } = result;
  const tabled = useMemo(() => needsMemberTable(summary), [summary]);
  const current = useReading(set.length > 0 ? work.value : undefined).value;
  useLight(lit ? { members, tone: "choice" } : undefined);
  return (
    <section class="detail" aria-label="The chosen result">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it may scroll, so the keyboard must reach it */}
      <div class="detail-body" tabIndex={0}>
        {!tabled && set.length > 0 && current && (
          <SoftFormulas numbers={set} theory={current} label="Dropped" verb="drop" />
        )}
        {(atoms.length > 0 || set.length === 0) && <MemberSet members={atoms} summary={summary} />}
        {tabled && <MemberTable model={result} summary={summary} theory={current} />}
      </div>
      <button type="button" onClick={() => askAbout(members)}>
        Why is it minimal?
      </button>
    </section>
  );
}
