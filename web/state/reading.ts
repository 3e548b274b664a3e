// The engine's reading of the text, kept up to date as one types.
import { batch, computed, effect, signal } from "@preact/signals";
import type { Input, Theory } from "circlet";
import { inputOf } from "../workspace/files.ts";
import { circlet, failureInWords } from "./engine.ts";
import { notify } from "./notices.ts";
import { opened, type Work, work } from "./work.ts";

const TYPING_PAUSE_MS = 120;
/** In atom occurrences. A reading and its results reach this thread in one piece, and keys wait meanwhile. */
const LARGEST_EXPANSION_UNASKED = 50_000;

const latest = signal<{ readonly files: Work["files"]; readonly theory: Theory } | undefined>(undefined);
const attempt = signal(0);
const files = computed(() => work.value.files);
/** The text that is to be expanded, however large. */
const wantedWhole = signal<Work["files"] | undefined>(undefined);

/** Of the text as it is now; undefined while that is being read. */
export const theory = computed(() => (latest.value?.files === files.value ? latest.value.theory : undefined));

/** May be of slightly older text. For panels that should not flicker at each key. */
export const recentTheory = computed(() => latest.value?.theory);

/** Whether the present text is being expanded because that was asked for. */
export const expanding = computed(() => wantedWhole.value === files.value && theory.value?.unexpanded === true);

/** The work, once it has been read in whole, has no errors, and has the numbers of its hard clauses. */
export const solvableWork = computed(() =>
  theory.value && !theory.value.hasErrors && !theory.value.unexpanded && !work.value.unnumbered
    ? work.value
    : undefined,
);

/** Leaves a large theory unexpanded, as the reading of typed text does. */
export const readLightly = (input: Input, signal?: AbortSignal): Promise<Theory> =>
  circlet.read(input, { largestExpansion: LARGEST_EXPANSION_UNASKED, signal });

/** For a key or a click that may come before the text has been read. */
export const presentReading = async (signal?: AbortSignal): Promise<Theory> =>
  theory.peek() ?? readLightly(inputOf(work.peek()), signal);

/** For text that was read before it was opened or set. */
export function adoptReading(of: Work, reading: Theory): void {
  latest.value = { files: of.files, theory: reading };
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
  effect(() => {
    const current = files.value;
    void attempt.value;
    const whole = wantedWhole.value === current;
    const known = theory.peek();
    if (known && !(whole && known.unexpanded)) return;
    const fresh = current === opened.peek().work.files;
    if (fresh && !known) latest.value = undefined;
    const controller = new AbortController();
    const read = async () => {
      try {
        const input = inputOf(work.peek());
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
    };
    // Not even a timer of 0 for new work: at start-up it would fire only after the page has been drawn.
    if (fresh) void read();
    const timer = fresh ? undefined : setTimeout(read, whole ? 0 : TYPING_PAUSE_MS);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  });
}
