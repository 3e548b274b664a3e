import type { JSX } from "preact";
import { useId } from "preact/hooks";

interface Option<T> {
  readonly value: T;
  readonly text: string;
  /** Stands after the text, and is no part of its name. */
  readonly letter?: string | undefined;
  readonly title?: string;
  readonly class?: string;
}

interface ChoiceProps<T> {
  label: string;
  options: readonly Option<T>[];
  value: T | undefined;
  disabled?: boolean;
  onChange(value: T): void;
}

/** One of a few values, as a row of buttons. They are radio buttons underneath, so the arrow keys work. */
export function Choice<T>({ label, options, value, disabled = false, onChange }: ChoiceProps<T>): JSX.Element {
  const name = useId();
  return (
    <span class="choice" role="radiogroup" aria-label={label}>
      {options.map((option) => (
        <label key={option.text} class={option.class} title={option.title}>
          <input
            type="radio"
            name={name}
            checked={option.value === value}
            disabled={disabled}
            onChange={() => onChange(option.value)}
          />
          {option.text}
          {option.letter && (
            <span class="letter" aria-hidden="true">
              {option.letter}
            </span>
          )}
        </label>
      ))}
    </span>
  );
}
