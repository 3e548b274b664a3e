// A reload comes back to just what was on screen: also to a lesson, a link with other limits, and the last key pressed.

import { batch } from "@preact/signals";
import { openWork } from "../opening/open-work.ts";
import { keepAddress } from "../share/links.ts";
import { currentView, showView, type View } from "../share/view.ts";
import { workspace } from "../state/work.ts";
import { predicted } from "../steps/stepper.ts";
import { awaitsSaving, slotOf } from "../storage/autosave.ts";
import type { Slot } from "../storage/database.ts";
import { loadWork, textIdOf, WRITER, workspaceOfSaved } from "../storage/saved-work.ts";
import { fitsTabMemory, keepTabState, takeTabState } from "../storage/tab-memory.ts";
import type { Files } from "../workspace/files.ts";
import type { Answer } from "../workspace/lesson.ts";
import { asContent, contentOf } from "../workspace/stored.ts";
import type { Content, Origin, Workspace } from "../workspace/workspace.ts";

const VERSION = 1;

interface TabState extends Pick<Workspace, "conflict" | "lesson"> {
  readonly version: typeof VERSION;
  readonly address: string;
  readonly origin: Origin;
  /** A large text is left to the saved work. */
  readonly content: Omit<Content, "files"> & { readonly files: Files | undefined };
  readonly textId: string;
  /** A task's own text, if that has been edited. */
  readonly given: Files | undefined;
  readonly slot: Slot | undefined;
  readonly writer: string;
  readonly unsaved: boolean;
  readonly view: View;
  readonly predictions?: Answer["predictions"];
}

function stateOfTab(): TabState {
  const current = workspace.peek();
  const { files, opened, conflict, lesson } = current;
  return {
    version: VERSION,
    address: location.href,
    origin: opened.origin,
    content: { ...contentOf(current), files: fitsTabMemory(current) ? files : undefined },
    textId: textIdOf(files),
    given: lesson && files !== opened.files ? opened.files : undefined,
    conflict,
    lesson,
    slot: slotOf(current),
    writer: WRITER,
    unsaved: awaitsSaving(current),
    view: currentView(),
    predictions: predicted.peek(),
  };
}

async function workspaceOfTab(state: TabState): Promise<Workspace | undefined> {
  const { slot, unsaved, conflict, lesson } = state;
  const saved = slot && (await loadWork(slot.id));
  // The last write may have landed after the page had gone.
  const isOwn = saved && (saved.revision === slot.revision || saved.revision.startsWith(state.writer));
  const savedFiles = saved && textIdOf(saved.content.files) === state.textId ? saved.content.files : undefined;
  const content = asContent({ ...state.content, files: state.content.files ?? savedFiles });
  if (!content || (saved && !isOwn && !unsaved)) return saved && workspaceOfSaved(saved);
  textIdOf(content.files, state.textId);
  const origin: Origin = slot
    ? { type: "saved", id: slot.id, revision: (isOwn ? saved : slot).revision }
    : state.origin;
  return {
    ...content,
    opened: { origin, files: state.given ?? content.files },
    edition: unsaved ? Symbol() : undefined,
    conflict,
    lesson,
  };
}

/** False if this tab had nothing open at this address. */
export async function resume(): Promise<boolean> {
  const state = takeTabState() as TabState | undefined;
  if (state?.version !== VERSION || state.address !== location.href) return false;
  const resumed = await workspaceOfTab(state);
  if (!resumed) return false;
  batch(() => {
    openWork(resumed);
    keepAddress();
  });
  showView({ ...state.view });
  predicted.value = state.predictions ?? {};
  return true;
}

/** A tab that is hidden may be discarded without another word. */
export function prepareToResume(): void {
  addEventListener("pagehide", () => keepTabState(stateOfTab()));
  document.addEventListener("visibilitychange", () => keepTabState(document.hidden ? stateOfTab() : undefined));
}
