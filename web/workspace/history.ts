// One history for the text and the marks together, so that undo never brings back one without the other.
import type { Change } from "./change.ts";
import { lengthOf } from "./files.ts";
import type { Workspace } from "./workspace.ts";

/** As in "Undo the decision". */
export type Action =
  "typing" | "edit" | "role" | "repair" | "decision" | "hard mark" | "guess" | "naming" | "paste" | "measurement";

interface Step {
  readonly action: Action;
  /** On the far side of the action. */
  readonly workspace: Workspace;
}

/** A run of single keys, which is one step for as long as it goes on in one place and one direction. */
interface Typing {
  readonly caret: number;
  readonly inserts: boolean;
}

export interface History {
  readonly present: Workspace;
  /** In both, the nearest step comes last. */
  readonly past: readonly Step[];
  readonly future: readonly Step[];
  /** What was last done, undone or redone. */
  readonly latest?: Action;
  readonly typing?: Typing | undefined;
}

const MOST_STEPS = 1000;
const MOST_CHARACTERS = 50_000_000;

export const historyOf = (present: Workspace): History => ({ present, past: [], future: [] });

/** Each edit keeps a whole text, so the oldest steps go first. The latest stays, however large. */
function trimmed(past: readonly Step[]): readonly Step[] {
  let characters = 0;
  const lastToGo = past.findLastIndex(({ workspace }, index) => {
    const later = past[index + 1]?.workspace;
    if (later && later.files !== workspace.files) characters += lengthOf(workspace);
    return characters > MOST_CHARACTERS || past.length - index > MOST_STEPS;
  });
  return past.slice(lastToGo + 1);
}

/** For what is no step of its own: limits, the chosen result, and what a reading adds. */
export const amend = (history: History, present: Workspace): History => ({ ...history, present });

/** A guess is only a question about the work, and a paste opens other work. */
const asEdition = (next: Workspace, action: Action): Workspace =>
  action === "guess" || action === "paste" ? next : { ...next, edition: Symbol(action) };

export const record = ({ present, past }: History, action: Action, next: Workspace): History => ({
  present: asEdition(next, action),
  past: trimmed([...past, { action, workspace: present }]),
  future: [],
  latest: action,
});

/** A blank begins a new step, so that undo goes word by word. */
export function recordTyping(history: History, next: Workspace, { edits: [only, other] }: Change): History {
  if (!only || other || only.text.length > 1) return record(history, "typing", next);
  const { start, end, text } = only;
  const typing = { caret: start + text.length, inserts: text !== "" };
  const goesOn =
    history.typing?.inserts === typing.inserts &&
    [start, end].includes(history.typing.caret) &&
    end - start === (typing.inserts ? 0 : 1) &&
    !/\s/.test(text);
  return { ...(goesOn ? amend(history, asEdition(next, "typing")) : record(history, "typing", next)), typing };
}

/** What is no step stays as it is now, as far as it still applies. */
function restored(earlier: Workspace, present: Workspace): Workspace {
  if (earlier.opened !== present.opened) return earlier;
  const { limits, lesson, marks } = present;
  if (earlier.files !== present.files) return { ...earlier, limits };
  return { ...earlier, limits, lesson, marks: { ...earlier.marks, chosen: marks.chosen, filter: marks.filter } };
}

export function undo(history: History): History {
  const { present, past, future } = history;
  const step = past.at(-1);
  if (!step) return history;
  return {
    present: restored(step.workspace, present),
    past: past.slice(0, -1),
    future: [...future, { action: step.action, workspace: present }],
    latest: step.action,
  };
}

const reversed = (history: History): History => ({ ...history, past: history.future, future: history.past });

export const redo = (history: History): History => reversed(undo(reversed(history)));
