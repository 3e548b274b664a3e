// One of the two methods that are compared.
import { ALGORITHMS, type Algorithm } from "circlet";
import type { JSX } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { groupSize } from "../../state/view.ts";
import type { Work } from "../../state/work.ts";
import { type Call, callsOf } from "../calls.ts";
import { LARGEST_P } from "../lattice.tsx";
import { MethodSelect } from "../method-bar.tsx";
import { METHODS } from "../methods/all.ts";
import { Recording, type Tape } from "../recording.ts";
import { replay } from "../replay.ts";
import { formula } from "../state-entries.tsx";
import { Path } from "./path.tsx";

export interface Traced {
  readonly algorithm: Algorithm;
  readonly tape: Tape;
  readonly calls: readonly Call[];
}

const NOTHING_YET: Tape = { frames: [], ended: false };

/** As far as the stepper reads ahead. */
export function useTrace(work: Work, algorithm: Algorithm): Traced {
  const [source, setSource] = useState<Recording | undefined>(undefined);
  const size = groupSize.value;
  useEffect(() => {
    const recording = new Recording(work, { algorithm, groupSize: size, witnesses: 1, byWeight: false });
    recording.reach(0);
    setSource(recording);
    return () => recording.stop();
  }, [work, algorithm, size]);
  const tape = source?.work === work && source.settings.algorithm === algorithm ? source.tape.value : NOTHING_YET;
  return useMemo(() => ({ algorithm, tape, calls: callsOf(tape.frames) }), [algorithm, tape]);
}

function CallList({ title, calls, follows }: { title: string; calls: readonly Call[]; follows: boolean }): JSX.Element {
  const list = useRef<HTMLOListElement>(null);
  useEffect(() => list.current?.scrollTo(0, follows ? list.current.scrollHeight : 0), [calls.length, follows]);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
    <ol ref={list} class="calls" aria-label={`The calls of ${title}`} tabIndex={0}>
      {calls.map(({ question, answer, added, reports, end }, index) => (
        <li
          key={end}
          class={reports ? "reports" : ""}
          aria-current={follows && index === calls.length - 1 ? "step" : undefined}
        >
          <span>
            {question}? <strong>{answer}</strong>
            {added.some(Boolean) && <span class="added"> add {formula(added.join(", "))}</span>}
          </span>
        </li>
      ))}
    </ol>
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
  const state = tape.frames.length > 0 ? replay(tape.frames.slice(0, calls.at(-1)?.end ?? 1)) : undefined;
  return (
    <div class="card compared">
      <div class="method-bar">
        <MethodSelect label={label} value={algorithm} onChange={onChange} />
      </div>
      <p class="guarantee">{METHODS[algorithm].guarantee}</p>
      {state && state.start.objective.length <= LARGEST_P ? (
        <Path title={title} state={state} calls={calls} />
      ) : (
        <div />
      )}
      <div>
        {tape.failure && (
          <p class="hint problem" role="alert">
            {tape.failure}
          </p>
        )}
        {calls.length > 0 && <CallList title={title} calls={calls} follows={shown !== undefined} />}
        {!tape.ended && calls.length === all.length && (
          <p class="hint">{calls.length > 0 ? "The run goes on beyond these." : "Working…"}</p>
        )}
      </div>
    </div>
  );
}
