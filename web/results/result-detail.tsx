import { formatCount, type Summary } from "circlet";
import type { JSX } from "preact";
import type { ResultStore } from "../runs/result-store.ts";
import type { Row } from "../runs/row-index.ts";
import { askAbout } from "../state/guess.ts";
import { useLight } from "../state/light.ts";
import { softText } from "../state/members.ts";
import { theory } from "../state/reading.ts";
import { MemberName, MemberSet } from "../ui/member-set.tsx";
import { rowMembers } from "./result-list.tsx";

const MOST_FORMULAS = 100;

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
  const { set } = store.result(row.id);
  const current = theory.value;
  useLight(lit ? { members, tone: "choice" } : undefined);
  return (
    <section class="detail" aria-label="The chosen result">
      <div class="detail-body">
        {set.length > 0 && current && (
          <ul class="formulas" aria-label="Dropped">
            {set.slice(0, MOST_FORMULAS).map((number) => (
              <li key={number}>
                <span class="muted">drop</span> <MemberName member={number} summary={summary} />{" "}
                <code>{softText(current, number)}</code>
              </li>
            ))}
            {set.length > MOST_FORMULAS && <li>and {formatCount(set.length - MOST_FORMULAS)} more</li>}
          </ul>
        )}
        {(atoms.length > 0 || set.length === 0) && <MemberSet members={atoms} summary={summary} />}
      </div>
      <button type="button" onClick={() => askAbout(members)}>
        Why is it minimal?
      </button>
    </section>
  );
}
