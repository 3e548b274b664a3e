import type { JSX } from "preact";
import { type Limits, limits } from "../state/limits.ts";
import { recentTheory } from "../state/reading.ts";
import { Choice } from "../ui/choice.tsx";
import { Popup } from "../ui/popup.tsx";

const ORDERS = [
  { value: "size", text: "by size" },
  { value: "any", text: "any" },
] as const;

function LimitField({
  name,
  label,
  empty,
}: {
  name: Exclude<keyof Limits, "order">;
  label: string;
  empty: string;
}): JSX.Element {
  const change = (input: HTMLInputElement) => {
    if (input.reportValidity())
      limits.value = { ...limits.value, [name]: input.value === "" ? undefined : input.valueAsNumber };
  };
  return (
    <label class="field">
      {label}
      <input
        type="number"
        min={0}
        step={name === "timeLimit" ? "any" : 1}
        placeholder={empty}
        defaultValue={limits.peek()[name] ?? ""}
        onChange={(event) => change(event.currentTarget)}
      />
    </label>
  );
}

export function LimitsPopup(): JSX.Element {
  return (
    <Popup label="Limits" align="right">
      {() => (
        <div class="fields">
          <LimitField name="limit" label="Most results" empty="all" />
          <LimitField name="maxSize" label="Largest size" empty="any" />
          <LimitField name="timeLimit" label="Seconds" empty="no limit" />
          <LimitField
            name="witnesses"
            label="Witnesses each (0 is all)"
            empty={recentTheory.value?.defaultWitnesses === 1 ? "1" : "all"}
          />
          <div class="field">
            Order
            <Choice
              label="Order"
              options={ORDERS}
              value={limits.value.order}
              onChange={(order) => {
                limits.value = { ...limits.value, order };
              }}
            />
          </div>
        </div>
      )}
    </Popup>
  );
}
