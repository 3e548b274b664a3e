import { formatCount, kindOf, modelInWords, type Result, type Summary } from "circlet";
import type { JSX } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import { factsOf } from "../grids/facts.ts";
import { Grid } from "../grids/grid.tsx";
import type { Predicate } from "../grids/tables.ts";
import type { LiveRun } from "../runs/live-run.ts";
import { circlet } from "../state/engine.ts";
import { useAnswer } from "../ui/use-answer.ts";
import { useReading } from "../ui/use-reading.ts";
import { inputOf } from "../workspace/files.ts";

const MOST_AT_FIRST = 6;

/** With one witness each, correction subsets come without their varying atoms. */
const lacksWitness = ({ limits }: LiveRun, { kind, defaultWitnesses, roles }: Summary): boolean =>
  kindOf({ kind }).isRepair && (limits.witnesses ?? defaultWitnesses) === 1 && roles.includes("vary");

async function findWitness({ work }: LiveRun, { set, atoms }: Result, signal: AbortSignal): Promise<readonly string[]> {
  const model = await circlet.satisfy(inputOf(work), { drop: set, trueAtoms: atoms, hard: work.hard, signal });
  if (!model) throw new Error("No model was found for this result.");
  return model;
}

interface ResultPicturesProps {
  run: LiveRun;
  summary: Summary;
  predicates: readonly Predicate[];
  /** With the formulas that were picked among interchangeable ones. */
  result: Result;
  position: string;
}

/** The chosen result, with a grid for each predicate. */
export function ResultPictures({ run, summary, predicates, result, position }: ResultPicturesProps): JSX.Element {
  const [all, setAll] = useState(false);
  const reading = useReading(run.work);
  const theory = reading.value;
  const facts = useMemo(() => theory && factsOf(theory), [theory]);
  const lacking = useMemo(() => lacksWitness(run, summary), []);
  const witness = useAnswer(async (signal) => (lacking ? findWitness(run, result, signal) : undefined), [result]);
  const trueAtoms = lacking ? witness.value : result.atoms;

  // The last picture stays until the next is ready, so that nothing jumps.
  const shown = useRef<{ readonly trueAtoms: readonly string[]; readonly note: string } | undefined>(undefined);
  const dropped =
    kindOf(summary).isRepair && result.set.length > 0
      ? ` It drops ${modelInWords({ ...result, atoms: [] }, summary)}.`
      : "";
  if (trueAtoms) shown.current = { trueAtoms, note: `${position}.${dropped}` };
  const model = shown.current;

  const failure = reading.failure ?? witness.failure;
  if (failure)
    return (
      <p class="hint problem" role="alert">
        {failure}
      </p>
    );
  if (!theory || !facts || !model) return <p class="hint">Drawing…</p>;
  return (
    <div class="grids" aria-busy={!trueAtoms}>
      {(all ? predicates : predicates.slice(0, MOST_AT_FIRST)).map((predicate) => (
        <Grid key={predicate.title} predicate={predicate} valueOrder={theory.valueOrder} facts={facts} {...model} />
      ))}
      {lacking && <p class="hint">One way to satisfy what is kept. There may be others.</p>}
      {predicates.length > MOST_AT_FIRST && (
        <button type="button" class="small" aria-expanded={all} onClick={() => setAll(!all)}>
          {all ? "Draw fewer" : `Draw all ${formatCount(predicates.length)} predicates`}
        </button>
      )}
    </div>
  );
}
