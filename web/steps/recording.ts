import { signal } from "@preact/signals";
import type { MeasureOptions } from "circlet";
import { ALGORITHMS, type Algorithm, type AlgorithmTraits, type RunEvent, type Summary } from "circlet";
import { circlet, failureInWords } from "../state/engine.ts";
import type { Work } from "../workspace/files.ts";
import { inputOf } from "../workspace/files.ts";
import { type Frame, FrameList } from "./frames.ts";

/** One model can have billions of witnesses, and the step after them must still be reachable. */
const MOST_WITNESSES = 100;
// Enough that the slider spans the whole of a small run at once.
const READ_AHEAD = 300;
const REDRAW_MS = 50;

export interface Tape {
  readonly summary?: Summary;
  readonly frames: readonly Frame[];
  readonly ended: boolean;
  readonly failure?: string;
}

export interface RecordingSettings {
  readonly algorithm: Algorithm;
  readonly groupSize: number;
  readonly witnesses: number;
  /** A method that cannot go by weight passes over this. */
  readonly byWeight: boolean;
}

export const takesWeights = (algorithm: Algorithm): boolean =>
  (ALGORITHMS[algorithm] as AlgorithmTraits).orders.includes("weight");

/** Steps, Compare and its table all run a method so. */
export const methodOptions = ({
  algorithm,
  groupSize,
  byWeight,
}: Omit<RecordingSettings, "witnesses">): Pick<MeasureOptions, "groupSize" | "order"> => ({
  ...(algorithm === "k" && { groupSize }),
  ...(byWeight && takesWeights(algorithm) && { order: "weight" }),
});

export const witnessLimitOf = (wanted: number): number => Math.min(wanted || MOST_WITNESSES, MOST_WITNESSES);

/** A traced run of the engine, pulled only as far as someone looks. */
export class Recording {
  readonly tape = signal<Tape>({ frames: [], ended: false });
  readonly work: Work;
  readonly settings: RecordingSettings;
  readonly witnessLimit: number;
  readonly #controller = new AbortController();
  readonly #events: AsyncGenerator<RunEvent>;
  readonly #list = new FrameList();
  #rest: Omit<Tape, "frames"> = { ended: false };
  #wanted = 0;
  #pulling = false;
  #redraw: ReturnType<typeof setTimeout> | undefined;

  constructor(work: Work, settings: RecordingSettings) {
    const { algorithm, witnesses } = settings;
    this.settings = settings;
    this.work = work;
    this.witnessLimit = witnessLimitOf(witnesses);
    const options = {
      trace: true,
      algorithm,
      ...methodOptions(settings),
      queries: false,
      hard: work.hard,
      witnesses: this.witnessLimit,
      signal: this.#controller.signal,
    };
    this.#events = circlet.solve(inputOf(work), options)[Symbol.asyncIterator]();
  }

  /** Records to some way beyond this many frames. */
  reach(count: number): void {
    this.#wanted = Math.max(this.#wanted, count + READ_AHEAD);
    if (!this.#pulling) void this.#pull();
  }

  stop(): void {
    this.#controller.abort();
    this.#events.return(undefined).catch(() => {});
  }

  async #pull(): Promise<void> {
    this.#pulling = true;
    try {
      while (!this.#rest.ended && this.#list.frames.length < this.#wanted) {
        const next = await this.#events.next();
        if (next.done) return;
        this.#take(next.value);
      }
    } catch (error) {
      this.#rest = { ...this.#rest, ended: true, failure: failureInWords(error) };
      this.#publishSoon();
    }
    this.#pulling = false;
  }

  #take(event: RunEvent): void {
    if (event.type === "progress") return;
    if (event.type === "start") this.#rest = { ended: false, summary: event.summary };
    if (event.type === "results") this.#list.addResults(event.batch);
    if (event.type === "step") this.#list.addStep(event.step);
    if (event.type === "done") {
      this.#rest = {
        ...this.#rest,
        ended: true,
        ...(event.status === "out-of-memory" && { failure: "The engine ran out of memory, so the steps end here." }),
      };
    }
    this.#publishSoon();
  }

  #publishSoon(): void {
    this.#redraw ??= setTimeout(() => {
      this.#redraw = undefined;
      this.tape.value = { ...this.#rest, frames: [...this.#list.frames] };
    }, REDRAW_MS);
  }
}
