import { formatCount, formulaInWords, type Repair, type Theory, variableName } from "circlet";
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { circlet } from "../state/engine.ts";
import { locked } from "../state/view.ts";
import { tooLargeToEdit, workspace } from "../state/work.ts";
import { Dialog } from "../ui/dialog.tsx";
import { download, exportName, saveVariant } from "../ui/download.ts";
import { Icon } from "../ui/icon.tsx";
import { useAnswer } from "../ui/use-answer.ts";
import { useMore } from "../ui/use-more.tsx";
import { clipped } from "../workspace/clipped.ts";
import type { Work } from "../workspace/files.ts";
import { inputOf } from "../workspace/files.ts";
import { softNoun, statementsOf } from "../workspace/members.ts";
import { applyRepair } from "./apply.ts";
import { hunksOf } from "./hunks.ts";

const MOST_LINES = 300;
const LONGEST_LINE = 400;
const MOST_ATOMS_SHOWN = 2000;

/** For a numeric file: which clause starts on a line, and how it reads with the names of its variables. */
function notesByLine(theory: Theory, dropped: readonly number[]): Map<number, string> {
  const notes = new Map<number, string>();
  for (const number of theory.format === "theory" ? [] : dropped.slice(0, MOST_LINES)) {
    for (const index of statementsOf(theory, number).slice(0, MOST_LINES)) {
      const { span } = theory.statement(index);
      const note = `${softNoun(theory)} ${number}: ${formulaInWords(theory, index)}`;
      notes.set(span.line, notes.has(span.line) ? `${notes.get(span.line)}; ${note}` : note);
    }
  }
  return notes;
}

function Diff({ repair, theory }: { repair: Repair; theory: Theory }): JSX.Element {
  const rows = useMemo(() => {
    const notes = notesByLine(theory, repair.dropped);
    return hunksOf(theory.texts[0] as string, repair.edits).flatMap(({ line, removed, added }) => [
      ...removed.map((text, at) => ({ line: line + at, text, note: notes.get(line + at) })),
      ...added.map((text) => ({ line: undefined, text, note: undefined })),
    ]);
  }, [repair]);
  const { shown, more } = useMore(rows, MOST_LINES, "p");
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
    <section class="diff" aria-label="The changes" tabIndex={0}>
      {shown.map(({ line, text, note }, index) => (
        <p key={index} class={line ? "removed" : "added"}>
          <span class="diff-line">{line && `line ${line}`}</span>
          <code>
            {line ? "−" : "+"} {clipped(text, LONGEST_LINE)}
          </code>
          {note && <span class="hint">{clipped(note, LONGEST_LINE)}</span>}
        </p>
      ))}
      {more}
    </section>
  );
}

/** The repaired text is read afresh and solved, so this does not take the search's word for it. */
function Check({ repair, name }: { repair: Repair; name: string }): JSX.Element {
  const [shown, setShown] = useState(false);
  const { value: model, failure } = useAnswer(
    (signal) => circlet.satisfy({ name, data: repair.text }, { signal }),
    [repair],
  );
  if (!model) {
    const words = model === null ? "The repaired file is still unsatisfiable." : failure;
    return (
      <p class={words ? "hint problem" : "hint"} role="status">
        {words ?? "Checking that the repaired file is satisfiable…"}
      </p>
    );
  }
  const atoms = model.slice(0, MOST_ATOMS_SHOWN).map(variableName).join(", ");
  return (
    <>
      <p role="status">
        <span class="answer all">checked</span> The repaired file is satisfiable.{" "}
        <button type="button" class="link" aria-expanded={shown} onClick={() => setShown(!shown)}>
          {shown ? "Hide the model" : "Show a model"}
        </button>
      </p>
      {shown && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
        <section class="model" aria-label="A model" tabIndex={0}>
          <p class="hint">
            {model.length === 0 ? "Everything is false." : "These are true, and all others false."}{" "}
            {model.length > MOST_ATOMS_SHOWN && (
              <button
                type="button"
                class="link"
                onClick={() => download(exportName("model.txt"), [`${model.join("\n")}\n`])}
              >
                Download all {formatCount(model.length)}
              </button>
            )}
          </p>
          <code>{model.length > MOST_ATOMS_SHOWN ? `${atoms}, …` : atoms}</code>
        </section>
      )}
    </>
  );
}

interface ApplyDialogProps {
  work: Work;
  theory: Theory;
  dropped: readonly number[];
  onClose(): void;
}

export function ApplyDialog({ work, theory, dropped, onClose }: ApplyDialogProps): JSX.Element {
  const { value: repair, failure } = useAnswer(
    (signal) => circlet.repair(inputOf(work), dropped, { signal }),
    [work.files, dropped.join()],
  );
  const { name } = workspace.value;
  const count = `${formatCount(dropped.length)} ${softNoun(theory)}${dropped.length === 1 ? "" : "s"}`;
  const apply = (made: Repair) => {
    onClose();
    applyRepair(made, theory);
  };
  return (
    <Dialog title="Apply this repair" onClose={onClose}>
      <p class="apply-lead">
        This repair takes {count} out of {name}. Comments and names stay as they are.
      </p>
      {work.hard.length > 0 && (
        <p class="hint offer">
          Your hard marks are left out of the download: it has those {softNoun(theory)}s as the file had them. To get a
          file in which they are hard, apply the repair here, and then choose Export and “The theory”.
        </p>
      )}
      {repair ? (
        <>
          <Diff repair={repair} theory={theory} />
          <Check repair={repair} name={work.files[0].name} />
          <div class="toolbar">
            <button type="button" class="primary" onClick={() => saveVariant("repaired", repair.text)}>
              <Icon name="download" /> Download the repaired file
            </button>
            {!locked && (
              <button type="button" onClick={() => apply(repair)}>
                {tooLargeToEdit.value ? "Open it in place of this file" : "Apply to the editor"}
              </button>
            )}
          </div>
        </>
      ) : (
        <p class={failure ? "hint problem" : "hint"}>{failure ?? "Writing the file…"}</p>
      )}
    </Dialog>
  );
}
