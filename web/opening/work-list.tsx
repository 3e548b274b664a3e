import { formatCount } from "circlet";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { failureInWords } from "../state/engine.ts";
import { notify } from "../state/notices.ts";
import { workspace } from "../state/work.ts";
import { slotOf, whenSaved } from "../storage/autosave.ts";
import type { Entry } from "../storage/database.ts";
import { deleteWork, listWork, loadWork, workspaceOfSaved } from "../storage/saved-work.ts";
import { Icon } from "../ui/icon.tsx";
import { useAnswer } from "../ui/use-answer.ts";
import { workspaceOf } from "../workspace/workspace.ts";
import { openWork } from "./open-work.ts";
import { SavedSheets } from "./saved-sheets.tsx";

const report = (text: string): void => notify({ topic: "file", tone: "problem", text });

const startAnew = (): boolean =>
  openWork(workspaceOf({ type: "new" }, { files: [{ name: "untitled.circ", text: "" }], namedAfter: "" }));

/** As it is now: another tab may have changed it since the menu opened. */
async function openSaved({ id, content }: Entry): Promise<void> {
  const saved = await loadWork(id);
  if (saved) openWork(workspaceOfSaved(saved));
  else report(`${content.name} is no longer saved in this browser.`);
}

function factsOf({ id, savedAt, content: { marks } }: Entry): string {
  const counted = (count: number, noun: string) => count > 0 && `${formatCount(count)} ${noun}${count > 1 ? "s" : ""}`;
  return [
    id === slotOf(workspace.value)?.id && "open now",
    new Date(savedAt).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" }),
    counted(marks.decisions.length, "decision"),
    counted(marks.hard.length, "hard mark"),
  ]
    .filter(Boolean)
    .join(" · ");
}

export function WorkList({ close }: { close(): void }): JSX.Element {
  const [deleted, setDeleted] = useState<Entry | undefined>(undefined);
  const { value: entries } = useAnswer(() => whenSaved().then(listWork), [deleted]);
  const choose = (open: () => unknown) => () => {
    close();
    open();
  };
  const remove = (entry: Entry) => {
    if (!confirm(`Delete ${entry.content.name} from this browser?`)) return;
    deleteWork(entry)
      .catch((error) => report(failureInWords(error)))
      .then(() => setDeleted(entry));
  };
  return (
    <>
      <button type="button" class="menu-item" onClick={choose(startAnew)}>
        New theory
      </button>
      <button type="button" class="menu-item" onClick={() => location.assign("?author=new")}>
        New sheet of tasks
        <small>For lecturers: coursework that students hand in</small>
      </button>
      <button type="button" class="menu-item" onClick={() => location.assign("?marks")}>
        Mark handed-in answers
      </button>
      <SavedSheets />
      {entries?.map((entry) => (
        <div key={entry.id} class="menu-row">
          <button type="button" class="menu-item" onClick={choose(() => openSaved(entry))}>
            {entry.content.name}
            <small>{factsOf(entry)}</small>
            <span class="preview">{entry.preview.join("\n")}</span>
          </button>
          <button type="button" class="quiet" aria-label={`Delete ${entry.content.name}`} onClick={() => remove(entry)}>
            <Icon name="close" />
          </button>
        </div>
      ))}
      <p class="hint">What you type or open is saved in this browser. To rename it, click its name above the text.</p>
    </>
  );
}
