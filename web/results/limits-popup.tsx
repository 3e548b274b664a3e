import type { JSX } from "preact";
import { useId, useState } from "preact/hooks";
import { limits, setLimits } from "../state/limits.ts";
import { recentTheory } from "../state/reading.ts";
import { Choice } from "../ui/choice.tsx";
import { Popup } from "../ui/popup.tsx";
import type { Limits } from "../workspace/limits.ts";
import { isMaxWeight, orderOf } from "../workspace/limits.ts";

const ORDERS = [
  { value: "size", text: "by size" },
  { value: "weight", text: "by weight" },
  { value: "any", text: "any" },
] as const;

const GROUPINGS = [
  { value: undefined, text: "in one row" },
  { value: true, text: "apart" },
] as const;

function LimitField({
  name,
  label,
  empty,
}: {
  name: Exclude<keyof Limits, "order" | "maxWeight" | "ungrouped">;
  label: string;
  empty: string;
}): JSX.Element {
  const change = (input: HTMLInputElement) => {
    if (input.reportValidity()) setLimits({ [name]: input.value === "" ? undefined : input.valueAsNumber });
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

/** A text field, since a number field would round a long weight. */
function WeightField(): JSX.Element {
  const [refused, setRefused] = useState(false);
  const errorId = useId();
  const change = (text: string) => {
    const valid = text === "" || isMaxWeight(text);
    setRefused(!valid);
    if (valid) setLimits({ maxWeight: text || undefined });
  };
  return (
    <>
      <label class="field">
        Largest weight
        <input
          type="text"
          class="weight-field"
          inputMode="decimal"
          autocomplete="off"
          placeholder="any"
          defaultValue={limits.peek().maxWeight ?? ""}
          aria-invalid={refused}
          aria-describedby={refused ? errorId : undefined}
          onChange={(event) => change(event.currentTarget.value.trim())}
        />
      </label>
      {refused && (
        <p id={errorId} class="hint problem weight-error" role="alert">
          Write a number from 0 up, such as 40 or 2.5, with no commas and at most 37 digits.
        </p>
      )}
    </>
  );
}

export function LimitsPopup(): JSX.Element {
  const order = orderOf(limits.value, recentTheory.value);
  const weighted = recentTheory.value?.preferences?.weighted;
  return (
    <Popup label="Limits" align="right">
      {() => (
        <div class="fields">
          <LimitField name="limit" label="Most results" empty="all" />
          <LimitField name="maxSize" label="Largest size" empty="any" />
          {(weighted || limits.value.maxWeight !== undefined) && <WeightField />}
          <LimitField name="timeLimit" label="Seconds" empty="no limit" />
          <LimitField
            name="witnesses"
            label="Witnesses each (0 is all)"
            empty={recentTheory.value?.defaultWitnesses === 1 ? "1" : "all"}
          />
          {recentTheory.value?.kind === "mcs" && (
            <div class="field">
              Interchangeable repairs
              <Choice
                label="Interchangeable repairs"
                options={GROUPINGS}
                value={limits.value.ungrouped}
                onChange={(ungrouped) => setLimits({ ungrouped })}
              />
            </div>
          )}
          <div class="field">
            Order
            <Choice
              label="Order"
              options={ORDERS.filter(({ value }) => value !== "weight" || weighted || order === "weight")}
              value={order}
              onChange={(chosen) => setLimits({ order: chosen })}
            />
          </div>
        </div>
      )}
    </Popup>
  );
}
