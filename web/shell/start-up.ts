import { effect } from "@preact/signals";
import { type Example, WELCOME, workspaceOfExample } from "../examples/example.ts";
import { holdVersion, workOffline } from "../offline/register.ts";
import { acceptDropsAndPastes } from "../opening/open-files.ts";
import { openWork } from "../opening/open-work.ts";
import { startLesson } from "../opening/start-lesson.ts";
import { keepSolving, runNow } from "../runs/running.ts";
import { followLinks, openLink } from "../share/links.ts";
import { keepMarks } from "../state/marks.ts";
import { notices } from "../state/notices.ts";
import { keepReading } from "../state/reading.ts";
import { dark, embedded, presenting, tab } from "../state/view.ts";
import { opened } from "../state/work.ts";
import { keepRecording } from "../steps/stepper.ts";
import { keepSaving } from "../storage/autosave.ts";
import type { SavedWork } from "../storage/saved-work.ts";
import { listWork, loadWork, workspaceOfSaved } from "../storage/saved-work.ts";
import { lastPlace } from "../storage/tab-memory.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { holdPresses } from "./presses.ts";
import { prepareToResume, resume } from "./resume.ts";
import { bindUndoKeys } from "./undo-keys.ts";

// A browser can leave a request for its database unanswered, and the page must open all the same.
const STORAGE_PATIENCE_MS = 5000;

async function latestSaved(place: string | undefined): Promise<SavedWork | undefined> {
  const all = await listWork();
  const entry = all.find(({ id }) => place === `saved:${id}`) ?? all[0];
  return entry && loadWork(entry.id);
}

const exampleCalled = async (id: string): Promise<Example | undefined> =>
  id === WELCOME.id ? WELCOME : (await import("../examples/catalog.ts").catch(() => undefined))?.exampleCalled(id);

/** What this tab had open; else the latest saved work; else the welcome. */
async function firstWork(): Promise<Workspace> {
  const place = lastPlace();
  const example = place?.startsWith("example:") && (await exampleCalled(place.slice("example:".length)));
  if (example) return workspaceOfExample(example);
  const givenUp = new Promise<undefined>((resolve) => setTimeout(resolve, STORAGE_PATIENCE_MS));
  const saved = await Promise.race([latestSaved(place), givenUp]);
  return saved ? workspaceOfSaved(saved) : workspaceOfExample(WELCOME);
}

async function openFirst(stores: boolean): Promise<void> {
  if ((stores && (await resume())) || (await openLink())) return;
  const lesson = new URLSearchParams(location.search).get("lesson");
  const refusal = notices.peek();
  if (lesson !== null) startLesson({ number: Number(lesson) || 0 });
  else openWork(stores ? await firstWork() : workspaceOfExample((await exampleCalled("t1")) ?? WELCOME));
  // Opening takes away the notice of a damaged link, which is still news.
  notices.value = refusal;
}

/** Opens the first work by `open`, and sets going all that follows from the workspace. */
export async function startUp<T>(open: () => Promise<T>): Promise<T> {
  effect(() => {
    document.documentElement.dataset.theme = dark.value ? "dark" : "light";
  });
  holdVersion();
  keepRecording();
  keepMarks();
  const opening = await open();
  keepReading();
  keepSolving();
  holdPresses();
  bindUndoKeys();
  addEventListener(
    "keydown",
    (event) => event.key === "Enter" && (event.ctrlKey || event.metaKey) && !event.defaultPrevented && runNow(),
  );
  if (!embedded) workOffline();
  return opening;
}

export async function openUsualPage(): Promise<void> {
  const stores = !embedded && !presenting;
  await openFirst(stores);
  // An embed of this view is there for the steps, and so is this view without a link.
  if (presenting && (embedded || opened.peek().origin.type !== "link")) tab.value = "steps";
  followLinks();
  if (embedded && new URLSearchParams(location.search).has("fit"))
    (await import("../embed/report-height.ts")).reportHeight();
  if (embedded) return;
  if (stores) {
    keepSaving();
    prepareToResume();
  }
  acceptDropsAndPastes();
}
