import { formatCount, kindOf } from "circlet";
import type { JSX } from "preact";
import type { Listing } from "../runs/listing.ts";
import type { LiveRun } from "../runs/live-run.ts";
import { conditionsInWords, runInWords } from "../runs/run-words.ts";
import { MemberOrTwins } from "../ui/one-of.tsx";
import { repairWordsOf } from "../ui/repair-words.ts";
import { type Member, softNoun } from "../workspace/members.ts";
import { SizePlot } from "./size-plot.tsx";
import { WeightPlot } from "./weight-plot.tsx";

/** Fewer results are taken in at a glance, with no chart. */
const FEWEST_CHARTED = 24;
/** From so many results on, a share says more than a count. */
const MANY = 10_000;

function shareInWords(count: number, total: number): string {
  const percent = Math.round((100 * count) / total);
  if (count < total && percent === 100) return ">99%";
  return percent === 0 ? "<1%" : `${percent}%`;
}

interface OverviewProps {
  run: LiveRun;
  listing: Listing;
  onFilter(member: Member | undefined): void;
}

export function Overview({ run, listing, onFilter }: OverviewProps): JSX.Element {
  const summary = run.theory;
  const { ranking: top, countsBySize, twins } = listing;
  const { filter } = listing.focus;
  const { total } = listing.all;
  // A ranking in which none is ahead says nothing.
  const ranking = top[0]?.count === top.at(-1)?.count ? [] : top;
  const { isRepair, decidedBy } = kindOf(summary);
  const note = `${runInWords(run)} ${conditionsInWords(run, summary)}`;
  return (
    <div class="overview">
      {total >= FEWEST_CHARTED &&
        (run.order === "weight" ? (
          <WeightPlot run={run} histogram={listing.histogram} summary={summary} note={note} />
        ) : (
          <SizePlot countsBySize={countsBySize} note={note} />
        ))}
      {ranking.length > 0 && (
        <section aria-label="Ranking">
          <h2>In most results</h2>
          <p class="hint">
            How many of the {formatCount(total)} {isRepair ? repairWordsOf(summary).many : "results"}
            {!run.hasAll && " so far"}{" "}
            {isRepair
              ? `${repairWordsOf(summary).drop.toLowerCase()} each ${softNoun(summary)}`
              : `have each ${decidedBy || summary.kind === "cutset" ? summary.traits.atomNoun : "atom"}`}
            . Click one to list only those.
          </p>
          <ol class="ranking">
            {ranking.map(({ part, key, count }) => {
              const member = part === "set" ? key : (summary.atoms[key] as string);
              return (
                <li key={key}>
                  <button
                    type="button"
                    aria-pressed={member === filter}
                    style={{ "--share": `${(100 * count) / total}%` }}
                    onClick={() => onFilter(member === filter ? undefined : member)}
                  >
                    <MemberOrTwins member={member} twins={twins} summary={summary} />{" "}
                    <span class="muted">{total < MANY ? formatCount(count) : shareInWords(count, total)}</span>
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
