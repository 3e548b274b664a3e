// Undo and redo work the same wherever the focus is. The editors' own histories, which know only the text, go unused.
import { redoStep, undoStep } from "../state/work.ts";

const EDITORS = ".plain-editor textarea, .monaco-editor :is(.inputarea, .native-edit-context)";
const WITH_OWN_HISTORY = "dialog *, textarea, input:not([type=radio], [type=checkbox], [type=range])";

const isOurs = ({ target }: Event): boolean =>
  !(target instanceof Element) || target.matches(EDITORS) || !target.matches(WITH_OWN_HISTORY);

function stepForKey({ key, code, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): (() => void) | undefined {
  if (!(ctrlKey || metaKey) || altKey) return undefined;
  // A layout without Latin letters has these shortcuts at their usual places.
  const letter = (/^[ -~]$/.test(key) ? key : code.replace("Key", "")).toLowerCase();
  if (letter === "z") return shiftKey ? redoStep : undoStep;
  return letter === "y" && ctrlKey ? redoStep : undefined;
}

export function bindUndoKeys(): void {
  const take = (event: Event, step: (() => void) | undefined) => {
    if (!step || !isOurs(event)) return;
    event.preventDefault();
    event.stopPropagation();
    step();
  };
  addEventListener("keydown", (event) => take(event, stepForKey(event)), true);
  // From a menu, or a phone's gesture.
  addEventListener(
    "beforeinput",
    (event) => take(event, { historyUndo: undoStep, historyRedo: redoStep }[event.inputType]),
    true,
  );
}
