// The circuit above its diagnoses: what was measured, what the chosen diagnosis implies, and where to measure next.
import "../styles/circuits.css";
import { type CircuitOutline, formatCount, type Result } from "circlet";
import type { JSX } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import type { LiveRun } from "../runs/live-run.ts";
import { suggestionsFor } from "../runs/suggestions.ts";
import { circlet } from "../state/engine.ts";
import { locked, presenting } from "../state/view.ts";
import { Picture } from "../ui/picture.tsx";
import { useAnswer } from "../ui/use-answer.ts";
import { inputOf } from "../workspace/files.ts";
import { ClickedWire, GameBar, NextMeasurement } from "./advice.tsx";
import { CircuitDrawing, differ } from "./drawing.tsx";
import { layOutCircuit, MOST_DRAWN, wiresToDraw } from "./layout.ts";
import { game, inputsOf, measure, startGame, valuesOf } from "./measuring.ts";
import { RuledOut } from "./ruled-out.tsx";
import { sharesOf } from "./shares.ts";

const MOST_SUSPECTS_DRAWN = 30;
const MOST_NAMED = 6;
// A list that goes on and on gets a suggestion for its first results.
const ENOUGH_TO_SUGGEST = 10_000;

function ObservationChoice({
  count,
  value,
  onChange,
}: {
  count: number;
  value: number;
  onChange(value: number): void;
}): JSX.Element {
  return (
    <select aria-label="Observation" value={value} onChange={(event) => onChange(Number(event.currentTarget.value))}>
      {Array.from({ length: count + 1 }, (_, at) => (
        <option key={at} value={at + 1}>
          {at < count ? `Observation ${at + 1} of ${count}` : "A new observation"}
        </option>
      ))}
    </select>
  );
}

export function CircuitBoard({ run, chosen }: { run: LiveRun; chosen: Result | undefined }): JSX.Element {
  const { theory, work } = run;
  const circuit = theory.circuit as CircuitOutline;
  const { listing, done } = run.state.value;
  const [wanted, setObservation] = useState(1);
  const [clicked, setClicked] = useState<string | undefined>(undefined);
  const observation = Math.min(wanted, circuit.observations.length + 1);
  const measured = circuit.observations[observation - 1] ?? "";
  const wireCalled = (name: string | undefined) => {
    const wire = circuit.wires.findIndex((other) => other.name === name);
    return wire < 0 ? undefined : wire;
  };
  const numbers = chosen?.set ?? [];
  const wires = useAnswer(
    async (signal) =>
      measured
        ? circlet.wires(inputOf(work), { observation, faulty: numbers, signal })
        : { predicted: "", implied: "" },
    [work, observation, numbers.join()],
  );
  // The last values stay until the next are there, so that nothing flickers.
  const values = useRef({ predicted: "", implied: "" });
  if (wires.value) values.current = { predicted: wires.value.predicted, implied: wires.value.implied ?? "" };
  const { predicted } = values.current;

  const total = listing?.all.total ?? 0;
  const isSettled = total > 1 && (done !== undefined || total >= ENOUGH_TO_SUGGEST);
  const { value: suggested } = useAnswer(
    async (signal) => (isSettled ? suggestionsFor(run, signal) : undefined),
    [run, isSettled],
  );
  const best = suggested?.suggestions[0];
  const probe = best?.observation === observation ? wireCalled(best.wire) : undefined;
  const shares = useMemo(() => sharesOf(listing?.batches ?? [], circuit), [listing?.batches.length, run]);
  const faulty = numbers.map((number) => circuit.gates[number - 1] as number);
  const selected = wireCalled(clicked);
  const wrong = [...circuit.wires.keys()].filter((wire) => differ(measured[wire], predicted[wire]));
  const suspects = [probe ?? [], [...shares.keys()].slice(0, MOST_SUSPECTS_DRAWN), faulty, selected ?? []].flat();
  const drawn = wiresToDraw(circuit, wrong.length > 0 ? wrong : circuit.outputs, [
    ...new Set([...faulty, ...suspects]),
  ]);
  const layout = useMemo(() => layOutCircuit(circuit, drawn), [work.files[circuit.file]?.text, drawn.join()]);

  const press = (wire: number) => {
    const name = circuit.wires[wire]?.name ?? "";
    if (game.value) void measure(circuit, 1, { [name]: game.value.actual[wire] === "1" });
    else setClicked(name === clicked ? undefined : name);
  };
  const openInputs = inputsOf(circuit).filter((wire) => (measured[wire] ?? "-") === "-");
  const wrongNames = wrong
    .slice(0, MOST_NAMED)
    .map((wire) => `${circuit.wires[wire]?.name} is ${measured[wire]} and should be ${predicted[wire]}`);
  const isFound = done !== undefined && total === 1 && faulty.length === 1 && faulty[0] === game.value?.gate;
  return (
    <section class="board" aria-label="Circuit" aria-busy={!wires.value || (isSettled && !suggested)}>
      <GameBar circuit={circuit} isFound={isFound} />
      {circuit.observations.length === 0 && (
        <p class="advice">
          Nothing is observed yet. Open a table of observations, or click the inputs and outputs to give their values.
        </p>
      )}
      {!game.value && <RuledOut run={run} />}
      {done?.status === "complete" && total === 1 && faulty.length > 0 && !game.value && (
        <p class="advice">
          One diagnosis is left. To confirm it, measure the inputs and the output of{" "}
          {faulty.length > 1 ? "each of its gates" : "its gate"}.
        </p>
      )}
      {suggested && !locked && (
        <NextMeasurement
          suggested={suggested}
          theory={theory}
          onMeasure={() => setObservation(best?.observation ?? 1)}
        />
      )}
      <Picture title="The circuit" fileName="circuit">
        <p class="picture-note">
          {wrong.length > 0 &&
            `Wire ${wrongNames.join("; ")}${wrong.length > MOST_NAMED ? `; and ${wrong.length - MOST_NAMED} more are wrong` : ""}. `}
          {faulty.length > 0 &&
            `Shown: the diagnosis {${faulty.map((wire) => circuit.wires[wire]?.name).join(", ")}}, and in red the wires that it changes. `}
          {drawn.length < circuit.wires.length &&
            `Of the circuit's ${formatCount(circuit.wires.length)} wires, ${drawn.length} behind the ${wrong.length > 0 ? "wrong ones" : "outputs"} are drawn. Drag to see more.`}
        </p>
        <CircuitDrawing
          {...{ circuit, layout, measured, shares, faulty, selected }}
          {...values.current}
          suggested={probe}
          followsChoice={listing?.filtered.chosen !== undefined}
          onPress={press}
        />
        <ul class="legend circuit">
          <li class="measured">measured</li>
          <li class="wrong">measured, and wrong</li>
          <li class="implied">implied by the diagnosis</li>
          <li class="blamed">faulty in it</li>
          <li class="suggested">measure next</li>
          <li class="suspect">more amber: in more diagnoses</li>
        </ul>
      </Picture>
      {!locked && !game.value && (
        <div class="toolbar">
          {selected === undefined ? (
            <span class="hint wire-bar">Click a wire or a gate to enter its value.</span>
          ) : (
            <ClickedWire {...{ circuit, observation, predicted }} wire={selected} />
          )}
          {circuit.wires.length > MOST_DRAWN && (
            <input
              type="search"
              aria-label="Find a wire"
              placeholder="Find a wire"
              onInput={(event) => setClicked(event.currentTarget.value.trim())}
            />
          )}
          {openInputs.length > 0 && (
            <button
              type="button"
              class="small"
              onClick={() =>
                measure(
                  circuit,
                  observation,
                  valuesOf(circuit, openInputs, () => false),
                )
              }
            >
              Set the open inputs to 0
            </button>
          )}
          {circuit.observations.length > 0 && (
            <ObservationChoice count={circuit.observations.length} value={observation} onChange={setObservation} />
          )}
          {!presenting && (
            <button
              type="button"
              class="small"
              title="A game. It replaces the observations, and Undo brings them back."
              onClick={() => startGame(circuit).then(() => setObservation(1))}
            >
              Hide a fault for me to find
            </button>
          )}
        </div>
      )}
    </section>
  );
}
