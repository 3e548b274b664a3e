// A fault tree above its cut sets: how probable the top event is, what matters most, and the way of the chosen cut set.
import "../styles/circuits.css";
import "../styles/totals.css";
import "../styles/trees.css";
import { braces, formatProbability, type Result, type Total, type TreeOutline, topEventInWords } from "circlet";
import type { JSX } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import type { LiveRun } from "../runs/live-run.ts";
import { stale } from "../runs/running.ts";
import { totalOf } from "../runs/totals.ts";
import { presenting } from "../state/view.ts";
import { latestAction } from "../state/work.ts";
import { Picture } from "../ui/picture.tsx";
import { useAnswer } from "../ui/use-answer.ts";
import { Importances, percent } from "./importances.tsx";
import { ProbabilityField } from "./probability-field.tsx";
import { TreeDrawing } from "./tree-drawing.tsx";
import { wayOf } from "./unfolding.ts";

const MOST_IN_ESTIMATE = 100_000;

/** The min-cut upper bound, of the first cut sets. */
function estimateOf(run: LiveRun): Partial<Total> {
  let logarithmOfNone = 0;
  let count = 0;
  for (const batch of run.state.value.listing?.batches ?? []) {
    for (let at = 0; at < batch.end && count < MOST_IN_ESTIMATE; at = batch.next(at), count++)
      logarithmOfNone += batch.countAt(at) * Math.log1p(-(batch.resultAt(at).probability ?? 0));
  }
  return count > 0 ? { estimate: -Math.expm1(logarithmOfNone) } : {};
}

function changeInWords(before: number | undefined, now: number | undefined): string {
  if (!before || now === undefined || Math.abs(now / before - 1) < 1e-9) return "";
  return `Before your last edit it was ${formatProbability(before)}, so it ${now < before ? "fell" : "rose"} by ${percent(Math.abs(now / before - 1))}.`;
}

function TopEvent({ run, total }: { run: LiveRun; total: Partial<Total> | undefined }): JSX.Element {
  const isOpen = total !== undefined && total.probability === undefined;
  const used = Math.min(run.state.value.progress.count, MOST_IN_ESTIMATE);
  const estimated = useMemo(() => (isOpen ? estimateOf(run) : {}), [run, isOpen, isOpen && used]);
  if (!total) return <p>Working out the probability of the top event…</p>;
  if (isOpen) return <p>{topEventInWords(estimated) || "The probability of the top event is not known."}</p>;
  const [first, ...others] = total.importances ?? [];
  const ties = others.filter(({ fussellVesely }) => Math.abs(fussellVesely - (first?.fussellVesely ?? 0)) < 1e-9);
  return (
    <p>
      <b>{topEventInWords(total)}</b> That is exact, if the events are independent.{" "}
      {first && first.fussellVesely > 0 && (
        <>
          Improve <code>{first.event}</code> first: if it never occurred, the risk would fall by{" "}
          {percent(first.fussellVesely)}.
          {ties.length > 0 && ` The same goes for ${ties.length === 1 ? ties[0]?.event : `${ties.length} others`}.`}
        </>
      )}
    </p>
  );
}

export function TreeBoard({ run, chosen }: { run: LiveRun; chosen: Result | undefined }): JSX.Element {
  const tree = run.theory.tree as TreeOutline;
  const hasProbabilities = run.theory.preferences?.hasProbabilities === true;
  const { value: total } = useAnswer<Partial<Total>>(async () => (hasProbabilities ? totalOf(run) : {}), [run]);
  // The table stays while the next figures are worked out, so that its fields keep the focus.
  const latest = useRef<{ total?: Partial<Total>; before?: number | undefined }>({});
  if (total && total !== latest.current.total) latest.current = { total, before: latest.current.total?.probability };
  const importances = latest.current.total?.importances;
  const change = latestAction.value === "edit" && changeInWords(latest.current.before, total?.probability);
  const [clicked, setClicked] = useState<string | undefined>(undefined);
  const way = useMemo(() => (chosen ? wayOf(tree, chosen.atoms) : new Set<number>()), [tree, chosen]);
  const event = tree.nodes.find(({ name, kind }) => name === clicked && kind === "event");
  return (
    <section class={`board ${stale.value ? "stale" : ""}`} aria-label="Fault tree" aria-busy={!total}>
      {hasProbabilities && (
        <div class="advice top-event">
          <TopEvent run={run} total={total} />
          {change && <p class="change">{change}</p>}
        </div>
      )}
      <div class="tree-and-table">
        <Picture title="The tree" fileName="tree">
          <TreeDrawing tree={tree} way={way} onEvent={setClicked} />
          <p class="picture-note">
            {chosen &&
              `In red: how ${braces(chosen.atoms)} causes the top event${tree.isCoherent ? "" : ", if no other basic event occurs"}.`}
          </p>
          {event ? (
            <p class="toolbar">
              <code>{event.name}</code> {event.label} <ProbabilityField run={run} event={event.name} />
            </p>
          ) : (
            !presenting && (
              <p class="hint">
                Drag to pan. Click a gate to fold or unfold it (“+4” is four hidden inputs)
                {hasProbabilities && ", or an event to change its probability"}.
              </p>
            )
          )}
        </Picture>
        {importances && !presenting && (
          <div class={total ? "" : "stale"}>
            <Importances run={run} importances={importances} />
          </div>
        )}
      </div>
    </section>
  );
}
