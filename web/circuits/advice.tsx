// What stands above the circuit: the wire to measure next, the wire that was clicked, and the game.
import { type CircuitOutline, formatCount, outcomesInWords, probeInWords, type Theory, type WireValues } from "circlet";
import type { JSX } from "preact";
import type { Suggested } from "../runs/suggestions.ts";
import { Choice } from "../ui/choice.tsx";
import { endGame, game, measure, startGame } from "./measuring.ts";

const VALUES = [
  { value: "0", text: "0" },
  { value: "1", text: "1" },
  { value: "-", text: "not measured" },
];

export function NextMeasurement({
  suggested,
  theory,
  onMeasure,
}: {
  suggested: Suggested;
  theory: Theory;
  onMeasure(): void;
}): JSX.Element | null {
  const [best] = suggested.suggestions;
  const circuit = theory.circuit as CircuitOutline;
  if (!best)
    return <p class="advice">No measurement can tell these diagnoses apart. Add an observation with other inputs.</p>;
  const enter = (value: boolean) => {
    onMeasure();
    void measure(circuit, best.observation, { [best.wire]: value });
  };
  const actual = game.value?.actual[circuit.wires.findIndex(({ name }) => name === best.wire)];
  return (
    <div class="advice">
      <p>
        <b>Measure {probeInWords(best, theory)} next.</b> {outcomesInWords(best, theory)} No other wire is sure to rule
        out more.
        {suggested.amongFirst !== undefined && ` That counts the first ${formatCount(suggested.amongFirst)} only.`}
      </p>
      <span class="button-row">
        {actual ? (
          <button type="button" class="small" onClick={() => enter(actual === "1")}>
            Measure it
          </button>
        ) : (
          [false, true].map((value) => (
            <button key={value} type="button" class="small" onClick={() => enter(value)}>
              It is {Number(value)}
            </button>
          ))
        )}
      </span>
    </div>
  );
}

interface WireProps {
  circuit: CircuitOutline;
  wire: number;
  /** From 1. */
  observation: number;
  predicted: WireValues;
}

export function ClickedWire({ circuit, wire, observation, predicted }: WireProps): JSX.Element {
  const { name = "", kind } = circuit.wires[wire] ?? {};
  const expected = kind === "INPUT" ? "-" : (predicted[wire] ?? "-");
  return (
    <p class="toolbar wire-bar">
      <b>Wire {name}</b>
      <Choice
        label={`Measured value of wire ${name}`}
        options={VALUES}
        value={circuit.observations[observation - 1]?.[wire] ?? "-"}
        onChange={(value) => measure(circuit, observation, { [name]: value === "-" ? null : value === "1" })}
      />
      {expected !== "-" && <span class="hint">A working circuit has {expected} here.</span>}
    </p>
  );
}

export function GameBar({ circuit, isFound }: { circuit: CircuitOutline; isFound: boolean }): JSX.Element | null {
  if (!game.value) return null;
  const count = (circuit.observations[0] ?? "").replaceAll("-", "").length - game.value.given;
  const measurements = `${count} ${count === 1 ? "measurement" : "measurements"}`;
  return (
    <div class={`advice ${isFound ? "won" : ""}`} role="status">
      <p>
        {isFound ? (
          <>
            <b>Found: gate {circuit.wires[game.value.gate]?.name}</b>, with {measurements}.
          </>
        ) : (
          <>
            <b>One gate is faulty.</b> Click a wire to measure it, and find the gate in as few measurements as you can.
            So far: {count}.
          </>
        )}
      </p>
      <span class="button-row">
        <button type="button" class="small" onClick={() => startGame(circuit)}>
          Hide another
        </button>
        <button type="button" class="small quiet" onClick={endGame}>
          Stop playing
        </button>
      </span>
    </div>
  );
}
