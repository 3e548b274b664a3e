import { formatCount, type Theory } from "circlet";
import type { JSX } from "preact";
import { jumpRequest } from "../editor/marks.ts";

const MOST_SHOWN = 30;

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
              line {span.line}
            </button>{" "}
            <code>{theory.statementText(index).slice(0, 200)}</code>
          </li>
        );
      })}
      {statements.length > MOST_SHOWN && <li class="muted">and {formatCount(statements.length - MOST_SHOWN)} more</li>}
    </ul>
  );
}
