// Two methods side by side, call by call.

import { ALGORITHMS, type Algorithm, formatCount } from "circlet";
import type { JSX } from "preact";
import { useCallback } from "preact/hooks";
import { LARGEST_P } from "../../lattice/layout.ts";
import { resultsHidden } from "../../state/course.ts";
import { decisions } from "../../state/decisions.ts";
import { solvableWork } from "../../state/marks.ts";
import { algorithm, callsShown, rival } from "../../state/view.ts";
import { Icon } from "../../ui/icon.tsx";
import type { Work } from "../../workspace/files.ts";
import { useArrowKeys } from "../controls.tsx";
import { chooseMethod } from "../stepper.ts";
import { Efforts } from "./efforts.tsx";
import { CallText, Side, type Traced, useTrace } from "./side.tsx";
import "../../styles/comparison.css";

function setRival(name: Algorithm | undefined): void {
  rival.value = name;
}

/** `count` calls are known. Unless the runs have `ended`, more come as the last is reached. */
function CallControls({ count, ended }: { count: number; ended: boolean }): JSX.Element {
  const shown = Math.min(callsShown.value ?? 0, count);
  // The overview, with its explanation, comes before the first call and again after the last.
  const show = (calls: number) => {
    callsShown.value = calls < 1 || (ended && calls > count) ? undefined : calls;
  };
  const move = useCallback(
    (by: number) => show(Math.min(callsShown.peek() ?? 0, ended ? count : Infinity) + by),
    [count, ended],
  );
  useArrowKeys(move);
  const extent = ended ? "whole run" : "start of the run";
  const onward = callsShown.value === undefined ? "Call by call" : ended && shown === count ? "Whole run" : "Next call";
  return (
    <div class="toolbar step-controls">
      <span class="button-row">
        <button type="button" aria-label="To the start" aria-disabled={shown === 0} onClick={() => show(0)}>
          <Icon name="first" />
        </button>
        <button type="button" aria-label="Back" aria-disabled={shown === 0} onClick={() => move(-1)}>
          <Icon name="back" />
        </button>
        <button type="button" class="primary" onClick={() => move(1)}>
          {onward} <Icon name="forward" />
        </button>
      </span>
      <input
        type="range"
        aria-label="Calls shown"
        min={0}
        max={count}
        value={shown}
        onInput={(event) => show(event.currentTarget.valueAsNumber)}
      />
      <span class="step-count">
        {callsShown.value === undefined ? extent : `${formatCount(shown)} of ${formatCount(count)}${ended ? "" : "+"}`}
      </span>
      {!resultsHidden.value && (
        <button type="button" onClick={() => setRival(undefined)}>
          Stop comparing
        </button>
      )}
    </div>
  );
}

/** It stays beside the other's, also on a phone. */
function PresentCall({ traced: { algorithm, calls, tape }, number }: { traced: Traced; number: number }): JSX.Element {
  const call = calls[number - 1];
  return (
    <div class="narration">
      <h2>
        {ALGORITHMS[algorithm].title}
        {call && `, call ${number}`}
      </h2>
      {call ? <CallText call={call} /> : tape.ended ? "It has finished." : "Working…"}
    </div>
  );
}

function Both({ work, pair }: { work: Work; pair: readonly [Algorithm, Algorithm] }): JSX.Element {
  const first = useTrace(work, pair[0], callsShown.value);
  const second = useTrace(work, pair[1], callsShown.value);
  const [opening] = first.tape.frames;
  const memberCount = opening?.kind === "start" ? opening.step.objective.length : 0;
  return (
    <div class="comparison">
      <CallControls
        count={Math.max(first.calls.length, second.calls.length)}
        ended={first.tape.ended && second.tape.ended}
      />
      {callsShown.value !== undefined && (
        <div class="present-calls" role="status">
          <PresentCall traced={first} number={callsShown.value} />
          <PresentCall traced={second} number={callsShown.value} />
        </div>
      )}
      <div class="sides">
        <Side label="First method" traced={first} shown={callsShown.value} onChange={chooseMethod} />
        <Side label="Second method" traced={second} shown={callsShown.value} onChange={setRival} />
      </div>
      {memberCount > LARGEST_P && (
        <p class="hint">
          The paths are drawn when P has at most {LARGEST_P} atoms. Here it has {memberCount}.
        </p>
      )}
      {decisions.value.length > 0 && <p class="hint">The methods follow the whole problem, without your decisions.</p>}
      <Efforts work={work} pair={pair} />
    </div>
  );
}

export function Comparison(): JSX.Element {
  const work = solvableWork.value;
  return work && rival.value ? (
    <Both work={work} pair={[algorithm.value, rival.value]} />
  ) : (
    <p class="empty">Working…</p>
  );
}
