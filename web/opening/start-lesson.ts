import type { LessonSource } from "../workspace/lesson.ts";
import { workspaceOf } from "../workspace/workspace.ts";
import { openWork } from "./open-work.ts";

const UNTIL_LOADED = { hidesResults: true, locksText: true, showsRoles: false, showsSteps: false };

/** The page is empty until the lesson has loaded and opens its first task. False if the user kept unsaved work. */
export const startLesson = (source: LessonSource): boolean =>
  openWork({
    ...workspaceOf({ type: "task" }, { files: [{ name: "lesson.circ", text: "" }] }),
    lesson: { source, restraint: UNTIL_LOADED, picked: [], drafts: {} },
  });
