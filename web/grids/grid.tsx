import { formatCount } from "circlet";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { FileNote, Picture } from "../ui/picture.tsx";
import { Backdrop, Frame, outlineOf } from "./backdrop.tsx";
import { Cell } from "./cell.tsx";
import { describe } from "./description.ts";
import { layOut } from "./layout.ts";
import {
  type Entry,
  entriesOf,
  LONGEST_SIDE,
  MOST_ATOMS,
  MOST_CELLS,
  type Predicate,
  type Table,
  tableOf,
} from "./tables.ts";

/** Below this the text cannot be read, so the grid scrolls instead. */
const LEAST_SCALE = { tiles: 0.7, board: 0.35, sudoku: 0.5 };
const MOST_SCALE = { tiles: 1.3, board: 1.8, sudoku: 1.8 };
/** A dense grid with more true cells than this draws them as one shape. */
const MOST_DENSE_PIECES = 48;

interface Shown {
  trueAtoms: readonly string[];
  facts: ReadonlySet<string>;
  /** Which result this is, for the file. */
  note: string;
}

function Drawing({ table, trueAtoms, facts, note }: Shown & { table: Table }): JSX.Element {
  const layout = useMemo(() => layOut(table), [table]);
  const backdrop = useMemo(() => <Backdrop table={table} layout={layout} />, [table]);
  const entries = useMemo(() => entriesOf(table, trueAtoms), [table, trueAtoms]);
  const { look, dense, width, height } = layout;
  const plain = dense && (look === "tiles" || entries.length > MOST_DENSE_PIECES);
  const isFact = ({ atoms }: Entry) => !plain && atoms.every((atom) => facts.has(atom));
  // A run that is still going draws this again several times a second.
  const cells = useMemo(
    () =>
      plain ? (
        <path class="specks" d={entries.map(({ row, column }) => outlineOf(row, column, layout)).join("")} />
      ) : (
        entries.map((entry, index) => (
          <Cell key={index} entry={entry} table={table} layout={layout} fact={isFact(entry)} />
        ))
      ),
    [entries],
  );
  const size = {
    "--least": `${(dense ? 0.6 : LEAST_SCALE[look]) * width}px`,
    "--most": `${MOST_SCALE[look] * width}px`,
    "--aspect": String(width / height),
  };
  const gaps = table.cells.size < table.rows.length * table.columns.length;
  const clues = entries.some(isFact);
  return (
    <Picture title={table.title} fileName={table.title.replace("/", "-")} class={`grid-picture ${look}`}>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it may scroll, so the keyboard must reach it */}
      <div class="scrolls" tabIndex={0} role="img" aria-label={describe(table, entries)} style={size}>
        <svg class={`grid ${look} ${dense ? "dense" : ""}`} aria-hidden="true" viewBox={`0 0 ${width} ${height}`}>
          <g transform={`translate(${layout.left} ${layout.top})`}>
            {backdrop}
            {cells}
            <Frame table={table} layout={layout} />
          </g>
        </svg>
      </div>
      {(gaps || clues) && (
        <ul class="legend">
          {clues && <li class="fact">given as a fact</li>}
          {gaps && <li class="vacant">false</li>}
          {gaps && <li class="absent">no such atom</li>}
        </ul>
      )}
      <FileNote>{note}</FileNote>
    </Picture>
  );
}

interface GridProps extends Shown {
  predicate: Predicate;
  valueOrder: readonly string[];
}

/** One predicate in one model. */
export function Grid({ predicate, valueOrder, ...shown }: GridProps): JSX.Element {
  const table = useMemo(() => tableOf(predicate, valueOrder), [predicate, valueOrder]);
  if (table) return <Drawing table={table} {...shown} />;
  return (
    <Picture title={predicate.title} fileName={undefined} class="grid-picture">
      <p class="hint">
        It has {formatCount(predicate.atoms.length)} atoms, and is too large to draw. A grid has at most{" "}
        {formatCount(MOST_CELLS)} cells, {LONGEST_SIDE} along a side, and {formatCount(MOST_ATOMS)} atoms.
      </p>
    </Picture>
  );
}
