// A long list of results, as rows. Those of a very long one have one height, and are drawn only while in view.
import type { JSX, RefObject } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { Icon } from "../ui/icon.tsx";
import { revealWithin } from "../ui/reveal.ts";
import { useWidth } from "../ui/use-width.ts";
import { useVirtualRows } from "../ui/virtual-rows.ts";
import { ResultText } from "./result-text.tsx";
import { entryAt, type ResultTreeProps, repairsInWords, useResultTree, witnessesInWords } from "./result-tree.tsx";
import { isStacked, linesWanted, type Slot, slotsOf, textWithin, wordsOf } from "./row-layout.ts";

/** Up to so many rows are all drawn, each as high as it needs. Of more, these first ones decide how high all are. */
const MOST_FLOWING = 100;
const PADDING_PX = { across: 24, down: 12 };
const LEAST_ROW_PX = matchMedia("(max-width: 700px)").matches ? 44 : 34;
/** The probe is so many characters wide, and so many lines high. */
const PROBE = 100;

interface Room {
  /** In characters. */
  readonly columns: number;
  readonly linePx: number;
}

function useRoom(list: RefObject<HTMLElement | null>, probe: RefObject<HTMLElement | null>): Room {
  const width = useWidth(list);
  const { offsetWidth = 0, offsetHeight = 0 } = probe.current ?? {};
  if (width === 0 || offsetWidth === 0) return { columns: 80, linePx: 22 };
  return {
    columns: Math.floor(((width - PADDING_PX.across) * PROBE) / offsetWidth) - 1,
    linePx: Math.ceil(offsetHeight / PROBE),
  };
}

export function ResultList(props: ResultTreeProps): JSX.Element {
  const { index, chosen, leftOut } = props;
  const scroller = useRef<HTMLDivElement>(null);
  const probe = useRef<HTMLDivElement>(null);
  const { columns, linePx } = useRoom(scroller, probe);
  const flows = index.rowCount <= MOST_FLOWING;
  const entriesIn = (from: number, to: number) =>
    Array.from({ length: Math.max(0, Math.min(to, index.rowCount) - from) }, (_, at) => entryAt(from + at, props));
  const { stacked, wanted } = useMemo(() => {
    const first = entriesIn(0, MOST_FLOWING);
    const stacked = isStacked(
      first.map((entry) => wordsOf(entry, props)),
      columns,
    );
    return { stacked, wanted: slotsOf(first, props, columns, stacked).map(linesWanted) };
  }, [columns, flows && index, leftOut?.size]);
  const mostLines = Math.max(1, ...wanted);
  const heightOf = (lines: number) => Math.max(LEAST_ROW_PX, (lines + Number(stacked)) * linePx + PADDING_PX.down);
  const rows = useVirtualRows(scroller, index.rowCount, heightOf(mostLines));
  const { ofTree, ofItem, idOf } = useResultTree(props, { pageRows: rows.pageRows, foldsOnClick: true });

  // Also when the list gets shorter, as it does to make room for the chosen row's details.
  useLayoutEffect(() => {
    if (chosen === undefined) return;
    if (flows) revealWithin(scroller.current, document.getElementById(idOf(chosen)));
    else rows.reveal(chosen);
  }, [chosen, rows.pageRows, mostLines]);

  const [first, end] = flows ? [0, index.rowCount] : [rows.first, rows.end];
  const isDrawn = (place: number) => place >= first && place < end;
  const slots = slotsOf(entriesIn(Math.max(0, first - 1), end + 1), props, columns, stacked);
  const headings = slots.map(({ entry }) => wordsOf(entry, props).heading);
  // A size is said once for its group. A price is what one compares, so every row has it.
  const priced = index.grouping !== "size";

  const drawRow = (slot: Slot, at: number) => {
    const { entry } = slot;
    const { place, row } = entry;
    if (!isDrawn(place)) return null;
    const { heading, price, notesLength } = wordsOf(entry, props);
    const opensGroup = heading !== headings[at - 1];
    const isHead = row.witness === undefined;
    const lines = (flows && wanted[place]) || mostLines;
    return (
      <div
        key={place}
        {...ofItem(entry)}
        class={`result row ${opensGroup ? "opens-group" : ""} ${isHead ? "" : "witness"}`}
        style={{ top: flows ? 0 : `${rows.top(place)}px`, height: `${heightOf(lines)}px`, "--lines": lines }}
      >
        <span class="row-heading">
          {(opensGroup || (!flows && place === rows.topmost) || (priced && isHead) || stacked) && heading}
        </span>
        <span class="row-members">
          <ResultText {...textWithin(slot, lines)} />
        </span>
        {notesLength > 0 && (
          <span class="row-notes">
            {repairsInWords(entry, props.theory) && <span class="row-fold">{repairsInWords(entry, props.theory)}</span>}
            {witnessesInWords(entry) && (
              <span class="row-fold">
                {witnessesInWords(entry)} <Icon name="down" />
              </span>
            )}
            {price && <span class="row-price">{price}</span>}
          </span>
        )}
      </div>
    );
  };

  const height = flows ? wanted.reduce((sum, lines) => sum + heightOf(lines), 0) : rows.height;
  return (
    <div
      ref={scroller}
      {...ofTree(isDrawn)}
      class={`result-list ${flows ? "flowing" : ""} ${priced ? "priced" : ""} ${stacked ? "stacked" : ""}`}
      style={{ "--content": `${height}px`, "--heading-length": Math.max(0, ...headings.map(({ length }) => length)) }}
    >
      <div class="rows" style={{ height: `${height}px` }}>
        {slots.map(drawRow)}
        <div ref={probe} class="probe" style={{ width: `${PROBE}ch`, height: `${PROBE}lh` }} />
      </div>
    </div>
  );
}
