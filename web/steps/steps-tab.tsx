import { ALGORITHMS, kindOf, type Summary } from "circlet";
import type { JSX } from "preact";
import { LARGEST_P } from "../lattice/layout.ts";
import { memberOf } from "../lattice/members.ts";
import { resultsHidden } from "../state/course.ts";
import { decisions } from "../state/decisions.ts";
import { useLight } from "../state/light.ts";
import { theory } from "../state/reading.ts";
import { predicting, presenting, rival, stepIndex } from "../state/view.ts";
import { onDemand } from "../ui/on-demand.tsx";
import { hardInWords, type Member } from "../workspace/members.ts";
import { Algorithm } from "./algorithm.tsx";
import { Controls } from "./controls.tsx";
import { CoreGraph } from "./core-graph.tsx";
import { Lattice } from "./lattice.tsx";
import { MethodBar } from "./method-bar.tsx";
import { METHODS } from "./methods/all.ts";
import { narrate, selectorsInWords } from "./narration.ts";
import { Predict } from "./predict.tsx";
import { questionsOn } from "./predictions.ts";
import { type Recording, takesWeights } from "./recording.ts";
import { focusOf, type Replay, replay } from "./replay.ts";
import { selectorsOf } from "./selectors.ts";
import { StatePanel } from "./state-panel.tsx";
import { frames, recording } from "./stepper.ts";

/** The atoms and soft formulas behind some members of O. A y atom stands for those of its core. */
function sourcesOf(names: readonly string[], state: Replay): Member[] {
  const sources = new Set(names);
  for (const { core, fresh } of state.cores.toReversed()) {
    if (fresh.some((name) => sources.has(name))) for (const name of core) sources.add(name);
  }
  return [...sources].map((name) => memberOf(name, state.start));
}

function Stage({ state, source, summary }: { state: Replay; source: Recording; summary: Summary }): JSX.Element {
  const method = METHODS[source.settings.algorithm];
  const { title, text } = narrate(state, method, source.witnessLimit);
  const selectors = selectorsOf(state, summary);
  const aboutCore = ["found", "core", "relax"].includes(state.frame.kind);
  useLight({ members: sourcesOf(focusOf(state), state), tone: aboutCore ? "conflict" : "choice" });
  const graphsCores = method.hasCores && (!presenting || state.start.objective.length > LARGEST_P);
  const asking = predicting.value || resultsHidden.value;
  const questions = asking ? questionsOn(state, frames.value.slice(stepIndex.value + 1), method, source.work) : [];
  return (
    <>
      <div class={`narration ${aboutCore ? "about-core" : ""}`} role="status">
        <h2>{title}</h2>
        <p>
          {text} <span class="muted">{selectorsInWords(selectors)}</span>
        </p>
      </div>
      {questions.length > 0 && <Predict key={state.frame} questions={questions} />}
      {predicting.value && !presenting && stepIndex.value === 0 && (
        <p class="hint">Press Forward to come to the first question.</p>
      )}
      <div class="stage">
        <div>
          <StatePanel state={state} method={method} summary={summary} selectors={selectors} />
          <Algorithm state={state} method={method} />
        </div>
        <div>
          {(!presenting || !graphsCores) && (
            <Lattice key={source} state={state} method={method} work={source.work} summary={summary} asking={asking} />
          )}
          {graphsCores && <CoreGraph state={state} hardNote={hardInWords(source.work.hard, summary)} />}
        </div>
      </div>
    </>
  );
}

const Comparing = onDemand(async () => (await import("./comparison/comparison.tsx")).Comparison);

export function StepsTab(): JSX.Element {
  const source = recording.value;
  const tape = source?.tape.value;
  if (theory.value?.hasErrors) return <p class="empty">The text has errors. The steps appear when it has none.</p>;
  if (theory.value && !kindOf(theory.value).hasSteps)
    return (
      <p class="empty">
        The steps show how minimal models are found, and explanations are found another way. Under Explain, see why a
        set of assumptions is one, or is not.
      </p>
    );
  if (rival.value) return <Comparing />;
  const ready = source && tape?.summary && stepIndex.value < frames.value.length;
  return (
    <div class="steps">
      {(!presenting || tape?.failure) && !resultsHidden.value && <MethodBar />}
      <Controls />
      {!presenting && source?.settings.byWeight && !takesWeights(source.settings.algorithm) && (
        <p class="hint">
          {ALGORITHMS[source.settings.algorithm].title} cannot take weights, so these steps ignore them. The results are
          the same.
        </p>
      )}
      {decisions.value.length > 0 && <p class="hint">The steps follow the whole problem, without your decisions.</p>}
      {tape?.failure && (
        <p class="hint problem" role="alert">
          {tape.failure}
        </p>
      )}
      {ready && tape.summary ? (
        <Stage state={replay(frames.value.slice(0, stepIndex.value + 1))} source={source} summary={tape.summary} />
      ) : (
        !tape?.failure && <p class="empty">Working…</p>
      )}
    </div>
  );
}
