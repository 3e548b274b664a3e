// One of the two methods that are compared.

import { ALGORITHMS, type Algorithm, formatCount } from "circlet";
import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { LARGEST_P } from "../../lattice/layout.ts";
import { resultsHidden } from "../../state/course.ts";
import { groupSize, presenting } from "../../state/view.ts";
import type { Work } from "../../workspace/files.ts";
import { type Call, callsOf } from "../calls.ts";
import { MethodSelect } from "../method-bar.tsx";
import { METHODS } from "../methods/all.ts";
import { Recording, type Tape, takesWeights } from "../recording.ts";
import { replay } from "../replay.ts";
import { formula } from "../state-entries.tsx";
import { byWeight } from "../stepper.ts";
import { Path } from "./path.tsx";

export interface Traced {
  readonly algorithm: Algorithm;
  readonly tape: Tape;
  readonly calls: readonly Call[];
}

const MOST_FIRST = 12;
/** On a projector, the present calls take the room of the others. */
const MOST_LATEST = presenting ? 5 : MOST_FIRST;
const NOTHING_YET: Tape = { frames: [], ended: false };

/** Records to some way beyond the calls that are shown. */
export function useTrace(work: Work, algorithm: Algorithm, shown = 0): Traced {
  const [source, setSource] = useState<Recording | undefined>(undefined);
  const size = groupSize.value;
  const weighs = byWeight.value;
  useEffect(() => {
    const recording = new Recording(work, { algorithm, groupSize: size, witnesses: 1, byWeight: weighs });
    recording.reach(0);
    setSource(recording);
    return () => recording.stop();
  }, [work, algorithm, size, weighs]);
  const current =
    source?.work === work &&
    source.settings.algorithm === algorithm &&
    source.settings.groupSize === size &&
    source.settings.byWeight === weighs
      ? source
      : undefined;
  const tape = current?.tape.value ?? NOTHING_YET;
  const traced = useMemo(() => ({ algorithm, tape, calls: callsOf(tape.frames) }), [algorithm, tape]);
  useEffect(() => {
    if (shown >= traced.calls.length) current?.reach(tape.frames.length);
  }, [traced, shown]);
  return traced;
}

export function CallText({ call: { question, answer, meaning, added, reports } }: { call: Call }): JSX.Element {
  return (
    <span class={reports ? "call reports" : "call"}>
      {question}? <strong>{answer}</strong>
      <span class="added">
        {meaning} {added.some(Boolean) && <>Add {formula(added.join(", "))}</>}
      </span>
    </span>
  );
}

/** A long list keeps its start in view, or with `latest` its end. */
function CallList({ title, calls, latest }: { title: string; calls: readonly Call[]; latest: boolean }): JSX.Element {
  const list = (from: number, to?: number) => (
    <ol class="calls" aria-label={`The calls of ${title}`} style={{ counterReset: `call ${from}` }}>
      {calls.slice(from, to).map((call) => (
        <li key={call.end}>
          <CallText call={call} />
        </li>
      ))}
    </ol>
  );
  const folded = calls.length - (latest ? MOST_LATEST : MOST_FIRST);
  if (folded <= 0) return list(0);
  const fold = (words: string, hidden: JSX.Element) => (
    <details>
      <summary>
        {formatCount(folded)} {words}
      </summary>
      {hidden}
    </details>
  );
  return latest ? (
    <>
      {fold("earlier", list(0, folded))}
      {list(folded)}
    </>
  ) : (
    <>
      {list(0, MOST_FIRST)}
      {fold("more", list(MOST_FIRST))}
    </>
  );
}

interface SideProps {
  label: string;
  traced: Traced;
  /** How many calls. Undefined is all. */
  shown: number | undefined;
  onChange(name: Algorithm): void;
}

export function Side({ label, traced: { algorithm, tape, calls: all }, shown, onChange }: SideProps): JSX.Element {
  const { title } = ALGORITHMS[algorithm];
  const calls = all.slice(0, shown);
  // At the end no bound is in force, so the whole run is drawn as it stood at its last result.
  const last = (shown === undefined ? calls.findLast(({ reports }) => reports) : undefined) ?? calls.at(-1);
  const state = tape.frames.length > 0 ? replay(tape.frames.slice(0, last?.end ?? 1)) : undefined;
  const drawn = state !== undefined && state.start.objective.length <= LARGEST_P;
  return (
    <div class={`card compared ${drawn ? "" : "undrawn"}`}>
      <div class="method-bar">
        <MethodSelect label={label} value={algorithm} onChange={onChange} />
      </div>
      <p class="guarantee">
        {shown === undefined && !resultsHidden.value && METHODS[algorithm].guarantee}
        {byWeight.value &&
          (takesWeights(algorithm)
            ? " Here it goes by weight, the cheapest first."
            : " It cannot take weights, and passes over them.")}
      </p>
      {drawn ? <Path title={title} state={state} calls={calls} whole={shown === undefined} /> : <div />}
      <div>
        {tape.failure && (
          <p class="hint problem" role="alert">
            {tape.failure}
          </p>
        )}
        {calls.length > 0 && <CallList title={title} calls={calls} latest={shown !== undefined} />}
        {calls.length > 0 && METHODS[algorithm].hasCores && (
          <p class="hint">The calls that shrink a core are not listed.</p>
        )}
        {!tape.ended && calls.length === all.length && (
          <p class="hint">{calls.length > 0 ? "The run goes on beyond these." : "Working…"}</p>
        )}
      </div>
    </div>
  );
}
