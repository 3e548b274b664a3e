import { formulaInWords, type Theory } from "circlet";
import type { JSX } from "preact";
import { clipped } from "../workspace/clipped.ts";
import { softText, statementsOf } from "../workspace/members.ts";
import { MemberName } from "./member-set.tsx";
import { useMore } from "./use-more.tsx";

const MOST_SHOWN = 100;
const LONGEST_FORMULA = 2000;

/** A soft formula's name or number, and how it reads. The further clauses of a group open on a click. */
export function WholeFormula({ number, theory }: { number: number; theory: Theory }): JSX.Element {
  const { shown, more } = useMore(statementsOf(theory, number), 1, "span", 500);
  return (
    <span class="soft-formula whole">
      <MemberName member={number} summary={theory} />{" "}
      <span class="formula-lines">
        {shown.map((index) => (
          <code key={index}>
            {theory.circuit ? softText(theory, number) : clipped(formulaInWords(theory, index), LONGEST_FORMULA)}
          </code>
        ))}{" "}
        {more}
      </span>
    </span>
  );
}

interface SoftFormulasProps {
  numbers: readonly number[];
  theory: Theory;
  label: string;
}

export function SoftFormulas({ numbers, theory, label }: SoftFormulasProps): JSX.Element {
  const { shown, more } = useMore(numbers, MOST_SHOWN);
  return (
    <ul class="formulas" aria-label={label}>
      {shown.map((number) => (
        <li key={number}>
          <WholeFormula number={number} theory={theory} />
        </li>
      ))}
      {more}
    </ul>
  );
}
