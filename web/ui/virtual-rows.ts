// Which rows of a list are in view. Two things go beyond the library, both for lists of millions:
// it is given blocks of rows, because its work grows with its items; and the scroll range is capped and scaled,
// because browsers limit an element's height.
import { observeElementOffset, observeElementRect, Virtualizer } from "@tanstack/virtual-core";
import type { RefObject } from "preact";
import { useLayoutEffect, useReducer, useRef, useState } from "preact/hooks";

const BLOCK_ROWS = 16;
const TALLEST_PX = 8_000_000;

export interface VirtualRows {
  readonly height: number;
  readonly first: number;
  readonly end: number;
  /** The first row that is wholly in view. */
  readonly topmost: number;
  readonly pageRows: number;
  top(row: number): number;
  reveal(row: number): void;
}

export function useVirtualRows(scroller: RefObject<HTMLElement | null>, count: number, rowPx: number): VirtualRows {
  const [, redraw] = useReducer((turn: number, _: undefined) => turn + 1, 0);
  const scale = useRef(1);
  const blockPx = useRef(BLOCK_ROWS * rowPx);
  const [virtualizer] = useState(
    () =>
      new Virtualizer<HTMLElement, HTMLElement>({
        count: 0,
        overscan: 0,
        getScrollElement: () => scroller.current,
        estimateSize: () => blockPx.current,
        observeElementRect: (instance, report) =>
          observeElementRect(instance, (rect) => {
            report(rect);
            redraw(undefined);
          }),
        observeElementOffset: (instance, report) =>
          observeElementOffset(instance, (offset, scrolling) => {
            report(offset * scale.current, scrolling);
            redraw(undefined);
          }),
        scrollToFn: (offset) => scroller.current?.scrollTo({ top: offset / scale.current }),
      }),
  );
  virtualizer.setOptions({ ...virtualizer.options, count: Math.ceil(count / BLOCK_ROWS) });
  if (blockPx.current !== BLOCK_ROWS * rowPx) {
    blockPx.current = BLOCK_ROWS * rowPx;
    virtualizer.measure();
  }
  useLayoutEffect(() => virtualizer._didMount(), []);
  useLayoutEffect(() => virtualizer._willUpdate());

  const viewport = virtualizer.scrollRect?.height ?? 0;
  const height = Math.min(count * rowPx, TALLEST_PX);
  scale.current = height < TALLEST_PX ? 1 : (count * rowPx - viewport) / (height - viewport);
  const scrollTop = scroller.current?.scrollTop ?? 0;
  const offset = virtualizer.scrollOffset ?? 0;
  const blocks = virtualizer.getVirtualItems();
  return {
    height,
    first: (blocks[0]?.index ?? 0) * BLOCK_ROWS,
    end: Math.min(count, ((blocks.at(-1)?.index ?? 0) + 1) * BLOCK_ROWS),
    topmost: Math.ceil(offset / rowPx),
    pageRows: Math.max(1, Math.floor(viewport / rowPx) - 1),
    top: (row) => row * rowPx + (scale.current === 1 ? 0 : scrollTop - offset),
    reveal(row) {
      const target = Math.min(Math.max(offset, (row + 1) * rowPx - viewport), row * rowPx);
      if (target !== offset) scroller.current?.scrollTo({ top: target / scale.current });
    },
  };
}
