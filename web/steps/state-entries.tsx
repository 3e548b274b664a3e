// The pieces that the state is shown with.
import { formatCount } from "circlet";
import type { ComponentChildren, JSX } from "preact";

export const MOST_ITEMS = 8;
const LONGEST_FORMULA = 240;

const clipped = (text: string) =>
  text.length > LONGEST_FORMULA ? `${text.slice(0, LONGEST_FORMULA - 40)} … ${text.slice(-36)}` : text;

export const formula = (text: string): JSX.Element =>
  text ? <code>{clipped(text)}</code> : <span class="muted">none</span>;

export function Entry({
  label,
  changed = false,
  children,
}: {
  label: string;
  changed?: boolean;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <div class={changed ? "changed" : ""} data-entry={label}>
      <dt>{label}</dt>
      <dd>{children}</dd>
    </div>
  );
}

/** The last few of a list that only grows. */
export function Latest<T>({
  items,
  fresh,
  draw,
}: {
  items: readonly T[];
  fresh: number;
  draw(item: T): ComponentChildren;
}): JSX.Element {
  const skipped = Math.max(0, items.length - MOST_ITEMS);
  if (items.length === 0) return <span class="muted">none yet</span>;
  return (
    <ul class="latest">
      {skipped > 0 && <li class="muted">{formatCount(skipped)} earlier, and</li>}
      {items.slice(skipped).map((item, index) => (
        <li key={skipped + index}>{skipped + index >= items.length - fresh ? <ins>{draw(item)}</ins> : draw(item)}</li>
      ))}
    </ul>
  );
}
