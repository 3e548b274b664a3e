import { asLesson, type Lesson } from "./format.ts";

const FILES = import.meta.glob("../../lessons/*.json", { import: "default", eager: true });

/** In the order of the files' names. */
export const COURSE: readonly Lesson[] = Object.keys(FILES)
  .sort((a, b) => a.localeCompare(b, "en", { numeric: true }))
  .map((path) => asLesson(FILES[path]));
