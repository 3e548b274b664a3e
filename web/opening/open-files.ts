// Files from the picker, a drop or a paste.

import { effect } from "@preact/signals";
import { formatDiagnostic, MAX_INPUT_BYTES, type Source, type Theory } from "circlet";
import { failureInWords } from "../state/engine.ts";
import { dismiss, notify } from "../state/notices.ts";
import { readLightly } from "../state/reading.ts";
import { tab } from "../state/view.ts";
import { opened } from "../state/work.ts";
import type { Files } from "../workspace/files.ts";
import { workspaceOf } from "../workspace/workspace.ts";
import { openWork } from "./open-work.ts";
import { startLesson } from "./start-lesson.ts";

const SLOW_READING_MS = 300;
const LARGEST_LESSON = 1_000_000;

let reading: AbortController | undefined;
/** A network or a scenario file that was opened alone. If the next file is the other, they open together. */
let waitingHalf: { readonly file: File; readonly missing: "network" | "scenario" } | undefined;

// Whatever is opened meanwhile wins over a file that is still being read.
effect(() => {
  void opened.value;
  reading?.abort();
  waitingHalf = undefined;
});

async function sourceOf(file: File): Promise<Required<Source>> {
  if (file.size > MAX_INPUT_BYTES) throw new Error(`${file.name} is larger than 256 MB, the most that Circlet reads.`);
  return { name: file.name, data: new Uint8Array(await file.arrayBuffer()) };
}

async function readFiles(files: readonly File[], signal: AbortSignal): Promise<{ texts: Files; theory: Theory }> {
  if (files.length > 2) throw new Error("Open one file, or two for a network and its scenarios.");
  const [first, scenario] = (await Promise.all(files.map(sourceOf))) as [Source, Source?];
  const theory = await readLightly(scenario ? { network: first, scenario } : first, signal);
  const error = theory.diagnostics.find(({ severity }) => severity === "error");
  if (error && theory.texts[error.file] === "") throw new Error(formatDiagnostic(error));
  const texts = files.map(({ name }, index) => ({
    name: name.replace(/\.(gz|xz)$/i, ""),
    text: theory.texts[index] as string,
  }));
  return { texts: texts as unknown as Files, theory };
}

function askForOtherHalf(half: File, missing: "network" | "scenario"): void {
  const choose = () => {
    const picker = Object.assign(document.createElement("input"), { type: "file" });
    picker.addEventListener("change", () => picker.files?.[0] && openFiles([half, picker.files[0]]));
    picker.click();
  };
  const text =
    missing === "scenario"
      ? `${half.name} is a network. Its strategies need a scenario file too, with the goals.`
      : `${half.name} is a scenario file. Its strategies need the network too.`;
  waitingHalf = { file: half, missing };
  notify({ topic: "file", tone: "news", text, action: { label: `Choose the ${missing}`, run: choose } });
}

async function openLessonFile(file: File): Promise<void> {
  if (file.size > LARGEST_LESSON)
    throw new Error(`${file.name} is too large for a lesson, and Circlet reads no other JSON.`);
  const text = await file.text();
  try {
    startLesson({ content: JSON.parse(text) });
  } catch (error) {
    throw new Error(`${file.name} is not valid JSON: ${failureInWords(error)}`);
  }
}

/** Whoever opens a file wants its answer, which on a phone is below the text. */
function showOpened(files: Files, theory: Theory): void {
  if (!openWork(workspaceOf({ type: "file" }, { files }), { theory })) return;
  tab.value = "results";
  if (!theory.hasErrors) setTimeout(() => document.querySelector(".tabs")?.scrollIntoView({ block: "nearest" }));
}

export async function openFiles(files: readonly File[]): Promise<void> {
  if (files.length === 0) return;
  reading?.abort();
  const controller = new AbortController();
  reading = controller;
  const slow = setTimeout(notify, SLOW_READING_MS, {
    topic: "file",
    tone: "news",
    text: `Reading ${files[0]?.name}…`,
    action: { label: "Stop", run: () => controller.abort() },
  });
  try {
    if (files.length === 1 && /\.json$/i.test(files[0]?.name ?? "")) return await openLessonFile(files[0] as File);
    const { texts, theory } = await readFiles(files, controller.signal);
    dismiss("file");
    if (!theory.missing) showOpened(texts, theory);
    else if (waitingHalf && waitingHalf.missing !== theory.missing) await openFiles([waitingHalf.file, ...files]);
    else askForOtherHalf(files[0] as File, theory.missing);
  } catch (error) {
    if (!controller.signal.aborted) notify({ topic: "file", tone: "problem", text: failureInWords(error) });
    else dismiss("file");
  } finally {
    clearTimeout(slow);
  }
}

export function acceptDropsAndPastes(): void {
  const carriesFiles = (event: DragEvent) => event.dataTransfer?.types.includes("Files");
  // In the capture phase, before the editor can take the event.
  addEventListener("dragover", (event) => carriesFiles(event) && event.preventDefault(), true);
  addEventListener(
    "drop",
    (event) => {
      if (!carriesFiles(event)) return;
      event.preventDefault();
      event.stopPropagation();
      void openFiles([...(event.dataTransfer?.files ?? [])]);
    },
    true,
  );
  addEventListener(
    "paste",
    (event) => {
      const files = [...(event.clipboardData?.files ?? [])].filter(({ type }) => !type.startsWith("image/"));
      const text = event.clipboardData?.getData("text/plain");
      const typing = event.target instanceof Element && event.target.closest(".editor, input, textarea");
      if (files.length === 0 && (typing || !text)) return;
      event.preventDefault();
      event.stopPropagation();
      void openFiles(files.length > 0 ? files : [new File([text ?? ""], "pasted.txt")]);
    },
    true,
  );
}
