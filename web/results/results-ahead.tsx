import { formatCount, type Order, type Theory } from "circlet";
import type { JSX } from "preact";
import type { Row, Rows } from "../runs/rows.ts";
import { ResultList } from "./result-list.tsx";

interface ResultsAheadProps {
  ahead: Rows;
  order: Order;
  theory: Theory;
  onChoose(row: Row): void;
}

/** Results that are known to be minimal, but whose place in the order is not proved yet. */
export function ResultsAhead({ ahead, order, theory, onChoose }: ResultsAheadProps): JSX.Element {
  const better = order === "weight" ? "cheaper" : "smaller";
  const [they, move] = ahead.rowCount === 1 ? ["It is", "moves"] : ["They are", "move"];
  return (
    <section class="results-ahead" aria-label="Found ahead">
      <p>
        <strong>
          {formatCount(ahead.rowCount)} found out of order: {better} ones may exist.
        </strong>{" "}
        <span class="hint">
          {they} minimal, and {move} into the list above once the search has ruled out {better} ones.
        </span>
      </p>
      <ResultList index={ahead} theory={theory} label="Results found ahead" chosen={ahead.chosen} onChoose={onChoose} />
    </section>
  );
}
