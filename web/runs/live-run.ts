import { signal } from "@preact/signals";
import type { Done, Order, Progress, QueryAnswer, Run, Summary } from "circlet";
import { circlet } from "../state/engine.ts";
import type { Limits } from "../state/limits.ts";
import { inputOf, type Work } from "../state/work.ts";
import { groupingOf } from "./grouping.ts";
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

interface RunOptions {
  /** For limits that leave the order to the problem. */
  readonly order?: Order;
  readonly mus?: boolean;
  readonly queries?: boolean;
}

/** A run whose results are kept as they stream in. `state` changes a few times a second, however fast they come. */
export class LiveRun {
  readonly work: Work;
  readonly limits: Limits;
  readonly order: Order;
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

  constructor(work: Work, limits: Limits, options: RunOptions = {}) {
    this.work = work;
    this.limits = limits;
    this.order = limits.order ?? options.order ?? "size";
    this.#run = circlet.solve(inputOf(work), {
      ...limits,
      ...options,
      order: this.order,
      hard: work.hard,
      signal: this.#controller.signal,
    });
    this.finished = this.#consume();
  }

  /** Whether it has ended with every result of the problem, so that no limit kept one out. */
  get hasAll(): boolean {
    const { done } = this.state.value;
    return done?.status === "complete" && !done.sizeLimited && !done.weightLimited;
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
        if (event.type === "start") {
          this.store.grouping = groupingOf(this.order, event.summary);
          this.#update({ summary: event.summary });
        }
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
