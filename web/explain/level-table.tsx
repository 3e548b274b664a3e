import { type Model, memberInWords, type Theory } from "circlet";
import type { JSX } from "preact";
import { pricingOf } from "../state/weights.ts";

const MOST_LEVELS = 6;
const MOST_MEMBERS = 12;

interface LevelTableProps {
  guess: Model;
  other: Model;
  /** The first level at which they differ. */
  decisive: number;
  theory: Theory;
}

/** The members of two models side by side, at the levels around the one that decides. */
export function LevelTable({ guess, other, decisive, theory }: LevelTableProps): JSX.Element {
  const pricing = pricingOf(theory);
  const columns = [guess, other].map((model) => Map.groupBy(pricing.membersOf(model), (one) => pricing.levelOf(one)));
  const first = Math.max(1, decisive - MOST_LEVELS / 2);
  const levels = Array.from({ length: Math.min(MOST_LEVELS, pricing.levelCount - first + 1) }, (_, at) => first + at);
  return (
    <table class="level-table" aria-label="The two models, level by level">
      <thead>
        <tr>
          <td />
          <th scope="col">the guess</th>
          <th scope="col">the other</th>
        </tr>
      </thead>
      <tbody>
        {levels.map((level) => (
          <tr key={level} class={level === decisive ? "decisive" : ""}>
            <th scope="row">level {level}</th>
            {columns.map((column, side) => {
              const members = column.get(level) ?? [];
              const names = members.slice(0, MOST_MEMBERS).map((member) => memberInWords(member, theory));
              return (
                <td key={side} class="set">
                  {`{${names.join(", ")}${members.length > MOST_MEMBERS ? ", …" : ""}}`}
                </td>
              );
            })}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
