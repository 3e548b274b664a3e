import { formatCount, kindOf, modelInWords, type Result } from "circlet";
import type { JSX } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import { factsOf } from "../grids/facts.ts";
import { Grid } from "../grids/grid.tsx";
import type { Predicate } from "../grids/tables.ts";
import "../styles/grids.css";
import type { LiveRun } from "../runs/live-run.ts";
import { lacksModels, modelOfRepair } from "../runs/repair-model.ts";
import { useAnswer } from "../ui/use-answer.ts";

const MOST_AT_FIRST = 6;

interface ResultPicturesProps {
  run: LiveRun;
  predicates: readonly Predicate[];
  /** With the formulas that were picked among interchangeable ones. */
  result: Result;
  position: string;
}

/** A result, with a grid for each predicate. */
export function ResultPictures({ run, predicates, result, position }: ResultPicturesProps): JSX.Element {
  const [all, setAll] = useState(false);
  const { theory } = run;
  const facts = useMemo(() => factsOf(theory), []);
  const lacking = useMemo(() => lacksModels(run), []);
  const witness = useAnswer(
    async (signal) => (lacking ? modelOfRepair(run, result, signal) : undefined),
    [result.set.join(), result.atoms.join()],
  );
  const trueAtoms = lacking ? witness.value : result.atoms;

  // The last picture stays until the next is ready, so that nothing jumps.
  const shown = useRef<{ readonly trueAtoms: readonly string[]; readonly note: string } | undefined>(undefined);
  const dropped =
    kindOf(theory).isRepair && result.set.length > 0
      ? ` It drops ${modelInWords({ ...result, atoms: [] }, theory)}.`
      : "";
  if (trueAtoms) shown.current = { trueAtoms, note: `${position}.${dropped}` };
  const model = shown.current;

  const { failure } = witness;
  if (failure)
    return (
      <p class="hint problem" role="alert">
        {failure}
      </p>
    );
  if (!model) return <p class="hint">Drawing…</p>;
  return (
    <div class="grids" aria-busy={!trueAtoms}>
      {(all ? predicates : predicates.slice(0, MOST_AT_FIRST)).map((predicate) => (
        <Grid key={predicate.title} predicate={predicate} valueOrder={theory.valueOrder} facts={facts} {...model} />
      ))}
      {lacking && <p class="hint">This is one way to satisfy what is kept. There may be others.</p>}
      {predicates.length > MOST_AT_FIRST && (
        <button type="button" class="small" aria-expanded={all} onClick={() => setAll(!all)}>
          {all ? "Draw fewer" : `Draw all ${formatCount(predicates.length)} predicates`}
        </button>
      )}
    </div>
  );
}
