import type { JSX } from "preact";

interface FilterFieldProps {
  label: string;
  placeholder?: string;
  value: string;
  onChange(value: string): void;
}

export function FilterField({ label, placeholder = "Filter", value, onChange }: FilterFieldProps): JSX.Element {
  return (
    <input
      type="search"
      aria-label={label}
      placeholder={placeholder}
      value={value}
      onInput={(event) => onChange(event.currentTarget.value)}
    />
  );
}
