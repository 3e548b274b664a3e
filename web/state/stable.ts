import { computed, type ReadonlySignal } from "@preact/signals";

/** A computed value that stays the same object for as long as its keys do, even if it is undefined in between. */
export function stable<T>(compute: () => T, keysOf: (value: NonNullable<T>) => readonly unknown[]): ReadonlySignal<T> {
  let last: { readonly value: T; readonly keys: readonly unknown[] } | undefined;
  return computed(() => {
    const value = compute();
    if (value === undefined || value === null) return value;
    const keys = keysOf(value);
    if (!last?.keys.every((key, index) => key === keys[index])) last = { value, keys };
    return last.value;
  });
}
