import { effect } from "@preact/signals";
import { EXAMPLES, exampleCalled, WELCOME, workspaceOfExample } from "../examples/catalog.ts";
import { holdVersion, workOffline } from "../offline/register.ts";
import { acceptDropsAndPastes } from "../opening/open-files.ts";
import { openWork } from "../opening/open-work.ts";
import { startLesson } from "../opening/start-lesson.ts";
import { keepSolving, runNow } from "../runs/running.ts";
import { followLinks, openLink } from "../share/links.ts";
import { keepMarks } from "../state/marks.ts";
import { keepReading } from "../state/reading.ts";
import { dark, embedded, presenting, tab } from "../state/view.ts";
import { keepRecording } from "../steps/stepper.ts";
import { keepSaving, lastOpenHere } from "../storage/autosave.ts";
import { listWork, workspaceOfSaved } from "../storage/saved-work.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { holdPresses } from "./presses.ts";
import { bindUndoKeys } from "./undo-keys.ts";

/** What this tab had open; else the latest saved work; else the welcome. */
function firstWork(): Workspace {
  if (embedded || presenting) return workspaceOfExample(exampleCalled("t1"));
  const place = lastOpenHere();
  const example = EXAMPLES.find(({ id }) => place === `example:${id}`);
  const all = example ? [] : listWork();
  const saved = all.find(({ id }) => place === `saved:${id}`) ?? all[0];
  return saved ? workspaceOfSaved(saved) : workspaceOfExample(example ?? WELCOME);
}

export async function startUp(): Promise<void> {
  effect(() => {
    document.documentElement.dataset.theme = dark.value ? "dark" : "light";
  });
  holdVersion();
  keepRecording();
  keepMarks();
  const lesson = new URLSearchParams(location.search).get("lesson");
  if (!(await openLink())) lesson === null ? openWork(firstWork()) : startLesson({ number: Number(lesson) || 0 });
  if (presenting) tab.value = "steps";
  keepReading();
  keepSolving();
  followLinks();
  holdPresses();
  bindUndoKeys();
  addEventListener(
    "keydown",
    (event) => event.key === "Enter" && (event.ctrlKey || event.metaKey) && !event.defaultPrevented && runNow(),
  );
  if (embedded) return;
  if (!presenting) keepSaving();
  acceptDropsAndPastes();
  workOffline();
}
