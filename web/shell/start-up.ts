import { effect } from "@preact/signals";
import { keepHardMarks } from "../editor/hard/hard-marks.ts";
import { captionOf, EXAMPLES, type Example } from "../examples/catalog.ts";
import { holdVersion, workOffline } from "../offline/register.ts";
import { acceptDropsAndPastes } from "../opening/open-files.ts";
import { openWork } from "../opening/open-work.ts";
import { keepSolving, runNow } from "../runs/running.ts";
import { followLinks, openLink } from "../share/links.ts";
import { keepReading } from "../state/reading.ts";
import { dark, embedded } from "../state/view.ts";
import type { Opened } from "../state/work.ts";
import { keepRecording } from "../steps/stepper.ts";
import { keepSaving, lastOpenHere } from "../storage/autosave.ts";
import { listWork } from "../storage/saved-work.ts";

/** What this tab had open; else the latest saved work; else the first example. */
function firstWork(): Opened {
  const first = EXAMPLES[0] as Example;
  if (embedded) return first;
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
    : first;
}

export async function startUp(): Promise<void> {
  effect(() => {
    document.documentElement.dataset.theme = dark.value ? "dark" : "light";
  });
  holdVersion();
  keepRecording();
  keepHardMarks();
  if (!(await openLink())) openWork(firstWork());
  keepReading();
  keepSolving();
  followLinks();
  addEventListener(
    "keydown",
    (event) => event.key === "Enter" && (event.ctrlKey || event.metaKey) && !event.defaultPrevented && runNow(),
  );
  if (embedded) return;
  keepSaving();
  acceptDropsAndPastes();
  workOffline();
}
