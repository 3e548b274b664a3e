import { formatCount, placeInWords, type Theory } from "circlet";
import type { JSX } from "preact";
import { jumpRequest } from "../editor/marks.ts";

const MOST_SHOWN = 30;
const LONGEST_TEXT = 200;

const clipped = (text: string): string => (text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text);

export function StatementList({ statements, theory }: { statements: readonly number[]; theory: Theory }): JSX.Element {
  return (
    <ul class="formulas">
      {statements.slice(0, MOST_SHOWN).map((index) => {
        const { span } = theory.statement(index);
        return (
          <li key={index}>
            <button
              type="button"
              class="link"
              onClick={() => {
                jumpRequest.value = span;
              }}
            >
              {placeInWords(span.line, theory.instance(index)?.binding)}
            </button>{" "}
            <code>{clipped(theory.statementText(index))}</code>
          </li>
        );
      })}
      {statements.length > MOST_SHOWN && <li class="muted">and {formatCount(statements.length - MOST_SHOWN)} more</li>}
    </ul>
  );
}
