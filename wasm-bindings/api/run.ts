import { abortable } from "./client/abortable.ts";
import { queryAnswerOf, type RawQueryAnswer } from "./client/answers.ts";
import { lookUpDecisions } from "./client/decisions.ts";
import { inputOptionsOf, readSettings } from "./client/read-settings.ts";
import { RunClock } from "./client/run-clock.ts";
import { checkSearchOf, searchTask } from "./client/search-task.ts";
import { type Engines, Session } from "./client/session.ts";
import { WitnessCount } from "./client/witness-count.ts";
import { EngineError } from "./errors.ts";
import type { EngineTask, SearchTask } from "./host/protocol.ts";
import { kindOf } from "./kinds.ts";
import { Pricing } from "./pricing.ts";
import { ResultBatch } from "./result-batch.ts";
import { Twins } from "./twins.ts";
import type { Effort } from "./types/algorithms.ts";
import type { Input, Summary } from "./types/problem.ts";
import type { Result } from "./types/results.ts";
import type { Done, Progress, RunEvent, SolveOptions, Status } from "./types/run.ts";
import { probabilityOfWeight } from "./weights.ts";

const QUERY_PROGRESS_SECONDS = 0.05;
// The page works out a total at the same time, which may take more.
const MOST_BYTES_OF_DIAGRAM = 250 * 2 ** 20;
const NO_EFFORT: Effort = {
  calls: 0,
  shrinkingCalls: 0,
  conflicts: 0,
  assignments: 0,
  addedAtoms: 0,
  addedConstraints: 0,
};

/**
 * A search, as an async iterable of events. It starts when it is first iterated, works only as fast as its events
 * are taken, and ends when the loop is left. An abort ends it with the status `interrupted`; it does not throw.
 */
export class Run implements AsyncIterable<RunEvent> {
  readonly #task: EngineTask & SearchTask;
  readonly #options: SolveOptions;
  readonly #stop = new AbortController();
  readonly #session: Session;
  readonly #clock: RunClock;
  readonly #events: AsyncGenerator<RunEvent>;
  #pause: { readonly over: Promise<void>; end(): void } | undefined;
  #running = false;
  #progress: Omit<Progress, "seconds"> = { count: 0, lowerBound: 0, heapBytes: 0 };
  #sizeLimited = false;
  #weightLimited = false;
  #witnesses: WitnessCount | undefined;

  constructor(engines: Engines, input: Input, options: SolveOptions) {
    this.#task = searchTask(options);
    this.#options = options;
    if (options.algorithm) this.#progress = { ...this.#progress, ...NO_EFFORT };
    this.#session = new Session(engines, this.#stop.signal, {
      ...readSettings(inputOptionsOf(options)),
      membersAsSoft: options.conflictSets === true,
      needsFullEngine: this.#task.type === "mus" && options.smallest === true,
    });
    this.#clock = new RunClock(options.timeLimit ?? 0, () => this.#stop.abort("timeout"));
    this.#events = this.#run(input);
  }

  [Symbol.asyncIterator](): AsyncGenerator<RunEvent> {
    return this.#events;
  }

  /** Holds the search where it is, even within a SAT call, and stops its clock. */
  pause(): void {
    if (this.#pause) return;
    let end = () => {};
    const over = new Promise<void>((resolve) => {
      end = resolve;
    });
    this.#pause = { over, end };
    this.#clock.stop();
  }

  resume(): void {
    this.#pause?.end();
    this.#pause = undefined;
    if (this.#running) this.#clock.start();
  }

  /** Runs to the end, and gives all results at once. */
  async collect(): Promise<Done & { readonly results: readonly Result[] }> {
    const results: Result[] = [];
    let last: RunEvent | undefined;
    for await (last of this) {
      if (last.type === "results") for (const result of last.batch) results.push(result);
    }
    if (last?.type !== "done") throw new TypeError("a run can be iterated only once");
    return { ...last, results };
  }

  async *#run(input: Input): AsyncGenerator<RunEvent> {
    const { signal } = this.#options;
    const interrupt = () => this.#stop.abort("interrupted");
    if (signal?.aborted) interrupt();
    signal?.addEventListener("abort", interrupt);
    this.#running = true;
    if (!this.#pause) this.#clock.start();
    let status: Status;
    try {
      status = yield* this.#search(input);
    } catch (error) {
      if (this.#stop.signal.aborted) status = this.#stop.signal.reason;
      else if (error instanceof EngineError && error.fault === "out-of-memory") status = "out-of-memory";
      else throw error;
    } finally {
      this.#running = false;
      this.#clock.stop();
      signal?.removeEventListener("abort", interrupt);
      this.#session.close();
    }
    yield {
      type: "done",
      status,
      ...this.#snapshot(),
      sizeLimited: this.#sizeLimited || (this.#options.smallest === true && this.#progress.count > 0),
      ...(Boolean(this.#task.options.maxWeight) && { weightLimited: this.#weightLimited }),
      ...this.#witnesses?.done,
    };
  }

  async *#search(input: Input): AsyncGenerator<RunEvent, Status> {
    const summary = await this.#open(input);
    const decisions = await lookUpDecisions(this.#session, summary, this.#options);
    yield { type: "start", summary };
    const pricing = new Pricing(summary, this.#task.options.order);
    if (this.#options.queries !== false && !this.#options.conflictSets) yield* this.#answerQueries(summary, pricing);
    let twins = new Twins();
    let total = 0;
    const group = this.#options.group === "any" || (Boolean(this.#options.group) && kindOf(summary).isRepair);
    const witnesses = new WitnessCount(summary, this.#options.witnesses, group);
    this.#witnesses = witnesses;
    for await (const slice of this.#session.slices({
      ...this.#task,
      options: { ...this.#task.options, group },
      decisions,
      memory: this.#session.memoryForDiagram(MOST_BYTES_OF_DIAGRAM),
    })) {
      await this.#proceed();
      for (const step of slice.steps ?? []) yield { type: "step", step };
      const {
        count,
        heapBytes,
        effort,
        work,
        lowerBound = this.#progress.lowerBound,
        completeToWeight = this.#progress.completeToWeight,
      } = slice;
      if (slice.twins) twins = new Twins(slice.twins);
      const batch = new ResultBatch(slice.words, count - this.#progress.count, summary.atoms, pricing, twins);
      total += batch.total;
      witnesses.add(batch);
      this.#progress = {
        count,
        ...(total > count && { total }),
        ...witnesses.progress,
        lowerBound,
        heapBytes,
        ...(completeToWeight &&
          (summary.preferences?.hasProbabilities
            ? { completeToProbability: probabilityOfWeight(completeToWeight) }
            : { completeToWeight })),
        ...(work !== undefined && { work }),
        ...effort,
      };
      this.#sizeLimited = slice.sizeLimited ?? this.#sizeLimited;
      this.#weightLimited = slice.weightLimited ?? this.#weightLimited;
      if (batch.length > 0) yield { type: "results", batch };
      if (slice.status !== "running") return slice.status;
      yield { type: "progress", ...this.#snapshot() };
    }
    throw new EngineError("crash");
  }

  async *#answerQueries(summary: Summary, pricing: Pricing): AsyncGenerator<RunEvent> {
    let progressDue = this.#clock.seconds + QUERY_PROGRESS_SECONDS;
    for (const index of summary.queries.keys()) {
      for await (const slice of this.#session.slices({ type: "query", index, hard: this.#task.hard })) {
        await this.#proceed();
        if (slice.status === "out-of-memory") throw new EngineError(slice.status);
        if (this.#clock.seconds >= progressDue) {
          progressDue = this.#clock.seconds + QUERY_PROGRESS_SECONDS;
          yield { type: "progress", ...this.#snapshot(), heapBytes: slice.heapBytes, query: index };
        }
        if (slice.status === "complete")
          yield { type: "query", ...queryAnswerOf(slice.answer as RawQueryAnswer, index, summary, pricing) };
      }
    }
  }

  async #open(input: Input): Promise<Summary> {
    const summary = await this.#session.openValid(input);
    checkSearchOf(summary, this.#options);
    const mus = this.#task.type === "mus";
    const onlyNumbers = kindOf(summary).isRepair && !summary.traits.hasTerms && (this.#options.witnesses ?? 1) === 1;
    const named = onlyNumbers ? summary : await this.#session.withAtoms(summary);
    return mus ? { ...named, kind: this.#options.conflictSets || summary.circuit ? "conflict-set" : "mus" } : named;
  }

  async #proceed(): Promise<void> {
    if (this.#pause) await abortable(this.#pause.over, this.#stop.signal);
    this.#stop.signal.throwIfAborted();
  }

  #snapshot(): Progress {
    return { ...this.#progress, seconds: this.#clock.seconds };
  }
}
