// The parts of a grid that are the same in every result.
import type { JSX } from "preact";
import { type Layout, labelText } from "./layout.ts";
import type { Table } from "./tables.ts";

interface BackdropProps {
  table: Table;
  layout: Layout;
}

/** Half the gap between two cells. */
export const insetOf = ({ look, dense }: Layout): number => (look !== "tiles" ? 0 : dense ? 0.3 : 1.5);

/** A cell as part of a path, so that ten thousand of them are one element. */
export function outlineOf(row: number, column: number, layout: Layout): string {
  const { cellWidth, cellHeight } = layout;
  const inset = insetOf(layout);
  const [width, height] = [cellWidth - 2 * inset, cellHeight - 2 * inset];
  return `M${column * cellWidth + inset} ${row * cellHeight + inset}h${width}v${height}h${-width}z`;
}

function Labels({ table: { rows, columns }, layout }: BackdropProps): JSX.Element {
  const { cellWidth, cellHeight, stride, upright } = layout;
  const label = (name: string, index: number, className: string, transform: string) =>
    (index + 1) % stride === 0 && (
      <text key={name} class={`label ${className}`} transform={transform}>
        {labelText(name) !== name && <title>{name}</title>}
        {labelText(name)}
      </text>
    );
  const above = (index: number) => `translate(${(index + 0.5) * cellWidth} ${upright ? "-6) rotate(-90" : -10})`;
  return (
    <>
      <g>{rows.map((name, index) => label(name, index, "of-row", `translate(-7 ${(index + 0.5) * cellHeight})`))}</g>
      <g>{columns.map((name, index) => label(name, index, upright ? "upright" : "of-column", above(index)))}</g>
    </>
  );
}

export function Backdrop({ table, layout }: BackdropProps): JSX.Element {
  const paths = { vacant: "", "vacant dark": "", absent: "" };
  for (let row = 0; row < table.rows.length; row++) {
    for (let column = 0; column < table.columns.length; column++) {
      const vacant = layout.look === "board" && (row + column) % 2 === 1 ? "vacant dark" : "vacant";
      paths[table.cells.has(row * table.columns.length + column) ? vacant : "absent"] += outlineOf(row, column, layout);
    }
  }
  return (
    <>
      <Labels table={table} layout={layout} />
      {Object.entries(paths).map(([kind, path]) => path && <path key={kind} class={kind} d={path} />)}
    </>
  );
}

/** The edge of a board, or the boxes of a sudoku. They go over the cells. */
export function Frame({ table: { rows, columns }, layout }: BackdropProps): JSX.Element | null {
  if (layout.look === "tiles") return null;
  const [down, across] = layout.box ?? [rows.length, columns.length];
  const boxes = { ...layout, cellHeight: down * layout.cellHeight, cellWidth: across * layout.cellWidth };
  let path = "";
  for (let row = 0; row < rows.length / down; row++)
    for (let column = 0; column < columns.length / across; column++) path += outlineOf(row, column, boxes);
  return <path class={layout.box ? "boxes" : "rim"} d={path} />;
}
