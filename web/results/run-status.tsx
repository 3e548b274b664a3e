import type { Order } from "circlet";
import type { JSX } from "preact";
import { FirstError, WarningsAboveAnswer } from "../editor/problems.tsx";
import type { LiveRun } from "../runs/live-run.ts";
import { listsAllAnswerSets } from "../runs/result-store.ts";
import { durationInWords, runInWords } from "../runs/run-words.ts";
import { awaitsRun, runNow, stale } from "../runs/running.ts";
import { setLimits } from "../state/limits.ts";
import { recentTheory, slowReading, theory } from "../state/reading.ts";
import { Icon } from "../ui/icon.tsx";
import { onDemand } from "../ui/on-demand.tsx";
import { Popup } from "../ui/popup.tsx";
import { OrderNote } from "./order-note.tsx";
import { QueryLines, UnansweredQuery } from "./query-lines.tsx";
import { Unexpanded } from "./unexpanded.tsx";

export const LimitFields = onDemand(async () => (await import("./limit-fields.tsx")).LimitFields);

const PATIENCE_SECONDS = 3;

function RunButtons({ run }: { run: LiveRun }): JSX.Element {
  const paused = run.paused.value;
  return (
    <>
      <button type="button" onClick={() => run.setPaused(!paused)}>
        <Icon name={paused ? "play" : "pause"} /> {paused ? "Resume" : "Pause"}
      </button>
      <button type="button" onClick={() => run.stop()}>
        <Icon name="stop" /> Stop
      </button>
    </>
  );
}

function AnyOrderOffer({ order }: { order: Order }): JSX.Element {
  return (
    <p class="hint offer">
      Nothing new has come for a while. The hard part is often to prove that no{" "}
      {order === "weight" ? "cheaper" : "smaller"} result is left, and a search in any order skips that.{" "}
      <button type="button" class="small" onClick={() => setLimits({ order: "any" })}>
        Search in any order
      </button>
    </p>
  );
}

// An embed has no other Run button.
function RunOffer(): JSX.Element {
  return (
    <p class="hint offer">
      This text is too long to solve as you type.{" "}
      <button type="button" class="small" onClick={runNow}>
        Solve it
      </button>
    </p>
  );
}

/** Grounding a program may never end. */
function SlowReading(): JSX.Element | null {
  const state = slowReading.value;
  if (!state) return null;
  return (
    <p class="hint offer">
      {state.stop
        ? "Reading the text takes a while. A program must be ground first, which may be endless."
        : "Reading was stopped."}{" "}
      <button type="button" class="small" onClick={state.stop ?? runNow}>
        {state.stop ? "Stop reading" : "Read it again"}
      </button>
    </p>
  );
}

export function RunStatus({ run }: { run: LiveRun | undefined }): JSX.Element {
  const state = run?.state.value;
  const broken = theory.value?.hasErrors;
  const idle = theory.value || (slowReading.value && !slowReading.value.stop) ? "Not run yet." : "Reading…";
  const words = run ? runInWords(run) : broken ? "The text has errors." : idle;
  const [, lead = words, rest] = /^(.*?\.)( .*)$/.exec(words) ?? [];
  const stuck = run && state && !state.done && run.order !== "any" && state.quietSeconds >= PATIENCE_SECONDS;
  return (
    <div class="run-status">
      {recentTheory.value && <WarningsAboveAnswer theory={recentTheory.value} />}
      <div class="toolbar">
        {/* Announcing each count of a stream would drown a screen reader. */}
        <p class="status" role="status" aria-busy={state !== undefined && !state.done && !run?.paused.value}>
          {stale.value && <span class="stale-mark">Out of date</span>}
          <span class="status-words">
            {lead}
            <span class="status-rest">{rest}</span>
          </span>{" "}
          {state?.summary && <span class="muted">{durationInWords(state.progress.seconds)}</span>}
        </p>
        {run?.busy && <RunButtons run={run} />}
        <Popup label="Limits" align="right">
          {() => <LimitFields />}
        </Popup>
      </div>
      {stale.value && broken && (
        <p class="hint">The text has errors, which are listed under it. These are the results from before that edit.</p>
      )}
      <SlowReading />
      {!run && theory.value && <FirstError theory={theory.value} />}
      {state?.summary && listsAllAnswerSets(state.summary) && !stale.value && state.progress.count > 0 && (
        <p class="hint offer">
          These are the stable models of the program. To keep only those that are minimal in some terms, choose
          “minimise” beside them, under the text.
        </p>
      )}
      {run?.limits.smallest && state?.done?.sizeLimited && (
        <p class="hint">
          <button type="button" class="link" onClick={() => setLimits({ smallest: undefined })}>
            List the others too
          </button>
        </p>
      )}
      {theory.value?.unexpanded && !broken && <Unexpanded theory={theory.value} />}
      {awaitsRun.value && !theory.value?.unexpanded && !broken && <RunOffer />}
      {run && state?.summary && (!state.done || state.done.count > 0) && (
        <OrderNote order={run.order} summary={state.summary} />
      )}
      {stuck && <AnyOrderOffer order={run.order} />}
      {state && theory.value && !stale.value && <QueryLines answers={state.queries} theory={theory.value} />}
      {run && theory.value && !stale.value && <UnansweredQuery run={run} theory={theory.value} />}
    </div>
  );
}
