import {
  type Disagreement,
  disagreementInWords,
  forgottenVaryInWords,
  kindOf,
  type QueryAnswer,
  type Theory,
} from "circlet";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { changeText } from "../state/editing.ts";
import { failureInWords } from "../state/engine.ts";
import { notify } from "../state/notices.ts";
import { locked } from "../state/view.ts";
import { tooLargeToEdit } from "../state/work.ts";
import { isMemberRole } from "../workspace/members.ts";

function adviceOn(answer: QueryAnswer, theory: Theory): Disagreement | undefined {
  if (theory.kind === "explanation") return undefined;
  if (answer.answer === "some" && !kindOf(theory).isRepair && !theory.roles.some(isMemberRole))
    return { words: "No atom is minimised, so no model beats another, and all models count.", lines: [] };
  if (!answer.ifVarying) return disagreementInWords(answer, theory);
  const { words, line, otherLine } = forgottenVaryInWords(answer.ifVarying, theory);
  return { words, lines: otherLine ? [otherLine, line] : [line] };
}

const addLine = (text: string): Promise<unknown> =>
  changeText("edit", { type: "line", text }).catch((error) =>
    notify({ topic: "engine", tone: "problem", text: failureInWords(error) }),
  );

/** The one answer that gets advice where there are many: a forgotten `vary` comes first, as it may explain them all. */
export const mostInNeed = (answers: readonly QueryAnswer[]): QueryAnswer | undefined =>
  answers.find(({ ifVarying }) => ifVarying) ?? answers.find(({ answer }) => answer === "some");

/** Why the answer is "some", and the lines that would change it. */
export function QueryAdvice({ answer, theory }: { answer: QueryAnswer; theory: Theory }): JSX.Element | null {
  const advice = useMemo(() => adviceOn(answer, theory), [answer, theory]);
  if (!advice) return null;
  return (
    <p class="hint offer">
      {advice.words}
      {!locked &&
        !tooLargeToEdit.value &&
        advice.lines.map((line) => (
          <span key={line}>
            {" "}
            <button type="button" class="small" onClick={() => addLine(line)}>
              Add {line}
            </button>
          </span>
        ))}
    </p>
  );
}
