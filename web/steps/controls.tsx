import { formatCount } from "circlet";
import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { resultsHidden } from "../state/course.ts";
import { algorithm, predicting, presenting, stepIndex, witnessSteps } from "../state/view.ts";
import { Icon } from "../ui/icon.tsx";
import { METHODS } from "./methods/all.ts";
import { frames, goTo, recording, seeking, setWitnessSteps } from "./stepper.ts";

const PLAY_MS = 1800;

/** The arrow keys step, wherever the focus is, unless what has the focus uses them itself. */
export function useArrowKeys(onMove: (by: number) => void): void {
  useLayoutEffect(() => {
    const onKey = (event: KeyboardEvent) => {
      // A presenter's clicker sends Page Up and Page Down, which elsewhere must scroll.
      const paged = presenting ? { PageDown: 1, PageUp: -1 }[event.key] : undefined;
      const move = paged ?? { ArrowRight: 1, ArrowLeft: -1 }[event.key];
      const taken =
        !paged && (event.target as Element).closest(".editor, textarea, dialog, select, input:not([type=checkbox])");
      if (!move || taken || event.defaultPrevented || event.altKey || event.metaKey || event.ctrlKey) return;
      event.preventDefault();
      onMove(move);
    };
    document.addEventListener("keydown", onKey);
    return () => document.removeEventListener("keydown", onKey);
  }, [onMove]);
}

const stepBy = (move: number) => goTo(stepIndex.peek() + move);

export function Controls(): JSX.Element {
  const [playing, setPlaying] = useState(false);
  const index = stepIndex.value;
  const count = frames.value.length;
  const tape = recording.value?.tape.value;
  const atEnd = (tape?.ended ?? false) && index >= count - 1;
  const waiting = !tape?.ended && count > 0 && (index >= count - 1 || seeking.value !== undefined);
  const { landmark } = METHODS[algorithm.value];
  useArrowKeys(stepBy);
  useLayoutEffect(() => {
    if (atEnd) setPlaying(false);
    if (!playing || atEnd) return undefined;
    const timer = setInterval(() => goTo(stepIndex.peek() + 1), PLAY_MS);
    return () => clearInterval(timer);
  }, [playing, atEnd]);
  const play = () => {
    if (atEnd) goTo(0);
    setPlaying(!playing);
  };

  // Not `disabled`, which would drop the keyboard's focus at either end.
  return (
    <div class="toolbar step-controls">
      <span class="button-row">
        <button type="button" aria-label="To the start" aria-disabled={index === 0} onClick={() => goTo(0)}>
          <Icon name="first" />
        </button>
        <button type="button" aria-label="Back" aria-disabled={index === 0} onClick={() => goTo(index - 1)}>
          <Icon name="back" />
        </button>
        <button type="button" aria-label={playing ? "Pause" : "Play"} onClick={play}>
          <Icon name={playing ? "pause" : "play"} />
        </button>
        <button type="button" id="forward" class="primary" aria-disabled={atEnd} onClick={() => goTo(index + 1)}>
          Forward <Icon name="forward" />
        </button>
      </span>
      <input
        type="range"
        aria-label="Step"
        min={1}
        max={Math.max(count, 1)}
        value={index + 1}
        onInput={(event) => goTo(event.currentTarget.valueAsNumber - 1)}
      />
      <span class="step-count">
        {formatCount(index + 1)} of {formatCount(count)}
        {!tape?.ended && "+"}
        {waiting && ", working…"}
      </span>
      <span class="button-row seeks" hidden={resultsHidden.value}>
        {landmark && (
          <button
            type="button"
            aria-disabled={atEnd}
            onClick={() => {
              seeking.value = landmark.kind;
            }}
          >
            {landmark.label}
          </button>
        )}
        <button
          type="button"
          aria-disabled={atEnd}
          onClick={() => {
            seeking.value = "model";
          }}
        >
          Next model
        </button>
      </span>
      {!resultsHidden.value && (
        <label class="check">
          <input
            type="checkbox"
            checked={predicting.value}
            onChange={(event) => {
              predicting.value = event.currentTarget.checked;
            }}
          />{" "}
          Predict
        </label>
      )}
      {!resultsHidden.value && tape?.summary?.roles.includes("vary") && recording.value?.witnessLimit !== 1 && (
        <label class="check">
          <input
            type="checkbox"
            checked={witnessSteps.value}
            onChange={(event) => setWitnessSteps(event.currentTarget.checked)}
          />{" "}
          Witness steps
        </label>
      )}
    </div>
  );
}
