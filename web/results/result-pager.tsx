import { formatCount } from "circlet";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Rows } from "../runs/rows.ts";
import { Icon } from "../ui/icon.tsx";
import type { ResultTreeProps } from "./result-tree.tsx";

/** "Result 3 of 92", or "Row 2 of 4 so far, witness 1 of 6" where witnesses are folded. */
export function positionInWords(index: Rows, place: number, complete: boolean): string {
  const { ordinal, witness = 0, witnessCount } = index.row(place);
  const noun = index.familyCount === index.total ? "Result" : "Row";
  const within = witnessCount > 1 ? `, witness ${formatCount(witness + 1)} of ${formatCount(witnessCount)}` : "";
  return `${noun} ${formatCount(ordinal + 1)} of ${formatCount(index.familyCount)}${complete ? "" : " so far"}${within}`;
}

type Paged = Pick<ResultTreeProps, "index" | "chosen" | "onChoose" | "onUnfold">;

/** An unfolded row and its first witness are one result, which is not gone to twice. */
export function neighbourOf({ index, chosen }: Pick<Paged, "index" | "chosen">, by: number): number | undefined {
  const id = chosen === undefined ? undefined : index.row(chosen).id;
  for (let next = (chosen ?? -1) + by; next >= 0 && next < index.rowCount; next += by)
    if (index.row(next).id !== id) return next;
  return undefined;
}

function move(paged: Paged, by: number): void {
  const next = neighbourOf(paged, by);
  if (next !== undefined) paged.onChoose(paged.index.row(next));
}

/** Up and down move wherever the focus is, unless what has the focus uses them itself. */
export function useResultKeys(paged: Paged): void {
  const latest = useRef(paged);
  latest.current = paged;
  useLayoutEffect(() => {
    const onKey = (event: KeyboardEvent) => {
      const by = { ArrowDown: 1, ArrowUp: -1 }[event.key];
      const target = event.target as Element;
      const free = target === document.body || target.closest("header, .tabs");
      const taken = target.closest("input, textarea, dialog, .popup:has(.popup-panel), .common .whole");
      if (!by || !free || taken || event.defaultPrevented || event.altKey || event.metaKey || event.ctrlKey) return;
      event.preventDefault();
      move(latest.current, by);
    };
    document.addEventListener("keydown", onKey);
    return () => document.removeEventListener("keydown", onKey);
  }, []);
}

export function ResultPager({ position, ...paged }: Paged & { chosen: number; position: string }): JSX.Element {
  const { index, chosen, onChoose, onUnfold } = paged;
  const row = index.row(chosen);
  const unfold = () => {
    onChoose(row);
    onUnfold?.(row.id, !row.unfolded);
  };
  // Not `disabled`, which would drop the keyboard's focus at either end.
  const button = (label: string, by: number, icon: "up" | "down") => (
    <button
      type="button"
      aria-label={label}
      aria-disabled={neighbourOf(paged, by) === undefined}
      onClick={() => move(paged, by)}
    >
      <Icon name={icon} />
    </button>
  );
  return (
    <div class="pager">
      <span class="button-row">
        {button("Previous result", -1, "up")}
        {button("Next result", 1, "down")}
      </span>
      <span class="position">{position}</span>
      {row.witnessCount > 1 && row.witness === undefined && (
        <button type="button" class="small" onClick={unfold}>
          {row.unfolded ? "Hide" : "Show"} its witnesses
        </button>
      )}
    </div>
  );
}
