import { formatCount } from "circlet";
import type { Entry, Table } from "./tables.ts";

// Enough for a sudoku of 16 by 16.
const MOST_CELLS_SAID = 256;

/** A grid for someone who cannot see it: "works, 2 by 5. Row ann: mon has early, tue has late. Row bob: …" */
export function describe({ title, rows, columns, thirds }: Table, entries: readonly Entry[]): string {
  const said = entries.slice(0, MOST_CELLS_SAID).map((entry, index) => {
    const lead = entries[index - 1]?.row === entry.row ? "," : `. Row ${rows[entry.row]}:`;
    const values = entry.thirds.map((third) => thirds[third]).join(" and ");
    return `${lead} ${columns[entry.column]}${values && ` has ${values}`}`;
  });
  const unsaid = entries.length - said.length;
  const rest = unsaid > 0 ? ` And ${formatCount(unsaid)} more cells.` : "";
  return `${title}, ${rows.length} by ${columns.length}${said.join("") || ". Nothing is true"}.${rest}`;
}
