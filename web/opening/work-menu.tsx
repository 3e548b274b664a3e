import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { deleteWork, listWork, loadWork, type SavedWork, workspaceOfSaved } from "../storage/saved-work.ts";
import { Icon } from "../ui/icon.tsx";
import { Popup } from "../ui/popup.tsx";
import { workspaceOf } from "../workspace/workspace.ts";
import { openWork } from "./open-work.ts";

const NEW_WORK = { files: [{ name: "untitled.circ", text: "" }], namedAfter: "" } as const;

function WorkList({ close }: { close(): void }): JSX.Element {
  const [saved, setSaved] = useState(listWork);
  const choose = (listed: SavedWork) => {
    // Another tab may have changed it since the menu opened.
    openWork(workspaceOfSaved(loadWork(listed.id) ?? listed));
    close();
  };
  const remove = ({ id, content }: SavedWork) => {
    if (!confirm(`Delete ${content.name} from this browser?`)) return;
    deleteWork(id);
    setSaved(listWork());
  };
  return (
    <>
      <button
        type="button"
        class="menu-item"
        onClick={() => {
          close();
          openWork(workspaceOf({ type: "new" }, NEW_WORK));
        }}
      >
        New theory
      </button>
      {saved.map((entry) => (
        <div key={entry.id} class="menu-row">
          <button type="button" class="menu-item" onClick={() => choose(entry)}>
            {entry.content.name}
            <small>
              {new Date(entry.savedAt).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "medium" })}
            </small>
          </button>
          <button type="button" class="quiet" aria-label={`Delete ${entry.content.name}`} onClick={() => remove(entry)}>
            <Icon name="close" />
          </button>
        </div>
      ))}
      <p class="hint">What you type is saved in this browser, and listed here.</p>
    </>
  );
}

export function WorkMenu(): JSX.Element {
  return <Popup label="My work">{(close) => <WorkList close={close} />}</Popup>;
}
