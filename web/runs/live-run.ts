import { signal } from "@preact/signals";
import type { Done, Progress, QueryAnswer, Run, Summary } from "circlet";
import { circlet } from "../state/engine.ts";
import type { Limits } from "../state/limits.ts";
import { inputOf, type Work } from "../state/work.ts";
import { ResultStore } from "./result-store.ts";

// The first results show at once. Later, drawing would only take processor time from the engine.
const FIRST_REDRAWS_MS = 100;
const LATER_REDRAWS_MS = 300;
// Beyond this a browser may end the whole tab, and the text with it.
const MOST_STORED_BYTES = 2 ** 30;

export interface RunState {
  readonly summary?: Summary;
  readonly queries: readonly QueryAnswer[];
  readonly progress: Progress;
  /** Seconds of search since the last result. */
  readonly quietSeconds: number;
  readonly done?: Done;
}

/** A run whose results are kept as they stream in. `state` changes a few times a second, however fast they come. */
export class LiveRun {
  readonly work: Work;
  readonly limits: Limits;
  readonly store = new ResultStore();
  readonly state = signal<RunState>({
    queries: [],
    progress: { count: 0, lowerBound: 0, seconds: 0, heapBytes: 0 },
    quietSeconds: 0,
  });
  readonly paused = signal(false);
  /** Rejects if the engine fails. The results so far stay, marked as stopped. */
  readonly finished: Promise<void>;
  readonly #controller = new AbortController();
  readonly #run: Run;
  #latest = this.state.peek();
  #redraw: ReturnType<typeof setTimeout> | undefined;

  constructor(work: Work, limits: Limits, options: { readonly mus?: boolean; readonly queries?: boolean } = {}) {
    this.work = work;
    this.limits = limits;
    this.#run = circlet.solve(inputOf(work), {
      ...limits,
      ...options,
      hard: work.hard,
      signal: this.#controller.signal,
    });
    this.finished = this.#consume();
  }

  setPaused(paused: boolean): void {
    if (paused) this.#run.pause();
    else this.#run.resume();
    this.paused.value = paused;
    this.#publish();
  }

  stop(): void {
    this.#controller.abort();
  }

  async #consume(): Promise<void> {
    let lastResultAt = 0;
    let cutShort: Done["status"] = "interrupted";
    try {
      for await (const event of this.#run) {
        if (event.type === "start") this.#update({ summary: event.summary });
        if (event.type === "query") this.#update({ queries: [...this.#latest.queries, event] });
        if (event.type === "results") this.store.add(event.batch);
        if (event.type === "done") this.#update({ progress: event, done: event });
        if (event.type !== "progress") continue;
        if (event.count > this.#latest.progress.count) lastResultAt = event.seconds;
        this.#update({ progress: event, quietSeconds: event.seconds - lastResultAt });
        if (this.store.bytes > MOST_STORED_BYTES) {
          cutShort = "out-of-memory";
          break;
        }
      }
    } finally {
      const done = this.#latest.done ?? {
        ...this.#latest.progress,
        type: "done",
        status: cutShort,
        sizeLimited: false,
      };
      this.#update({ done });
      this.#publish();
    }
  }

  #update(change: Partial<RunState>): void {
    this.#latest = { ...this.#latest, ...change };
    this.#redraw ??= setTimeout(
      () => this.#publish(),
      this.#latest.progress.seconds < 0.5 ? FIRST_REDRAWS_MS : LATER_REDRAWS_MS,
    );
  }

  #publish(): void {
    clearTimeout(this.#redraw);
    this.#redraw = undefined;
    this.state.value = this.#latest;
  }
}
