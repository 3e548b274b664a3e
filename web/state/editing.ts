// Changes of the text that the engine works out: it alone knows the language.
import type { Change, Edited } from "circlet";
import { inputOf } from "../workspace/files.ts";
import type { Action } from "../workspace/history.ts";
import { circlet } from "./engine.ts";
import { applyEdits, files } from "./work.ts";

let latest: Promise<unknown> = Promise.resolve();

/**
 * One step to undo. A click may come before the last one's change has been made, so each waits its turn. Undefined if
 * the user has typed meanwhile. It rejects if the engine refuses the change.
 */
export function changeText(action: Action, change: Change): Promise<Edited | undefined> {
  const made = latest.then(async () => {
    const before = files.peek();
    const edited = await circlet.edit(inputOf({ files: before }), change);
    if (files.peek() !== before) return undefined;
    applyEdits(action, edited.edits);
    return edited;
  });
  latest = made.catch(() => {});
  return made;
}
