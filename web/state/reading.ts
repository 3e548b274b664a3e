// The engine's reading of the text, kept up to date as one types.
import { computed, effect, signal } from "@preact/signals";
import type { Theory } from "circlet";
import { circlet, failureInWords } from "./engine.ts";
import { notify } from "./notices.ts";
import { inputOf, opened, type Work, work } from "./work.ts";

const TYPING_PAUSE_MS = 120;

const latest = signal<{ readonly files: Work["files"]; readonly theory: Theory } | undefined>(undefined);
const attempt = signal(0);
const files = computed(() => work.value.files);

/** Of the text as it is now; undefined while that is being read. */
export const theory = computed(() => (latest.value?.files === files.value ? latest.value.theory : undefined));

/** May be of slightly older text. For panels that should not flicker at each key. */
export const recentTheory = computed(() => latest.value?.theory);

/** The work, once it has been read, has no errors, and has the numbers of its hard clauses. */
export const solvableWork = computed(() =>
  theory.value && !theory.value.hasErrors && !work.value.unnumbered ? work.value : undefined,
);

/** For a file that was read when it was opened. */
export function adoptReading(of: Work, reading: Theory): void {
  latest.value = { files: of.files, theory: reading };
}

export function readAgain(): void {
  attempt.value++;
}

export function keepReading(): void {
  effect(() => {
    const current = files.value;
    void attempt.value;
    if (latest.peek()?.files === current) return;
    const fresh = current === opened.peek().work.files;
    if (fresh) latest.value = undefined;
    const controller = new AbortController();
    const read = async () => {
      try {
        latest.value = {
          files: current,
          theory: await circlet.read(inputOf(work.peek()), { signal: controller.signal }),
        };
      } catch (error) {
        if (!controller.signal.aborted) notify({ topic: "engine", tone: "problem", text: failureInWords(error) });
      }
    };
    const timer = setTimeout(read, fresh ? 0 : TYPING_PAUSE_MS);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  });
}
