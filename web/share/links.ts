import { batch, effect, signal } from "@preact/signals";
import { lessonLink } from "../opening/lesson-link.ts";
import { openWork } from "../opening/open-work.ts";
import { startLesson } from "../opening/start-lesson.ts";
import { lessonSource } from "../state/course.ts";
import { limits } from "../state/limits.ts";
import { notify } from "../state/notices.ts";
import { presentReading } from "../state/reading.ts";
import { embedded } from "../state/view.ts";
import { opened, workspace } from "../state/work.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { workspaceOf } from "../workspace/workspace.ts";
import { decodeFragment, encodeFragment, isShareFragment } from "./link-format.ts";
import { currentView, showView } from "./view.ts";

const linkTo = (fragment: string | undefined): URL | undefined =>
  fragment === undefined ? undefined : new URL(`${location.pathname}#${fragment}`, location.href);

/** What the address holds, as it was opened. */
let linked: Workspace | undefined;

/** Whether the address holds a link that cannot be read. */
export const linkIsRefused = signal(false);

/** The page's address with what is shown now; undefined if that is too much for a link. */
export async function currentLink(): Promise<URL | undefined> {
  const lesson = lessonSource.peek();
  if (lesson) return lessonLink(lesson);
  const content = workspace.peek();
  // A link must not depend on the engine: it may be the way to rescue a text.
  const reading = await presentReading().catch(() => undefined);
  const fragment = await encodeFragment(content, currentView(), reading);
  return linkTo(fragment);
}

/** Opens what the address holds. False if that is nothing, or cannot be read. */
export async function openLink(): Promise<boolean> {
  const fragment = location.hash.slice(1);
  if (!isShareFragment(fragment)) return false;
  const shared = await decodeFragment(fragment);
  linkIsRefused.value = "refusal" in shared;
  if ("refusal" in shared) {
    notify({ topic: "link", tone: "problem", text: shared.refusal });
    return false;
  }
  const accepted = batch(() => {
    const done =
      "lesson" in shared
        ? startLesson({ content: shared.lesson })
        : openWork(workspaceOf({ type: "link" }, shared.content));
    if (done) keepAddress();
    return done;
  });
  if (accepted && "view" in shared) showView(shared.view);
  return accepted;
}

/** The address holds the open work, and goes on holding it until that is changed. */
export function keepAddress(): void {
  linked = workspace.peek();
}

export function followLinks(): void {
  addEventListener("hashchange", openLink);
  // Once the work differs from the link's, the address must not pass for a link to what is shown.
  effect(() => {
    const lesson = lessonSource.value;
    const asLinked = lesson
      ? lesson === linked?.lesson?.source
      : opened.value === linked?.opened && limits.value === linked.limits && !workspace.value.edition;
    if (embedded) return;
    const address = new URL(location.href);
    if (!asLinked) address.hash = "";
    if (lesson && "number" in lesson) address.searchParams.set("lesson", String(lesson.number));
    else if (address.searchParams.has("lesson")) address.searchParams.delete("lesson");
    if (address.href !== location.href) history.replaceState(null, "", address);
  });
}
