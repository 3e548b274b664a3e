// The engine's reading of the text, kept up to date as one types.

import { batch, computed, effect, signal } from "@preact/signals";
import type { Input, Theory } from "circlet";
import type { Files } from "../workspace/files.ts";
import { inputOf } from "../workspace/files.ts";
import type { Opened } from "../workspace/workspace.ts";
import { circlet, failureInWords } from "./engine.ts";
import { notify } from "./notices.ts";
import { files, latestAction, opened, workspace } from "./work.ts";

const TYPING_PAUSE_MS = 120;
const SLOW_READING_MS = 1500;
/** In atom occurrences. A reading and its results reach this thread in one piece, and keys wait meanwhile. */
const LARGEST_EXPANSION_UNASKED = 50_000;

const latest = signal<{ readonly files: Files; readonly theory: Theory } | undefined>(undefined);
const attempt = signal(0);
/** The text that is to be expanded, however large. */
const wantedWhole = signal<Files | undefined>(undefined);

/** Of the text as it is now; undefined while that is being read. */
export const theory = computed(() => (latest.value?.files === files.value ? latest.value.theory : undefined));

/** May be of slightly older text. For panels that should not flicker at each key. */
export const recentTheory = computed(() => latest.value?.theory);

/** Whether the present text is being expanded because that was asked for. */
export const expanding = computed(() => wantedWhole.value === files.value && theory.value?.unexpanded === true);

/** Set while reading takes long, with the way to stop it, and without that once it is stopped. */
export const slowReading = signal<{ stop?(): void } | undefined>(undefined);

/** Leaves a large theory unexpanded, as the reading of typed text does. */
export const readLightly = (input: Input, signal?: AbortSignal): Promise<Theory> =>
  circlet.read(input, { largestExpansion: LARGEST_EXPANSION_UNASKED, signal });

/** For a key or a click that may come before the text has been read. */
export const presentReading = async (signal?: AbortSignal): Promise<Theory> =>
  theory.peek() ?? readLightly(inputOf(workspace.peek()), signal);

/** For text that was read before it was opened or set. */
export function adoptReading(of: Files, reading: Theory): void {
  latest.value = { files: of, theory: reading };
}

/** Reads the present text again, and expands it however large it is. */
export function readWhole(): void {
  batch(() => {
    wantedWhole.value = files.peek();
    attempt.value++;
  });
}

export function stopExpanding(): void {
  wantedWhole.value = undefined;
}

export function keepReading(): void {
  let lastOpened: Opened | undefined;
  effect(() => {
    const current = files.value;
    void attempt.value;
    const whole = wantedWhole.value === current;
    const known = theory.peek();
    const source = lastOpened;
    lastOpened = opened.peek();
    if (known && !(whole && known.unexpanded)) return;
    const fresh = source !== opened.peek();
    if (fresh && !known) latest.value = undefined;
    const controller = new AbortController();
    const stop = () => {
      controller.abort();
      slowReading.value = {};
    };
    let patience: ReturnType<typeof setTimeout> | undefined;
    const endWaiting = () => {
      clearTimeout(patience);
      slowReading.value = undefined;
    };
    const read = async () => {
      // Expanding a known theory has a Stop of its own.
      if (!known)
        patience = setTimeout(() => {
          slowReading.value = { stop };
        }, SLOW_READING_MS);
      try {
        const input = inputOf(workspace.peek());
        const { signal } = controller;
        latest.value = {
          files: current,
          theory: await (whole ? circlet.read(input, { signal }) : readLightly(input, signal)),
        };
      } catch (error) {
        if (controller.signal.aborted) return;
        notify({ topic: "engine", tone: "problem", text: failureInWords(error) });
        if (known) stopExpanding();
      }
      if (!controller.signal.aborted) endWaiting();
    };
    // Not even a timer of 0 for new work: at start-up it would fire only after the page has been drawn.
    if (fresh) void read();
    const timer = fresh ? undefined : setTimeout(read, whole || latestAction.peek() !== "typing" ? 0 : TYPING_PAUSE_MS);
    return () => {
      clearTimeout(timer);
      endWaiting();
      controller.abort();
    };
  });
}
