// The pieces that the state is shown with.
import { formatCount, type StartStep } from "circlet";
import type { ComponentChildren, JSX } from "preact";
import { presenting } from "../state/view.ts";

export const MOST_ITEMS = presenting ? 4 : 8;
const MOST_LATEST = 8;
const LONGEST_FORMULA = presenting ? 90 : 240;

const isLarge = ({ objective, varying }: StartStep): boolean => objective.length > 8 || varying.length > 11;

/** In the middle, and between two names. */
function clipped(text: string): string {
  if (text.length <= LONGEST_FORMULA) return text;
  const [start, end] = [text.slice(0, 0.7 * LONGEST_FORMULA), text.slice(-0.25 * LONGEST_FORMULA)];
  return `${start.replace(/ \S*$/, "")} … ${end.replace(/^\S* /, "")}`;
}

export const formula = (text: string): JSX.Element =>
  text ? <code>{clipped(text).replace(/ ([≥≤=]) /g, "\u00a0$1\u00a0")}</code> : <span class="muted">none</span>;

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
  start,
  draw,
}: {
  items: readonly T[];
  fresh: number;
  start: StartStep;
  draw(item: T): ComponentChildren;
}): JSX.Element {
  // The items of a large problem are long, and a projector has room for few.
  const most = presenting && isLarge(start) ? 2 : MOST_LATEST;
  const skipped = Math.max(0, items.length - most);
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
