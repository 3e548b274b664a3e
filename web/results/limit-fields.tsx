import { kindOf, type Order, type SavedOptionName, SOLVE_OPTIONS } from "circlet";
import type { JSX } from "preact";
import { useId, useState } from "preact/hooks";
import { limits, setLimits } from "../state/limits.ts";
import { recentTheory } from "../state/reading.ts";
import { Choice } from "../ui/choice.tsx";
import { Tick } from "../ui/tick.tsx";
import { isGrouped, isMaxWeight, orderOf, SAVED_OPTIONS } from "../workspace/limits.ts";

const ORDERS = [
  { value: "size", text: "by size" },
  { value: "weight", text: "by weight" },
  { value: "probability", text: "by probability" },
  { value: "any", text: "any" },
] as const;

const GROUPINGS = [
  { value: true, text: "in one row" },
  { value: false, text: "apart" },
] as const;

interface FieldProps {
  name: SavedOptionName;
  label: string;
  whenEmpty: string;
}

function NumberField({ name, label, whenEmpty }: FieldProps): JSX.Element {
  const change = (input: HTMLInputElement) => {
    if (input.reportValidity()) setLimits({ [name]: input.value === "" ? undefined : input.valueAsNumber });
  };
  return (
    <label class="field">
      {label}
      <input
        type="number"
        min={0}
        step={SOLVE_OPTIONS[name].value.input === "whole" ? 1 : "any"}
        placeholder={whenEmpty}
        defaultValue={String(limits.peek()[name] ?? "")}
        onChange={(event) => change(event.currentTarget)}
      />
    </label>
  );
}

/** A text field, since a number field would round a long weight. */
function WeightField({ name, label, whenEmpty }: FieldProps): JSX.Element {
  const [refused, setRefused] = useState(false);
  const errorId = useId();
  const change = (text: string) => {
    const valid = text === "" || isMaxWeight(text);
    setRefused(!valid);
    if (valid) setLimits({ [name]: text || undefined });
  };
  return (
    <>
      <label class="field">
        {label}
        <input
          type="text"
          class="weight-field"
          inputMode="decimal"
          autocomplete="off"
          placeholder={whenEmpty}
          defaultValue={String(limits.peek()[name] ?? "")}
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

export function LimitFields(): JSX.Element {
  const order = orderOf(limits.value, recentTheory.value);
  const summary = recentTheory.value;
  const { weighted, hasProbabilities } = summary?.preferences ?? {};
  const isOffered = (one: Order) =>
    one === order || (one === "weight" ? weighted : one !== "probability" || hasProbabilities);
  const interchangeable = `Interchangeable ${summary?.kind === "mcs" ? "repairs" : "results"}`;
  return (
    <div class="fields">
      {SAVED_OPTIONS.map(([name, { field, value }]) => {
        if (!field || (name === "minProbability" && !hasProbabilities)) return null;
        if (value.input === "weight")
          return (weighted || limits.value[name] !== undefined) && <WeightField key={name} name={name} {...field} />;
        const isOne = name === "witnesses" && recentTheory.value?.defaultWitnesses === 1;
        return <NumberField key={name} name={name} {...field} {...(isOne && { whenEmpty: "1" })} />;
      })}
      <Tick
        label={`Only the ${{ weight: "cheapest", probability: "most probable" }[order as string] ?? "smallest"} results`}
        value={limits.value.smallest === true}
        onChange={(on) => setLimits({ smallest: on || undefined })}
      />
      {summary && kindOf(summary).hasSteps && (
        <div class="field">
          {interchangeable}
          <Choice
            label={interchangeable}
            options={GROUPINGS}
            value={isGrouped({ ...limits.value, witnesses: 1 }, summary)}
            onChange={(on) =>
              setLimits(kindOf(summary).isRepair ? { ungrouped: !on || undefined } : { grouped: on || undefined })
            }
          />
        </div>
      )}
      <div class="field">
        Order
        <Choice
          label="Order"
          options={ORDERS.filter(({ value }) => isOffered(value))}
          value={order}
          onChange={(chosen) => setLimits({ order: chosen })}
        />
      </div>
    </div>
  );
}
