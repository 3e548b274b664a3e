// The dialog in which a student hands in a sheet, as a file or as a link.

import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Copyable } from "../ui/copyable.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { downloadJson } from "../ui/download.ts";
import { useAnswer } from "../ui/use-answer.ts";
import { answersFile, packAnswers } from "./answers-file.ts";
import { openTask } from "./attempt.ts";
import { examinerOf } from "./examiners.ts";
import type { Sheet } from "./format.ts";
import { hasSolved, keepName, ownAnswer, ownAnswers, removeAnswers } from "./own-answers.ts";

export const handingIn = signal(false);

/** An answer that was never checked may be right all the same. */
async function rightAnswers(sheet: Sheet): Promise<boolean[]> {
  const verdicts: boolean[] = [];
  for (const [index, task] of sheet.tasks.entries()) {
    const answer = sheet.verdicts !== false && ownAnswer(sheet, index);
    verdicts.push(answer ? (await (await examinerOf(task)).judge(answer)).right : false);
  }
  return verdicts;
}

function standingOf(sheet: Sheet, index: number, isRight: boolean | undefined): readonly [string, string] {
  if (isRight || hasSolved(sheet, index)) return ["done", "✓ right"];
  if (!ownAnswer(sheet, index)) return ["muted", "no answer"];
  return ["", sheet.verdicts === false || isRight === undefined ? "answered" : "answered, not right yet"];
}

export function HandInDialog({ sheet }: { sheet: Sheet }): JSX.Element {
  const { name, answers, areStored } = ownAnswers(sheet);
  const file = () => answersFile(sheet, name.trim(), answers);
  const { value: fragment } = useAnswer(
    async () => (await packAnswers(file())) ?? null,
    [name, JSON.stringify(answers)],
  );
  const { value: verdicts } = useAnswer(() => rightAnswers(sheet), [sheet]);
  const [downloaded, setDownloaded] = useState(false);
  const save = () => {
    downloadJson(`${sheet.title} ${name} answers`, file());
    setDownloaded(true);
  };
  const close = () => {
    handingIn.value = false;
  };
  const goTo = (index: number, afresh = false) => {
    close();
    openTask(index, afresh);
  };
  const remove = () => {
    if (!confirm("Remove your name and all your answers to this sheet from this browser?")) return;
    removeAnswers(sheet);
    goTo(0, true);
  };
  return (
    <Dialog title="Hand in" onClose={close}>
      <ol class="standings" aria-label="Your answers">
        {sheet.tasks.map((_, index) => {
          const [look, words] = standingOf(sheet, index, verdicts?.[index]);
          return (
            <li key={index}>
              <button type="button" class="link" onClick={() => goTo(index)}>
                Task {index + 1}
              </button>{" "}
              <span class={look}>{words}</span>
            </li>
          );
        })}
      </ol>
      <label class="entry">
        Your name
        <input
          type="text"
          autocomplete="name"
          maxLength={200}
          value={name}
          onInput={(event) => keepName(sheet, event.currentTarget.value)}
        />
      </label>
      <p>
        Circlet sends nothing by itself. Give your lecturer either the file or the link, in the way that they asked for.
      </p>
      <p>
        <button type="button" class="primary" disabled={!name.trim()} onClick={save}>
          Download my answers
        </button>{" "}
        <span class="hint" role="status">
          {!name.trim()
            ? "Type your name first, for the file and the link."
            : downloaded && "Now send that file to your lecturer."}
        </span>
      </p>
      {name.trim() && fragment !== null && (
        <Copyable label="Link to my answers" text={fragment ? new URL(`?marks#${fragment}`, location.href).href : ""} />
      )}
      {fragment === null && <p class="hint">Your answers are too long for a link, so hand in the file.</p>}
      <p class="hint">
        {areStored ? "Your answers stay in this browser." : "Your answers are gone when this page is closed."} If you
        change one, hand in again.{" "}
        <button type="button" class="link" onClick={remove}>
          Remove my answers
        </button>
      </p>
    </Dialog>
  );
}
