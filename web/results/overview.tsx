import { formatCount, type Summary } from "circlet";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { LiveRun } from "../runs/live-run.ts";
import { conditionsInWords, runInWords } from "../runs/run-words.ts";
import { Tally } from "../runs/tally.ts";
import { MemberOrTwins } from "../ui/one-of.tsx";
import { useCatchUp } from "../ui/use-catch-up.ts";
import type { Member } from "../workspace/members.ts";
import { SizePlot } from "./size-plot.tsx";
import { WeightPlot } from "./weight-plot.tsx";

const RANKED = 10;
/** From so many results on, a share says more than a count. */
const MANY = 10_000;

function shareInWords(count: number, total: number): string {
  const percent = Math.round((100 * count) / total);
  if (count < total && percent === 100) return ">99%";
  return percent === 0 ? "<1%" : `${percent}%`;
}

interface OverviewProps {
  run: LiveRun;
  summary: Summary;
  filter: Member | undefined;
  onFilter(member: Member | undefined): void;
}

export function Overview({ run, summary, filter, onFilter }: OverviewProps): JSX.Element {
  const { progress } = run.state.value;
  const tally = useMemo(() => new Tally(run.store, summary.kind === "mcs" ? "set" : "atoms"), []);
  useCatchUp(tally);
  // An atom that every model has tells none from another.
  const top = tally.top(RANKED, summary.kind === "model" ? tally.total : undefined);
  // Nor does a ranking in which none is ahead.
  const ranking = top.some(({ count }) => count > 1) ? top : [];
  const note = `${runInWords(run)} ${conditionsInWords(run, summary)}`;
  return (
    <div class="overview">
      {run.order === "weight" ? (
        <WeightPlot run={run} summary={summary} note={note} />
      ) : (
        <SizePlot countsBySize={run.store.countsBySize} revision={progress.count} note={note} />
      )}
      {ranking.length > 0 && (
        <section aria-label="Ranking">
          <h2>In most results</h2>
          <p class="hint">
            A count over the {formatCount(tally.total)} found{!run.hasAll && " so far"}
            {summary.kind === "model" ? "." : ". It is not advice."}
          </p>
          <ol class="ranking">
            {ranking.map(({ part, key, count }) => {
              const member = part === "set" ? key : (summary.atoms[key] as string);
              return (
                <li key={key}>
                  <button
                    type="button"
                    aria-pressed={member === filter}
                    style={{ "--share": `${(100 * count) / tally.total}%` }}
                    onClick={() => onFilter(member === filter ? undefined : member)}
                  >
                    <MemberOrTwins member={member} twins={run.store.twins} summary={summary} />{" "}
                    <span class="muted">
                      {tally.total < MANY ? formatCount(count) : shareInWords(count, tally.total)}
                    </span>
                  </button>
                </li>
              );
            })}
          </ol>
        </section>
      )}
    </div>
  );
}
