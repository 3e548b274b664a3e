import { formatProbability, type Importance } from "circlet";
import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import type { LiveRun } from "../runs/live-run.ts";
import { textCell } from "../ui/csv.ts";
import { download, exportName } from "../ui/download.ts";
import { Icon } from "../ui/icon.tsx";
import { useMore } from "../ui/use-more.tsx";
import { ProbabilityField } from "./probability-field.tsx";

export const percent = (share: number): string => `${Number((100 * share).toPrecision(3))}%`;

function save(importances: readonly Importance[]): void {
  const rows = importances.map(
    ({ event, probability, fussellVesely, birnbaum }) =>
      `${[textCell(event), probability, fussellVesely, birnbaum]}\r\n`,
  );
  download(exportName("importances.csv"), ["\uFEFFevent,probability,Fussell-Vesely,Birnbaum\r\n", ...rows], "text/csv");
}

export function Importances({ run, importances }: { run: LiveRun; importances: readonly Importance[] }): JSX.Element {
  // The rows keep their order while the user tries probabilities, so that none moves away under the pointer.
  const [isHeld, setHeld] = useState(false);
  const places = useRef(new Map<string, number>());
  if (!isHeld) places.current = new Map(importances.map(({ event }, at) => [event, at]));
  const placeOf = ({ event }: Importance) => places.current.get(event) ?? importances.length;
  const { shown, more } = useMore(
    importances.toSorted((a, b) => placeOf(a) - placeOf(b)),
    6,
    "p",
    20,
  );
  return (
    <section class="importances" aria-label="Importance" onInput={() => setHeld(true)}>
      <div class="card-head">
        <h2>Which events matter</h2>
        <button
          type="button"
          class="small quiet"
          aria-label="Save as CSV: importances"
          onClick={() => save(importances)}
        >
          <Icon name="download" /> CSV
        </button>
      </div>
      <table>
        <thead>
          <tr>
            <th>Event</th>
            <th>Probability</th>
            <th>Fussell-Vesely</th>
            <th>Birnbaum</th>
          </tr>
        </thead>
        <tbody>
          {shown.map(({ event, fussellVesely, birnbaum }) => (
            <tr key={event}>
              <td>
                <code>{event}</code>
              </td>
              <td>
                <ProbabilityField run={run} event={event} />
              </td>
              <td>{percent(fussellVesely)}</td>
              <td>{formatProbability(birnbaum)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {more}
      <p class="hint">
        Fussell-Vesely is the share of the risk that would go if the event never occurred. Birnbaum is the top event's
        probability if it occurs, minus that if it does not. A new probability is written into the text, and Undo takes
        it back.
      </p>
    </section>
  );
}
