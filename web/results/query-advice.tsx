import { forgottenVaryInWords, type QueryAnswer, type Theory } from "circlet";
import type { JSX } from "preact";
import { withRoleLine } from "../editor/role-edit.ts";
import { locked } from "../state/view.ts";
import { setText, tooLargeToEdit } from "../state/work.ts";

/** Shown when the answer is "some" only because a `vary` line is missing. */
export function QueryAdvice({ answer, theory }: { answer: QueryAnswer; theory: Theory }): JSX.Element | null {
  if (!answer.ifVarying) return null;
  const { words, line } = forgottenVaryInWords(answer.ifVarying, theory);
  return (
    <p class="hint offer">
      {words}{" "}
      {!locked && !tooLargeToEdit.value && (
        <button type="button" class="small" onClick={() => setText(withRoleLine(theory, line))}>
          Add {line}
        </button>
      )}
    </p>
  );
}
