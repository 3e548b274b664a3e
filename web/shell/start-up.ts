import { effect } from "@preact/signals";
import { keepHardMarks } from "../editor/hard/hard-marks.ts";
import { captionOf, EXAMPLES, exampleCalled, WELCOME } from "../examples/catalog.ts";
import { holdVersion, workOffline } from "../offline/register.ts";
import { acceptDropsAndPastes } from "../opening/open-files.ts";
import { openWork } from "../opening/open-work.ts";
import { startLesson } from "../opening/start-lesson.ts";
import { keepSolving, runNow } from "../runs/running.ts";
import { followLinks, openLink } from "../share/links.ts";
import { keepReading } from "../state/reading.ts";
import { dark, embedded, presenting, tab } from "../state/view.ts";
import type { Opened } from "../state/work.ts";
import { keepRecording } from "../steps/stepper.ts";
import { keepSaving, lastOpenHere } from "../storage/autosave.ts";
import { listWork } from "../storage/saved-work.ts";
import { holdPresses } from "./presses.ts";

/** What this tab had open; else the latest saved work; else the welcome. */
function firstWork(): Opened {
  if (embedded || presenting) return exampleCalled("t1");
  const place = lastOpenHere();
  const example = EXAMPLES.find(({ id }) => place === `example:${id}`);
  if (example) return example;
  const all = listWork();
  const saved = all.find(({ id }) => place === `saved:${id}`) ?? all[0];
  return saved
    ? {
        work: saved.work,
        caption: captionOf(saved.work),
        origin: { type: "saved", id: saved.id, revision: saved.revision },
      }
    : WELCOME;
}

export async function startUp(): Promise<void> {
  effect(() => {
    document.documentElement.dataset.theme = dark.value ? "dark" : "light";
  });
  holdVersion();
  keepRecording();
  keepHardMarks();
  const lesson = new URLSearchParams(location.search).get("lesson");
  if (!(await openLink())) lesson === null ? openWork(firstWork()) : startLesson({ number: Number(lesson) || 0 });
  if (presenting) tab.value = "steps";
  keepReading();
  keepSolving();
  followLinks();
  holdPresses();
  addEventListener(
    "keydown",
    (event) => event.key === "Enter" && (event.ctrlKey || event.metaKey) && !event.defaultPrevented && runNow(),
  );
  if (embedded) return;
  if (!presenting) keepSaving();
  acceptDropsAndPastes();
  workOffline();
}
