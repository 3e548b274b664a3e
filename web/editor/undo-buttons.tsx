import type { JSX } from "preact";
import { actionToRedo, actionToUndo, redoStep, undoStep } from "../state/work.ts";
import { Icon } from "../ui/icon.tsx";

/** Shown once there is a step to take. */
export function UndoButtons(): JSX.Element | null {
  if (!actionToUndo.value && !actionToRedo.value) return null;
  // Not `disabled`, which would drop the keyboard's focus at either end.
  const button = (verb: "Undo" | "Redo", action: string | undefined, step: () => void) => {
    const label = action ? `${verb} the ${action}` : `Nothing to ${verb.toLowerCase()}`;
    return (
      <button type="button" class="small quiet" aria-label={label} title={label} aria-disabled={!action} onClick={step}>
        <Icon name={verb === "Undo" ? "undo" : "redo"} />
      </button>
    );
  };
  return (
    <span class="undo-buttons">
      {button("Undo", actionToUndo.value, undoStep)}
      {button("Redo", actionToRedo.value, redoStep)}
    </span>
  );
}
