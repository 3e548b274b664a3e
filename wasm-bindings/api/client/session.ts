import { EngineError, InputError } from "../errors.ts";
import type { EngineTask, ReplyTo, Request, Slice } from "../host/protocol.ts";
import { loadFiles } from "../input/files.ts";
import type { Input, Summary } from "../types/problem.ts";
import { abortable } from "./abortable.ts";
import type { Channel } from "./channels.ts";
import type { EnginePool } from "./engine-pool.ts";

export interface Engines {
  readonly pool: EnginePool;
  readonly largestInputWithoutWorker: number;
}

// A short scenario file can describe a huge problem.
const INTERVENTION_GROWTH = 64;

/** One input, open in one engine. Every method rejects with the signal's reason once that is aborted. */
export class Session {
  readonly #engines: Engines;
  readonly #signal: AbortSignal | undefined;
  #channel: Promise<Channel> | undefined;
  #spoilt = false;

  constructor(engines: Engines, signal: AbortSignal | undefined) {
    this.#engines = engines;
    this.#signal = signal;
  }

  /** The summary comes without atoms, which are costly in a large file: see `withAtoms`. */
  async open(input: Input, keepText = false): Promise<Summary> {
    this.#signal?.throwIfAborted();
    const files = await loadFiles(input, this.#signal);
    const bytes = files.reduce((sum, { data }) => sum + data.length, 0) * (files.length > 1 ? INTERVENTION_GROWTH : 1);
    this.#channel = this.#engines.pool.acquire(bytes > this.#engines.largestInputWithoutWorker);
    const raw = await this.send({
      type: "open",
      files: files.map(({ data }) => data),
      name: files[0]?.name ?? "",
      keepText,
    });
    const diagnostics = raw.diagnostics.map((diagnostic) => ({
      ...diagnostic,
      fileName: files[diagnostic.file]?.name ?? "",
    }));
    return { ...raw, diagnostics, labels: new Map(raw.labels), atoms: [], roles: [] };
  }

  async openValid(input: Input): Promise<Summary> {
    const summary = await this.open(input);
    if (summary.diagnostics.some(({ severity }) => severity === "error"))
      throw new InputError(summary.diagnostics, summary.missing);
    return summary;
  }

  async withAtoms(summary: Summary): Promise<Summary> {
    return { ...summary, ...(await this.send({ type: "atoms" })) };
  }

  send<R extends Request>(request: R): Promise<ReplyTo<R>> {
    const reply = (this.#channel as Promise<Channel>).then((channel) => channel.send(request));
    return abortable(reply, this.#signal);
  }

  /** The engine works one slice ahead of the consumer, and no further. */
  async *slices(task: EngineTask): AsyncGenerator<Slice> {
    await this.send({ type: "start", task });
    for (let next = this.send({ type: "advance" }); ; ) {
      const slice = await next;
      this.#spoilt = slice.status === "out-of-memory";
      if (slice.status !== "running") return yield slice;
      next = this.send({ type: "advance" });
      // Nobody awaits it if the consumer leaves.
      next.catch(() => {});
      yield slice;
    }
  }

  async answer<T>(task: EngineTask): Promise<T> {
    for await (const slice of this.slices(task)) {
      if (slice.status === "complete") return slice.answer as T;
    }
    throw new EngineError("out-of-memory");
  }

  close(): void {
    if (this.#channel) this.#engines.pool.release(this.#channel, this.#spoilt);
  }
}
