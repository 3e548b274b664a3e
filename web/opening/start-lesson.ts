import { batch } from "@preact/signals";
import { type LessonSource, lessonSource, restraint } from "../state/course.ts";
import { openWork } from "./open-work.ts";

/** The page is empty until the lesson has loaded and opens its first task. False if the user kept unsaved work. */
export function startLesson(source: LessonSource): boolean {
  return batch(() => {
    if (!openWork({ work: { files: [{ name: "lesson.circ", text: "" }], hard: [] }, origin: { type: "task" } }))
      return false;
    restraint.value = { hidesResults: true, locksText: true, showsRoles: false, showsSteps: false };
    lessonSource.value = source;
    return true;
  });
}
