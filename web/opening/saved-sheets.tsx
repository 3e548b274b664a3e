// The sheets that are saved in this browser, as items of a menu.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { deleteSheet, listDrafts, type SavedSheet } from "../storage/coursework.ts";
import { Icon } from "../ui/icon.tsx";
import { useAnswer } from "../ui/use-answer.ts";

export const titleOf = ({ title }: SavedSheet["sheet"]): string => title.trim() || "Untitled sheet";

export const factsOfSheet = ({ sheet: { tasks }, savedAt }: SavedSheet): string =>
  `${tasks.length} ${tasks.length === 1 ? "task" : "tasks"} · ${new Date(savedAt).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" })}`;

/** `open` is the key of the one that is being built, which cannot be deleted meanwhile. */
export function SavedSheets({ open }: { open?: string | undefined }): JSX.Element {
  const [deleted, setDeleted] = useState<SavedSheet | undefined>(undefined);
  const { value: sheets = [] } = useAnswer(listDrafts, [deleted]);
  const remove = (saved: SavedSheet) =>
    confirm(`Delete the sheet “${titleOf(saved.sheet)}” from this browser?`) &&
    deleteSheet(saved).finally(() => setDeleted(saved));
  return (
    <>
      {sheets.map((saved) => (
        <div key={saved.key} class="menu-row">
          <button type="button" class="menu-item" onClick={() => location.assign(`?author=${saved.key}`)}>
            {titleOf(saved.sheet)}
            <small>
              {saved.key === open ? "open now" : "sheet"} · {factsOfSheet(saved)}
            </small>
          </button>
          {saved.key !== open && (
            <button
              type="button"
              class="quiet"
              aria-label={`Delete ${titleOf(saved.sheet)}`}
              onClick={() => remove(saved)}
            >
              <Icon name="close" />
            </button>
          )}
        </div>
      ))}
    </>
  );
}
