import type { JSX } from "preact";
import { insetOf } from "./backdrop.tsx";
import { cellText, type Layout } from "./layout.ts";
import { type Paint, paintOf } from "./paints.ts";
import { type Entry, isInteger, type Table } from "./tables.ts";

const MOST_BANDS = 3;
const MOST_IN_TOOLTIP = 30;
/** How many `.tint-N` the style sheet has. */
const TINTS = 6;

// Each is drawn around the middle of a cell of 40. A font might lack them, above all where an export is opened.
const ball = (x: number, y: number, radius: number) =>
  `M${x - radius} ${y}a${radius} ${radius} 0 1 1 ${2 * radius} 0a${radius} ${radius} 0 1 1 ${-2 * radius} 0z`;
const TICK = "M-6 0.5l4 4l8-9";
const DISC = ball(0, 0, 11);
const QUEEN = [
  "M-9 8L-13-7L-7 1L-6.5-10L-2.4 0L0-12L2.4 0L6.5-10L7 1L13-7L9 8z",
  "M-9 9.5h18l1.5 4.5h-21z",
  ...[ball(-13, -8, 2), ball(-6.5, -11, 2), ball(0, -13, 2), ball(6.5, -11, 2), ball(13, -8, 2)],
].join("");

interface CellProps {
  entry: Entry;
  table: Table;
  layout: Layout;
  fact: boolean;
}

/** One true third, or the whole of a cell that has no thirds. */
interface Band {
  readonly text?: string;
  readonly paint?: Paint | undefined;
  readonly class: string;
}

function bandsOf({ row, column, thirds }: Entry, table: Table): Band[] {
  const ofCell = paintOf(table.columns[column]) ?? paintOf(table.rows[row]);
  if (thirds.length === 0) return [{ paint: ofCell, class: "true" }];
  const shown = thirds.length > MOST_BANDS ? thirds.slice(0, MOST_BANDS - 1) : thirds;
  const bands = shown.map((third): Band => {
    const value = table.thirds[third] as string;
    // Tints that repeat would suggest that two values are one.
    const tint = table.thirds.length <= TINTS && !isInteger(value) ? `tint-${third}` : "";
    return { text: cellText(value), paint: paintOf(value) ?? ofCell, class: `third ${tint}` };
  });
  return shown === thirds ? bands : [...bands, { text: `+${thirds.length - shown.length}`, class: "third" }];
}

function Mark({ layout: { look, queens, cellHeight }, ink }: { layout: Layout; ink: string | undefined }): JSX.Element {
  if (look !== "board") return <path class="tick" d={TICK} style={{ stroke: ink }} />;
  return (
    <path class={queens ? "piece queen" : "piece"} d={queens ? QUEEN : DISC} transform={`scale(${cellHeight / 40})`} />
  );
}

/** A cell with something true in it. Several thirds share it, one above the other. */
export function Cell({ entry, table, layout, fact }: CellProps): JSX.Element {
  const { cellWidth, cellHeight } = layout;
  const bands = bandsOf(entry, table);
  const [width, height] = [cellWidth - 2 * insetOf(layout), cellHeight - 2 * insetOf(layout)];
  const bandHeight = height / bands.length;
  const { atoms } = entry;
  return (
    <g
      class={`cell bands-${bands.length} ${fact ? "fact" : ""}`}
      transform={`translate(${(entry.column + 0.5) * cellWidth} ${(entry.row + 0.5) * cellHeight})`}
    >
      <title>{`${atoms.slice(0, MOST_IN_TOOLTIP).join(", ")}${atoms.length > MOST_IN_TOOLTIP ? ", …" : ""}`}</title>
      {bands.map(({ text, paint, class: className }, index) => (
        <g
          key={index}
          class={`${className} ${paint ? "painted" : ""}`}
          transform={`translate(0 ${(index + 0.5) * bandHeight - height / 2})`}
        >
          <rect x={-width / 2} y={-bandHeight / 2} width={width} height={bandHeight} style={{ fill: paint?.fill }} />
          {text === undefined ? (
            <Mark layout={layout} ink={paint?.ink} />
          ) : (
            <text style={{ fill: paint?.ink }}>{text}</text>
          )}
        </g>
      ))}
      {fact && layout.look !== "sudoku" && (
        <rect class="fact-edge" x={1 - width / 2} y={1 - height / 2} width={width - 2} height={height - 2} />
      )}
    </g>
  );
}
