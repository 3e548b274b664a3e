// How many results there are, where the list is too long to say.
import "../styles/totals.css";
import { formatCount, type Total, totalInWords } from "circlet";
import type { JSX } from "preact";
import type { LiveRun } from "../runs/live-run.ts";
import { totalOf } from "../runs/totals.ts";
import { MemberName } from "../ui/member-set.tsx";
import { useAnswer } from "../ui/use-answer.ts";
import { useMore } from "../ui/use-more.tsx";
import type { Member } from "../workspace/members.ts";

function shareInWords(part: bigint, whole: bigint): string {
  if (part === whole) return "all";
  const tenths = Number((1000n * part) / whole);
  return part === 0n ? "none" : tenths === 0 ? "<0.1%" : `${tenths / 10}%`;
}

function Counts({
  title,
  rows,
  whole,
}: {
  title: string;
  rows: [JSX.Element | number, bigint][];
  whole: bigint;
}): JSX.Element {
  const { shown, more } = useMore(rows, 12, "p");
  return (
    <div>
      <table>
        <thead>
          <tr>
            <th>{title}</th>
            <th>Results</th>
            <th>Share</th>
          </tr>
        </thead>
        <tbody>
          {shown.map(([name, count], at) => (
            <tr key={at}>
              <td>{name}</td>
              <td>{formatCount(count)}</td>
              <td>{shareInWords(count, whole)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {more}
    </div>
  );
}

export function TotalLine({ run }: { run: LiveRun }): JSX.Element | null {
  const { value } = useAnswer(() => totalOf(run), [run]);
  if (!value?.count) return null;
  const { count, sizes, ofSoft, ofAtoms } = value as Total;
  const members: [Member, bigint][] = [...ofSoft, ...ofAtoms];
  members.sort(([, one], [, other]) => Number(other - one));
  const isLimited = run.limits.maxSize !== undefined || run.limits.smallest;
  return (
    <details class="total">
      <summary>
        <b>{totalInWords(count, run.theory)}</b> Counted exactly{isLimited && ", within the limit on size"}, without
        listing them.
      </summary>
      <div class="total-tables">
        <Counts title="Size" rows={[...sizes]} whole={count} />
        <Counts
          title="With"
          rows={members.map(([member, many]) => [
            <MemberName key={member} member={member} summary={run.theory} />,
            many,
          ])}
          whole={count}
        />
      </div>
    </details>
  );
}
