import { signal } from "@preact/signals";
import type {
  Acceleration,
  Decisions,
  Done,
  Order,
  Progress,
  QueryAnswer,
  Run,
  SolveOptions,
  Summary,
  Theory,
} from "circlet";
import { circlet } from "../state/engine.ts";
import type { Work } from "../workspace/files.ts";
import { inputOf } from "../workspace/files.ts";
import type { Limits } from "../workspace/limits.ts";
import type { Focus, Listing } from "./listing.ts";
import { Lister } from "./listing.ts";
import { answersOf, type OpenQuery } from "./query-run.ts";

// The first results show at once. Later, drawing would only take processor time from the engine.
const FIRST_REDRAWS_MS = 100;
const LATER_REDRAWS_MS = 300;
// Queries that take longer than this get a run of their own, so that the results need not wait.
const QUICK_QUERIES_SECONDS = 0.3;
// Beyond this a browser may end the whole tab, and the text with it.
const MOST_STORED_BYTES = 2 ** 30;

/** A snapshot: nothing in it changes. */
export interface RunState {
  /** Both are set once the input has been read. */
  readonly summary?: Summary;
  readonly listing?: Listing | undefined;
  readonly queries: readonly QueryAnswer[];
  /** A slow query that is being answered beside the search, which may have ended. */
  readonly openQuery?: OpenQuery | undefined;
  readonly progress: Progress;
  /** Seconds of search since the last result. */
  readonly quietSeconds: number;
  readonly done?: Done;
}

interface RunOptions {
  /** The reading of the work. */
  readonly theory: Theory;
  /** For limits that leave the order to the problem. */
  readonly order?: Order;
  readonly mus?: boolean;
  readonly conflictSets?: boolean;
  readonly queries?: boolean;
  readonly group?: boolean;
  readonly decisions?: Decisions;
  readonly without?: readonly Acceleration[];
}

/** A run whose results are kept as they stream in. `state` changes a few times a second, however fast they come. */
export class LiveRun {
  readonly work: Work;
  readonly theory: Theory;
  readonly limits: Limits;
  readonly order: Order;
  readonly group: boolean;
  readonly decisions: Decisions;
  readonly state = signal<RunState>({
    queries: [],
    progress: { count: 0, lowerBound: 0, seconds: 0, heapBytes: 0 },
    quietSeconds: 0,
  });
  readonly paused = signal(false);
  /** Rejects if the engine fails. The results so far stay, marked as stopped. */
  readonly finished: Promise<void>;
  readonly #controller = new AbortController();
  readonly #runs: Run[] = [];
  #lister: Lister | undefined;
  #focus: Focus = {};
  #latest = this.state.peek();
  #redraw: ReturnType<typeof setTimeout> | undefined;

  constructor(work: Work, limits: Limits, { theory, decisions = {}, ...options }: RunOptions) {
    this.theory = theory;
    this.group = options.group ?? false;
    this.decisions = decisions;
    this.work = work;
    this.limits = limits;
    this.order = limits.order ?? options.order ?? "size";
    this.finished = this.#consume({
      ...limits,
      ...options,
      ...decisions,
      group: this.group && "any",
      order: this.order,
    });
  }

  /** Whether the search or a query is still at work. */
  get busy(): boolean {
    const { done, openQuery } = this.state.value;
    return !done || openQuery !== undefined;
  }

  /** Whether it has ended with every result of the problem, so that no limit kept one out. */
  get hasAll(): boolean {
    const { done } = this.state.value;
    return done?.status === "complete" && !done.sizeLimited && !done.weightLimited;
  }

  setPaused(paused: boolean): void {
    if (paused === this.paused.peek()) return;
    for (const run of this.#runs) paused ? run.pause() : run.resume();
    this.paused.value = paused;
    this.#publish();
  }

  focusOn(focus: Focus): void {
    if (JSON.stringify(focus) === JSON.stringify(this.#focus)) return;
    this.#focus = focus;
    this.#lister?.focusOn(focus);
    this.#publish();
  }

  /** Shows or hides the witnesses that go with this result. */
  setUnfolded(id: number, unfolded: boolean): void {
    this.#lister?.setUnfolded(id, unfolded);
    this.#publish();
  }

  stop(): void {
    this.#controller.abort();
  }

  #start(options: SolveOptions): Run {
    const run = circlet.solve(inputOf(this.work), {
      ...options,
      hard: this.work.hard,
      signal: this.#controller.signal,
    });
    if (this.paused.peek()) run.pause();
    this.#runs.push(run);
    return run;
  }

  async #consume(options: SolveOptions): Promise<void> {
    try {
      const slowQuery = await this.#follow(this.#start(options));
      if (!slowQuery) return;
      void this.#followQueries(this.#start(options), slowQuery);
      await this.#follow(this.#start({ ...options, queries: false }));
    } finally {
      this.#endAs("interrupted");
      this.#publish();
    }
  }

  /** Leaves the run early if its queries are slow, and gives the one in hand. */
  async #follow(run: Run): Promise<OpenQuery | undefined> {
    let startedAt: number | undefined;
    let lastResultAt = 0;
    for await (const event of run) {
      if (event.type === "start") {
        this.#lister = new Lister(event.summary, this.limits, this.order);
        this.#lister.focusOn(this.#focus);
        this.#update({ summary: event.summary });
      }
      if (event.type === "query") this.#update({ queries: [...this.#latest.queries, event] });
      if (event.type === "results") this.#lister?.add(event.batch);
      if (event.type === "done") this.#update({ progress: event, done: event });
      if (event.type !== "progress") continue;
      startedAt ??= event.seconds;
      if (event.query !== undefined && event.seconds > startedAt + QUICK_QUERIES_SECONDS)
        return { index: event.query, seconds: 0 };
      if (event.count > this.#latest.progress.count) lastResultAt = event.seconds;
      this.#update({ progress: event, quietSeconds: event.seconds - lastResultAt });
      if ((this.#lister?.bytes ?? 0) > MOST_STORED_BYTES) {
        this.#endAs("out-of-memory");
        break;
      }
    }
    return undefined;
  }

  /** If it fails, the queries that are left stay unanswered, and the page says so. */
  async #followQueries(run: Run, openQuery: OpenQuery): Promise<void> {
    this.#update({ openQuery });
    try {
      for await (const change of answersOf(run, this.#latest.queries)) this.#update(change);
    } catch (error) {
      reportError(error);
    }
    this.#update({ openQuery: undefined });
    this.#publish();
  }

  #endAs(status: Done["status"]): void {
    this.#update({ done: this.#latest.done ?? { ...this.#latest.progress, type: "done", status, sizeLimited: false } });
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
    this.state.value = { ...this.#latest, listing: this.#lister?.snapshot(this.#latest.done) };
  }
}
