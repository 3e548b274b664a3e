import { formatCount } from "circlet";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Row, Rows } from "../runs/rows.ts";
import { Icon } from "../ui/icon.tsx";

/** "Result 3 of 92", or "Row 2 of 4 so far, witness 1 of 6" where witnesses are folded. */
export function positionInWords(index: Rows, place: number, complete: boolean): string {
  const { ordinal, witness = 0, witnessCount } = index.row(place);
  const noun = index.familyCount === index.total ? "Result" : "Row";
  const within = witnessCount > 1 ? `, witness ${formatCount(witness + 1)} of ${formatCount(witnessCount)}` : "";
  return `${noun} ${formatCount(ordinal + 1)} of ${formatCount(index.familyCount)}${complete ? "" : " so far"}${within}`;
}

/** Up and down move wherever the focus is, unless what has the focus uses them itself. */
function useArrowKeys(move: (by: number) => void): void {
  const latest = useRef(move);
  latest.current = move;
  useLayoutEffect(() => {
    const onKey = (event: KeyboardEvent) => {
      const by = { ArrowDown: 1, ArrowUp: -1 }[event.key];
      const target = event.target as Element;
      const free = target === document.body || target.closest("header, .tabs");
      const taken = target.closest("input, textarea, dialog, .popup:has(.popup-panel), .common .whole");
      if (!by || !free || taken || event.defaultPrevented || event.altKey || event.metaKey || event.ctrlKey) return;
      event.preventDefault();
      latest.current(by);
    };
    document.addEventListener("keydown", onKey);
    return () => document.removeEventListener("keydown", onKey);
  }, []);
}

interface ResultPagerProps {
  index: Rows;
  place: number;
  position: string;
  onChoose(row: Row): void;
  onUnfold(id: number, unfolded: boolean): void;
}

export function ResultPager({ index, place, position, onChoose, onUnfold }: ResultPagerProps): JSX.Element {
  const row = index.row(place);
  /** An unfolded row and its first witness have one picture, which is not shown twice. */
  const neighbour = (by: number): number | undefined => {
    for (let next = place + by; next >= 0 && next < index.rowCount; next += by)
      if (index.row(next).id !== row.id) return next;
    return undefined;
  };
  const move = (by: number) => onChoose(index.row(neighbour(by) ?? place));
  const unfold = () => {
    onChoose(row);
    onUnfold(row.id, !row.unfolded);
  };
  useArrowKeys(move);
  // Not `disabled`, which would drop the keyboard's focus at either end.
  const button = (label: string, by: number, icon: "up" | "down") => (
    <button type="button" aria-label={label} aria-disabled={neighbour(by) === undefined} onClick={() => move(by)}>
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
          {row.unfolded ? "Fold" : "Unfold"}
        </button>
      )}
    </div>
  );
}
