import { formatCount } from "circlet";
import type { JSX } from "preact";
import { useState } from "preact/hooks";

interface Shortened<T> {
  readonly shown: readonly T[];
  /** "and 189 more", which shows the next ones. Null if none is left out. */
  readonly more: JSX.Element | null;
}

/** The start of a list that may be too long to draw at once. `Holder` is the element that the button stands in. */
export function useMore<T>(
  items: readonly T[],
  atFirst: number,
  Holder: "li" | "p" | "span" = "li",
  atATime = Math.max(atFirst, 100),
): Shortened<T> {
  const [count, setCount] = useState(atFirst);
  if (items.length <= count) return { shown: items, more: null };
  const more = (
    <Holder class="more">
      <button type="button" class="link" onClick={() => setCount(count + atATime)}>
        and {formatCount(items.length - count)} more
      </button>
    </Holder>
  );
  return { shown: items.slice(0, count), more };
}
