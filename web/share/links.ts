import { effect } from "@preact/signals";
import { captionOf } from "../examples/catalog.ts";
import { openWork } from "../opening/open-work.ts";
import { startLesson } from "../opening/start-lesson.ts";
import { type LessonSource, lessonSource } from "../state/course.ts";
import { guess } from "../state/guess.ts";
import { limits } from "../state/limits.ts";
import { notify } from "../state/notices.ts";
import { presentReading } from "../state/reading.ts";
import {
  algorithm,
  callsShown,
  embedded,
  groupSize,
  predicting,
  rival,
  stepIndex,
  tab,
  witnessSteps,
} from "../state/view.ts";
import { opened, work } from "../state/work.ts";
import { decodeFragment, encodeFragment, encodeLesson, isShareFragment } from "./link-format.ts";

const linkTo = (fragment: string | undefined): URL | undefined =>
  fragment === undefined ? undefined : new URL(`${location.pathname}#${fragment}`, location.href);

/** The lesson that the address holds. */
let linkedLesson: LessonSource | undefined;

export const lessonLink = async (source: LessonSource): Promise<URL | undefined> =>
  "number" in source
    ? new URL(`${location.pathname}?lesson=${source.number}`, location.href)
    : linkTo(await encodeLesson(source.content));

/** The page's address with what is shown now; undefined if that is too much for a link. */
export async function currentLink(): Promise<URL | undefined> {
  const lesson = lessonSource.peek();
  if (lesson) return lessonLink(lesson);
  // A link must not depend on the engine: it may be the way to rescue a text.
  const summary = await presentReading().catch(() => undefined);
  const fragment = await encodeFragment(
    {
      work: work.peek(),
      limits: limits.peek(),
      tab: tab.peek(),
      step: stepIndex.peek(),
      witnessSteps: witnessSteps.peek(),
      ...(guess.peek().size > 0 && { guess: [...guess.peek()] }),
      ...(predicting.peek() && { predicting: true }),
      ...((algorithm.peek() !== "one" || rival.peek()) && {
        methods: {
          algorithm: algorithm.peek(),
          groupSize: groupSize.peek(),
          rival: rival.peek(),
          callsShown: callsShown.peek(),
        },
      }),
    },
    summary,
  );
  return linkTo(fragment);
}

/** Opens what the address holds. False if that is nothing, or cannot be read. */
export async function openLink(): Promise<boolean> {
  const fragment = location.hash.slice(1);
  if (!isShareFragment(fragment)) return false;
  const shared = await decodeFragment(fragment);
  if ("refusal" in shared) {
    notify({ topic: "link", tone: "problem", text: shared.refusal });
    return false;
  }
  if ("lesson" in shared) {
    linkedLesson = { content: shared.lesson };
    return startLesson(linkedLesson);
  }
  if (!openWork({ work: shared.work, origin: { type: "link" }, caption: captionOf(shared.work) })) return false;
  limits.value = shared.limits;
  witnessSteps.value = shared.witnessSteps;
  if (shared.methods) {
    algorithm.value = shared.methods.algorithm;
    groupSize.value = shared.methods.groupSize;
    rival.value = shared.methods.rival;
    callsShown.value = shared.methods.callsShown;
  }
  stepIndex.value = shared.step;
  guess.value = new Map(shared.guess);
  predicting.value = shared.predicting ?? false;
  tab.value = shared.tab;
  return true;
}

export function followLinks(): void {
  addEventListener("hashchange", openLink);
  // Once the work differs from the link's, a reload must bring back the work and not the link.
  effect(() => {
    const lesson = lessonSource.value;
    const asLinked = lesson
      ? lesson === linkedLesson
      : opened.value.origin.type === "link" && work.value === opened.value.work;
    if (embedded) return;
    const address = new URL(location.href);
    if (!asLinked) address.hash = "";
    if (lesson && "number" in lesson) address.searchParams.set("lesson", String(lesson.number));
    else if (address.searchParams.has("lesson")) address.searchParams.delete("lesson");
    if (address.href !== location.href) history.replaceState(null, "", address);
  });
}
