// Where the builder's sheet comes from: this browser, a file, a link, or the course.
import { COURSE } from "../lessons/course.ts";
import { asLesson, type Lesson, type Sheet } from "../lessons/format.ts";
import { readJson } from "../opening/json-file.ts";
import { decodeFragment, isShareFragment } from "../share/link-format.ts";
import { failureInWords } from "../state/engine.ts";
import { dismiss, notify } from "../state/notices.ts";
import { listDrafts } from "../storage/coursework.ts";
import { changeSheet, openSheet } from "./building.ts";
import { draftOf, emptySheet } from "./draft.ts";

const report = (error: unknown): void => notify({ topic: "file", tone: "problem", text: failureInWords(error) });

/** It is saved beside the sheets that there are. */
export async function startFrom(lesson: Lesson): Promise<void> {
  dismiss("file");
  await openSheet(draftOf(lesson));
  changeSheet({});
}

export async function openSheetFile([file]: readonly File[]): Promise<void> {
  if (!file) return;
  const named = (error: unknown) => {
    throw new Error(`${file.name} cannot be opened. ${failureInWords(error)}`);
  };
  await readJson(file)
    .then((content) => Promise.resolve(content).then(asLesson).then(startFrom, named))
    .catch(report);
}

/** Throws if the link holds no lesson. */
export async function lessonInLink(fragment: string): Promise<Lesson> {
  const shared = await decodeFragment(fragment);
  if ("lesson" in shared) return asLesson(shared.lesson);
  throw new Error("refusal" in shared ? shared.refusal : "This link holds a theory, and no tasks.");
}

/** What the address names; else the latest sheet; else an empty one. */
export async function openFirstSheet(): Promise<void> {
  const address = new URLSearchParams(location.search);
  const [key, fragment] = [address.get("author"), location.hash.slice(1)];
  const lesson = isShareFragment(fragment)
    ? await lessonInLink(fragment).catch(report)
    : COURSE[Number(address.get("lesson")) - 1];
  if (lesson) return startFrom(lesson);
  const record = (await listDrafts()).find((one) => !key || one.key === key);
  if (key && key !== "new" && !record)
    report("That sheet is not saved in this browser. To bring it here, open its file.");
  return record ? openSheet(record.sheet as Sheet, record) : openSheet(emptySheet());
}
