// The sheets and the answers that have been brought to the table. They stay in this browser until they are removed,
// so that each student's link, which opens a tab of its own, adds to the same table.
import { batch, computed, signal } from "@preact/signals";
import { type AnswersFile, asAnswersFile, isAnswersFragment, unpackAnswers } from "../lessons/answers-file.ts";
import { asLesson, isSheet, type Lesson } from "../lessons/format.ts";
import { readJson } from "../opening/json-file.ts";
import { isShareFragment } from "../share/link-format.ts";
import { lessonInLink } from "../sheets/opening.ts";
import { failureInWords } from "../state/engine.ts";
import { notify } from "../state/notices.ts";
import {
  changeAnswers,
  deleteSheet,
  listAnswers,
  listSheets,
  recordOf,
  type SavedSheet,
  saveSheet,
} from "../storage/coursework.ts";

export interface HandedIn {
  readonly json: string;
  readonly source: string;
  readonly file: AnswersFile;
}

export const sheets = signal<readonly SavedSheet[]>([]);
export const pile = signal<readonly HandedIn[]>([]);
/** Of what was brought since the page was opened. Each names its file. */
export const refusals = signal<readonly string[]>([]);
export const isReading = signal(false);

const chosenKey = signal(new URLSearchParams(location.search).get("marks"));

/** By default, the latest sheet that has answers; and without any answers, the latest of all. */
export const chosen = computed(
  () =>
    sheets.value.find(({ key }) => key === chosenKey.value) ??
    sheets.value.find(
      ({ sheet }) => pile.value.length === 0 || pile.value.some(({ file }) => file.sheet.id === sheet.id),
    ),
);

export function choose(key: string): void {
  chosenKey.value = key;
  history.replaceState(null, "", `?marks=${key}`);
}

let isStored = true;

function reportUnstored(): void {
  isStored = false;
  const text = "The browser's storage is blocked or full, so this table lasts only until the page is closed.";
  notify({ topic: "storage", tone: "problem", text });
}

/** What is there already stays the same object, so that it is not judged again. */
export async function loadPile(): Promise<void> {
  const [saved, answers] = await Promise.all([listSheets(), listAnswers()]);
  if (!isStored) return;
  const known = new Map(pile.peek().map((one) => [one.json, one]));
  batch(() => {
    sheets.value = saved.map(
      (one) => sheets.peek().find(({ key, savedAt }) => key === one.key && savedAt === one.savedAt) ?? one,
    );
    if (answers.length !== known.size || answers.some(({ json }) => !known.has(json)))
      pile.value = answers.map(({ json, source }) => known.get(json) ?? { json, source, file: JSON.parse(json) });
  });
}

async function addSheet(sheet: Lesson): Promise<void> {
  if (!isSheet(sheet))
    throw new Error("It is a lesson for practice, with nothing to hand in. The sheet builder can make a sheet of it.");
  const record: SavedSheet = { ...recordOf(sheet, `marking-${sheet.id}`), forMarking: true };
  await saveSheet(record).catch(reportUnstored);
  sheets.value = [record, ...sheets.peek().filter(({ key }) => key !== record.key)];
  choose(record.key);
}

interface Arrival {
  readonly source: string;
  read(): Promise<Lesson | AnswersFile>;
}

async function take(arrivals: readonly Arrival[]): Promise<HandedIn[]> {
  isReading.value = true;
  const added = new Map<string, HandedIn>();
  const refused: string[] = [];
  for (const { source, read } of arrivals) {
    try {
      const file = await read();
      if ("tasks" in file) await addSheet(file);
      else
        added.set(JSON.stringify(file), {
          json: JSON.stringify(file),
          source: source.replace(/^link \d.*/, "link"),
          file,
        });
    } catch (error) {
      const words = failureInWords(error);
      refused.push(words.startsWith(`${source} `) ? words : `${source}: ${words}`);
    }
  }
  await changeAnswers([...added.values()]).catch(reportUnstored);
  batch(() => {
    pile.value = [...pile.peek().filter(({ json }) => !added.has(json)), ...added.values()];
    refusals.value = [...new Set([...refusals.peek(), ...refused])];
    isReading.value = false;
  });
  return [...added.values()];
}

async function contentOf(file: File): Promise<Lesson | AnswersFile> {
  if (/\.zip$/i.test(file.name)) throw new Error("Unpack it, and drop the files that are in it.");
  const content = await readJson(file);
  return "tasks" in Object(content) ? asLesson(content) : asAnswersFile(content);
}

export const takeFiles = (files: readonly File[]): Promise<unknown> =>
  take(files.map((file) => ({ source: file.name, read: () => contentOf(file) })));

/** Takes each link in a text, whatever stands between them. Gives the answers among them. */
export function takeLinks(text: string): Promise<HandedIn[]> {
  const fragments = [...text.matchAll(/#([\w.-]+)/g)]
    .map(([, fragment = ""]) => fragment)
    .filter((one) => isAnswersFragment(one) || isShareFragment(one));
  if (fragments.length === 0)
    refusals.value = [...new Set([...refusals.peek(), "What you pasted has no link to a sheet or to answers."])];
  return take(
    fragments.map((fragment, at) => ({
      source: fragments.length > 1 ? `link ${at + 1} of ${fragments.length}` : "link",
      read: () => (isAnswersFragment(fragment) ? unpackAnswers(fragment) : lessonInLink(fragment)),
    })),
  );
}

export async function remove(gone: readonly HandedIn[]): Promise<void> {
  await changeAnswers(
    [],
    gone.map(({ json }) => json),
  ).catch(reportUnstored);
  pile.value = pile.peek().filter((one) => !gone.includes(one));
}

export async function forgetSheet(record: SavedSheet): Promise<void> {
  await deleteSheet(record).catch(reportUnstored);
  sheets.value = sheets.peek().filter((one) => one !== record);
}

/** A student's link leads here. */
export async function takeAddress(): Promise<void> {
  const { hash } = location;
  if (!hash) return;
  history.replaceState(null, "", location.pathname + location.search);
  const [first] = await takeLinks(hash);
  if (!first) return;
  const own = sheets.peek().find(({ sheet }) => sheet.id === first.file.sheet.id);
  if (own) choose(own.key);
  const text = own
    ? `The answers of ${first.file.name} are now in the table below.`
    : `This link holds the answers of ${first.file.name}. If they are yours, they are not handed in until you send the link to your lecturer.`;
  notify({ topic: "link", tone: "news", text });
}
