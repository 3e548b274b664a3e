// Files from the picker, a drop or a paste.

import { effect } from "@preact/signals";
import { formatDiagnostic, MAX_INPUT_BYTES, type Source, type Theory } from "circlet";
import { failureInWords } from "../state/engine.ts";
import { dismiss, notify } from "../state/notices.ts";
import { readLightly } from "../state/reading.ts";
import { offerUndo } from "../state/undo-offer.ts";
import { tab } from "../state/view.ts";
import { opened, workspace } from "../state/work.ts";
import { acceptDrops } from "../ui/file-input.tsx";
import type { Files } from "../workspace/files.ts";
import { inputOf } from "../workspace/files.ts";
import type { Action } from "../workspace/history.ts";
import { DEFAULT_LIMITS } from "../workspace/limits.ts";
import { workspaceOf } from "../workspace/workspace.ts";
import { openWork } from "./open-work.ts";
import { startLesson } from "./start-lesson.ts";

const SLOW_READING_MS = 300;

type Half = NonNullable<Theory["missing"]>;

/** By the half that is missing. */
const NEEDS: Readonly<Record<Half, string>> = {
  scenario: "is a network. Its strategies need a scenario file too, with the goals.",
  network: "is a scenario file. Its strategies need the network too.",
  circuit: "is a table of observations. Its diagnoses need the circuit too.",
  observations: "has no observation yet. Open a table of them, or click the wires to enter one.",
};

const PARTNERS: Readonly<Record<Half, Half>> = {
  network: "scenario",
  scenario: "network",
  circuit: "observations",
  observations: "circuit",
};

// With more gates, there are too many larger diagnoses to read.
const MOST_GATES_LISTED_WHOLE = 20;

let reading: AbortController | undefined;
/** A network or a scenario file that was opened alone. If the next file is the other, they open together. */
let waitingHalf: { readonly file: File; readonly missing: Half } | undefined;

// Whatever is opened meanwhile wins over a file that is still being read.
effect(() => {
  void opened.value;
  reading?.abort();
  waitingHalf = undefined;
});

async function sourceOf(file: File): Promise<Source> {
  if (file.size > MAX_INPUT_BYTES) throw new Error(`${file.name} is larger than 256 MB, the most that Circlet reads.`);
  return { name: file.name, data: new Uint8Array(await file.arrayBuffer()) };
}

async function readFiles(files: readonly File[], signal: AbortSignal): Promise<{ texts: Files; theory: Theory }> {
  if (files.length > 2)
    throw new Error("Open one file, or two: a network and its scenarios, or a circuit and its observations.");
  const [first, scenario] = (await Promise.all(files.map(sourceOf))) as [Source, Source?];
  const theory = await readLightly(scenario ? { network: first, scenario } : first, signal);
  const error = theory.diagnostics.find(({ severity }) => severity === "error");
  const isProblem = async (source: Source) => !(await readLightly(source, signal)).hasErrors;
  // A faulty network is opened, to be mended. Two files that need no mending are just not a pair.
  const noPair = error && scenario && (await isProblem(first)) && (await isProblem(scenario));
  if (error && (noPair || theory.texts[error.file] === "")) throw new Error(formatDiagnostic(error));
  const texts = files.map(({ name }, index) => ({
    name: name.replace(/\.(gz|xz|bz2)$/i, ""),
    text: theory.texts[index] as string,
  }));
  if (theory.circuit?.file === 1) return readFiles(files.toReversed(), signal);
  return { texts: texts as unknown as Files, theory };
}

function askForOtherHalf(half: File, missing: Half): void {
  const choose = () => {
    const picker = Object.assign(document.createElement("input"), { type: "file" });
    picker.addEventListener("change", () => picker.files?.[0] && openFiles([half, picker.files[0]]));
    picker.click();
  };
  const text = `${half.name} ${NEEDS[missing]}`;
  waitingHalf = { file: half, missing };
  notify({ topic: "file", tone: "news", text, action: { label: `Choose the ${missing}`, run: choose } });
}

async function openLessonFile(file: File): Promise<void> {
  const { readJson } = await import("./json-file.ts");
  startLesson({ content: await readJson(file) });
}

/** Whoever opens a file wants its answer, which on a phone is below the text. False if the user kept unsaved work. */
function showOpened(texts: Files, theory: Theory, action?: Action): boolean {
  const isLarge = (theory.circuit?.gates.length ?? 0) > MOST_GATES_LISTED_WHOLE;
  const limits = { ...DEFAULT_LIMITS, ...(isLarge && { smallest: true }) };
  if (!openWork(workspaceOf({ type: "file" }, { files: texts, limits }), { theory, action })) return false;
  tab.value = "results";
  if (!theory.hasErrors) setTimeout(() => document.querySelector(".tabs")?.scrollIntoView({ block: "nearest" }));
  return true;
}

/** A paste outside the editor may be a slip of the hand. */
function showPasted(texts: Files, theory: Theory): void {
  const { name } = workspace.peek();
  if (!showOpened(texts, theory, "paste")) return;
  offerUndo("paste", { topic: "file", text: `What you pasted is open in place of ${name}.` });
}

/** Opens a network or a scenario file with the other half of the open work. False if there is none that fits. */
async function openWithOpenHalf([fresh]: Files, missing: Half, signal: AbortSignal): Promise<boolean> {
  const [first, second] = workspace.peek().files;
  if (!second || missing === "observations") return false;
  const scenarioIsFirst = (await readLightly(inputOf({ files: [first] }), signal)).missing === "network";
  const [network, scenario] = scenarioIsFirst ? [second, first] : [first, second];
  const pair: Files = missing !== "scenario" ? [network, fresh] : [fresh, scenario];
  const theory = await readLightly(inputOf({ files: pair }), signal);
  if (theory.hasErrors) return false;
  const kept = missing !== "scenario" ? network : scenario;
  const text = `${fresh.name} is open with the ${missing} ${kept.name}. For another ${missing}, open that now.`;
  if (showOpened(pair, theory)) notify({ topic: "file", tone: "news", text });
  return true;
}

async function openCircuitAlone(circuit: File): Promise<void> {
  await openFiles([circuit, new File([], "observations.csv")]);
  if (workspace.peek().files[1]?.text === "") askForOtherHalf(circuit, "observations");
}

export async function openFiles(files: readonly File[], pasted = false): Promise<void> {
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
    if (!theory.missing) (pasted ? showPasted : showOpened)(texts, theory);
    else if (waitingHalf && PARTNERS[waitingHalf.missing] === theory.missing)
      await openFiles([waitingHalf.file, ...files]);
    else if (theory.missing === "observations") await openCircuitAlone(files[0] as File);
    else if (await openWithOpenHalf(texts, theory.missing, controller.signal))
      waitingHalf = { file: files[0] as File, missing: theory.missing };
    else askForOtherHalf(files[0] as File, theory.missing);
  } catch (error) {
    if (!controller.signal.aborted) notify({ topic: "file", tone: "problem", text: failureInWords(error) });
    else dismiss("file");
  } finally {
    clearTimeout(slow);
  }
}

export function acceptDropsAndPastes(): void {
  acceptDrops(openFiles);
  addEventListener(
    "paste",
    (event) => {
      const files = [...(event.clipboardData?.files ?? [])].filter(({ type }) => !type.startsWith("image/"));
      const text = event.clipboardData?.getData("text/plain");
      const typing = event.target instanceof Element && event.target.closest(".editor, input, textarea");
      if (files.length === 0 && (typing || !text)) return;
      event.preventDefault();
      event.stopPropagation();
      void openFiles(files.length > 0 ? files : [new File([text ?? ""], "pasted.txt")], true);
    },
    true,
  );
}
