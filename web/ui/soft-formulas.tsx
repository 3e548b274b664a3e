import { formatCount, type Theory } from "circlet";
import type { JSX } from "preact";
import { softText } from "../workspace/members.ts";
import { MemberName } from "./member-set.tsx";

const MOST_SHOWN = 100;

interface SoftFormulasProps {
  numbers: readonly number[];
  theory: Theory;
  label: string;
}

/** Soft formulas with their text, and the instance that each is. */
export function SoftFormulas({ numbers, theory, label }: SoftFormulasProps): JSX.Element {
  return (
    <ul class="formulas" aria-label={label}>
      {numbers.slice(0, MOST_SHOWN).map((number) => (
        <li key={number}>
          <MemberName member={number} summary={theory} placed /> <code>{softText(theory, number)}</code>
        </li>
      ))}
      {numbers.length > MOST_SHOWN && <li>and {formatCount(numbers.length - MOST_SHOWN)} more</li>}
    </ul>
  );
}
