// Lists, loads, saves and deletes the work that is kept in the browser.
import { type Files, lengthOf } from "../workspace/files.ts";
import { asContent, contentOf } from "../workspace/stored.ts";
import { type Content, type Workspace, workspaceOf } from "../workspace/workspace.ts";
import { database, type Entry, freshId, type Slot, VERSION } from "./database.ts";
import { type FirstVersion, firstVersionWork, removeFirstVersion } from "./first-version.ts";
import { previewOf } from "./preview.ts";

export interface SavedWork extends Slot {
  readonly content: Content;
}

/** Every revision that this page writes begins so. After a reload, that tells its last write from another tab's. */
export const WRITER = freshId();

const textIds = new WeakMap<Files, string>();

/** Stands for these texts, so that large ones need not be compared or written again. */
export function textIdOf(files: Files, known = textIds.get(files) ?? freshId()): string {
  textIds.set(files, known);
  return known;
}

function entryOf(slot: Slot, whole: Content, savedAt: number, preview: readonly string[]): Entry {
  const { files, ...content } = contentOf(whole);
  const { id, revision } = slot;
  return {
    version: VERSION,
    id,
    revision,
    savedAt,
    content,
    textId: textIdOf(files),
    length: lengthOf(whole),
    preview,
  };
}

const entryOfFirst = (old: FirstVersion): Entry => entryOf(old, old.content, old.savedAt, previewOf(old.content.files));

/** An entry leaves localStorage only once the database has it. */
async function migrate(old: FirstVersion): Promise<void> {
  const transaction = (await database()).transaction(["entries", "texts"], "readwrite");
  const write = async () => {
    const present = await transaction.objectStore("entries").get(old.id);
    // Another tab has just moved it.
    if (present && present.savedAt >= old.savedAt) return;
    const id = present ? freshId() : old.id;
    await transaction.objectStore("entries").put({ ...entryOfFirst(old), id });
    await transaction.objectStore("texts").put(old.content.files, id);
  };
  await Promise.all([write(), transaction.done]);
  removeFirstVersion(old);
}

/** The latest first. Work of version 1 that cannot be moved into the database is listed from where it is. */
export async function listWork(): Promise<Entry[]> {
  await Promise.allSettled(firstVersionWork().map(migrate));
  const entries = await database()
    .then((opened) => opened.getAll("entries"))
    .catch(() => []);
  const unmoved = firstVersionWork().filter((old) => !entries.some(({ id }) => id === old.id));
  return [...entries.filter(({ version }) => version === VERSION), ...unmoved.map(entryOfFirst)].sort(
    (a, b) => b.savedAt - a.savedAt,
  );
}

export async function loadWork(id: string): Promise<SavedWork | undefined> {
  const stored = await database()
    .then((opened) => opened.transaction(["entries", "texts"]))
    .then((both) => Promise.all([both.objectStore("entries").get(id), both.objectStore("texts").get(id)]))
    .catch(() => undefined);
  const [entry, files] = stored ?? [];
  const content = entry?.version === VERSION ? asContent({ ...entry.content, files }) : undefined;
  if (!entry || !content) return firstVersionWork().find((old) => old.id === id);
  textIdOf(content.files, entry.textId);
  return { id, revision: entry.revision, content };
}

export const workspaceOfSaved = ({ id, revision, content }: SavedWork): Workspace =>
  workspaceOf({ type: "saved", id, revision }, content);

/** The entry that has just this file, without decisions or hard marks. */
export async function findUnmarked(file: Content): Promise<Slot | undefined> {
  for (const { id, length, content } of await listWork()) {
    const { hard, decisions } = content.marks;
    if (content.name !== file.name || length !== lengthOf(file) || hard.length + decisions.length > 0) continue;
    const saved = await loadWork(id);
    if (!saved?.content.files.every(({ text }, index) => text === file.files[index]?.text)) continue;
    textIdOf(file.files, textIdOf(saved.content.files));
    return { id, revision: saved.revision };
  }
  return undefined;
}

interface Saving {
  readonly slot: Slot | undefined;
  readonly preview: readonly string[];
  /** False if only the limits, the guess or the like have changed. They are not worth a second version of the work. */
  readonly isNewEdition: boolean;
}

/** Writes over the slot, unless another tab has changed it: then both are kept. Rejects if storage is full or blocked. */
export async function saveWork(content: Content, { slot, preview, isNewEdition }: Saving): Promise<Slot | undefined> {
  const transaction = (await database()).transaction(["entries", "texts"], "readwrite");
  const write = async () => {
    const present = slot && (await transaction.objectStore("entries").get(slot.id));
    const own = present?.version === VERSION && present.revision === slot?.revision ? present : undefined;
    if (!own && !isNewEdition) return slot;
    const next =
      own && !isNewEdition ? own : { id: own?.id ?? freshId(), revision: WRITER + freshId(), savedAt: Date.now() };
    const entry = entryOf(next, content, next.savedAt, preview);
    await Promise.all([
      own?.textId !== entry.textId && transaction.objectStore("texts").put(content.files, entry.id),
      transaction.objectStore("entries").put(entry),
    ]);
    return { id: entry.id, revision: entry.revision };
  };
  return (await Promise.all([write(), transaction.done]))[0];
}

export async function deleteWork(slot: Slot): Promise<void> {
  removeFirstVersion(slot);
  const transaction = (await database()).transaction(["entries", "texts"], "readwrite");
  await Promise.all([
    transaction.objectStore("entries").delete(slot.id),
    transaction.objectStore("texts").delete(slot.id),
    transaction.done,
  ]);
}
