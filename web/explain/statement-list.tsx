import { placeInWords, type Theory } from "circlet";
import type { JSX } from "preact";
import { jumpTo } from "../editor/marks.ts";
import { useMore } from "../ui/use-more.tsx";
import { clipped } from "../workspace/clipped.ts";

const MOST_SHOWN = 30;
const LONGEST_TEXT = 200;

export function StatementList({ statements, theory }: { statements: readonly number[]; theory: Theory }): JSX.Element {
  const { shown, more } = useMore(statements, MOST_SHOWN);
  return (
    <ul class="formulas">
      {shown.map((index) => {
        const { span } = theory.statement(index);
        return (
          <li key={index}>
            {theory.traits.hasLines && (
              <button type="button" class="link" onClick={() => jumpTo(span, theory.circuit?.file)}>
                {placeInWords(span.line, theory.instance(index)?.binding)}
              </button>
            )}{" "}
            <code>{clipped(theory.statementText(index), LONGEST_TEXT)}</code>
          </li>
        );
      })}
      {more}
    </ul>
  );
}
