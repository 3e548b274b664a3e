// A lecturer's sheets and handed-in answers, version 1: the IndexedDB database "circlet-coursework". Later releases
// must go on reading it. A record of another version is passed over.
import type { DBSchema } from "idb";
import { connectionTo, freshId } from "./database.ts";

const VERSION = 1;

export interface SavedSheet {
  readonly version: typeof VERSION;
  readonly key: string;
  readonly savedAt: number;
  /** A lesson file. In the builder's, a task may still lack its question and its goal. */
  readonly sheet: { readonly id: string; readonly title: string; readonly tasks: readonly unknown[] };
  /** Set if it was only brought to the table of marks. It may then be the students' copy, without hints and solutions. */
  readonly forMarking?: true;
}

export interface SavedAnswers {
  readonly version: typeof VERSION;
  /** The file of answers as JSON, so that a second copy takes the place of the first. */
  readonly json: string;
  /** The name of its file. */
  readonly source: string;
}

interface Schema extends DBSchema {
  sheets: { key: string; value: SavedSheet };
  answers: { key: string; value: SavedAnswers };
}

const database = connectionTo<Schema>("circlet-coursework", (created) => {
  created.createObjectStore("sheets", { keyPath: "key" });
  created.createObjectStore("answers", { keyPath: "json" });
});

async function listed<Store extends "sheets" | "answers">(store: Store): Promise<Schema[Store]["value"][]> {
  const all = await database()
    .then((opened) => opened.getAll(store))
    .catch(() => []);
  return all.filter(({ version }) => version === VERSION);
}

/** The latest first. */
export const listSheets = async (): Promise<SavedSheet[]> =>
  (await listed("sheets")).sort((a, b) => b.savedAt - a.savedAt);

export const listDrafts = async (): Promise<SavedSheet[]> =>
  (await listSheets()).filter(({ forMarking }) => !forMarking);

export const recordOf = (sheet: SavedSheet["sheet"], key = freshId()): SavedSheet => ({
  version: VERSION,
  key,
  savedAt: Date.now(),
  sheet,
});

/** Writes over `earlier`, unless another tab has changed that: then both are kept. */
export async function saveSheet(record: SavedSheet, earlier?: SavedSheet): Promise<SavedSheet> {
  const { store, done } = (await database()).transaction("sheets", "readwrite");
  const write = async () => {
    const present = earlier && (await store.get(earlier.key));
    const saved =
      earlier && (!present || present.savedAt === earlier.savedAt) ? { ...record, key: earlier.key } : record;
    await store.put(saved);
    return saved;
  };
  return (await Promise.all([write(), done]))[0];
}

export const deleteSheet = async ({ key }: SavedSheet): Promise<void> => (await database()).delete("sheets", key);

export const listAnswers = (): Promise<SavedAnswers[]> => listed("answers");

export async function changeAnswers(
  added: readonly Omit<SavedAnswers, "version">[],
  removed: readonly string[] = [],
): Promise<void> {
  const { store, done } = (await database()).transaction("answers", "readwrite");
  await Promise.all([
    ...added.map(({ json, source }) => store.put({ version: VERSION, json, source })),
    ...removed.map((json) => store.delete(json)),
    done,
  ]);
}
