import type { LessonSource } from "../workspace/lesson.ts";
import { pack } from "../workspace/packing.ts";

export const LESSON_LINK_VERSION = "v4";

/** Undefined if the lesson is too large for a link. */
export async function lessonLink(source: LessonSource): Promise<URL | undefined> {
  if ("number" in source) return new URL(`${location.pathname}?lesson=${source.number}`, location.href);
  const fragment = await pack(LESSON_LINK_VERSION, { lesson: source.content });
  return fragment === undefined ? undefined : new URL(`${location.pathname}#${fragment}`, location.href);
}
