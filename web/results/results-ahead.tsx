import { formatCount, type Order, type Summary } from "circlet";
import type { JSX } from "preact";
import type { Row, Rows } from "../runs/rows.ts";
import { ResultList } from "./result-list.tsx";

interface ResultsAheadProps {
  ahead: Rows;
  order: Order;
  summary: Summary;
  onChoose(row: Row): void;
}

/** Results that are known to be minimal, but whose place in the order is not proved yet. */
export function ResultsAhead({ ahead, order, summary, onChoose }: ResultsAheadProps): JSX.Element {
  const better = order === "weight" ? "cheaper" : "smaller";
  const [they, move] = ahead.rowCount === 1 ? ["It is", "moves"] : ["They are", "move"];
  return (
    <section class="results-ahead" aria-label="Found ahead">
      <p>
        <strong>
          {formatCount(ahead.rowCount)} found ahead: {better} ones may exist.
        </strong>{" "}
        <span class="hint">
          {they} minimal, and {move} into the list as the search rules {better} ones out.
        </span>
      </p>
      <ResultList
        index={ahead}
        summary={summary}
        label="Results found ahead"
        chosen={ahead.chosen}
        onChoose={onChoose}
      />
    </section>
  );
}
