import { ALGORITHM_NAMES, ALGORITHMS, type Algorithm } from "circlet";
import type { JSX } from "preact";
import { algorithm, groupSize, rival } from "../state/view.ts";
import { METHODS } from "./methods/all.ts";
import { chooseMethod } from "./stepper.ts";

interface MethodSelectProps {
  label: string;
  value: Algorithm;
  onChange(name: Algorithm): void;
}

export function MethodSelect({ label, value, onChange }: MethodSelectProps): JSX.Element {
  const resize = (input: HTMLInputElement) =>
    input.validity.valid && chooseMethod(algorithm.peek(), input.valueAsNumber);
  return (
    <>
      <select
        class="method"
        aria-label={label}
        value={value}
        onChange={(event) => onChange(event.currentTarget.value as Algorithm)}
      >
        {ALGORITHM_NAMES.map((name) => (
          <option key={name} value={name}>
            {ALGORITHMS[name].title}: {METHODS[name].idea}
          </option>
        ))}
      </select>
      {value === "k" && (
        <label class="check">
          Groups of{" "}
          <input
            type="number"
            required
            min={1}
            max={1000}
            value={groupSize.value}
            onInput={(event) => resize(event.currentTarget)}
          />
        </label>
      )}
    </>
  );
}

export function MethodBar(): JSX.Element {
  const compare = () => {
    rival.value = algorithm.peek() === "one" ? "camus" : "one";
  };
  return (
    <div class="method-bar">
      <span class="muted">Method</span>
      <MethodSelect label="Method" value={algorithm.value} onChange={chooseMethod} />
      <button type="button" class="small" onClick={compare}>
        Compare
      </button>
    </div>
  );
}
