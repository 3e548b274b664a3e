import { EngineError, InputError } from "../errors.ts";
import type { Grounder } from "../grounding/grounder.ts";
import { type EngineTask, type ReadSettings, type ReplyTo, type Request, ROLES, type Slice } from "../host/protocol.ts";
import { loadFiles } from "../input/files.ts";
import type { Input, Role, Summary } from "../types/problem.ts";
import { abortable } from "./abortable.ts";
import type { Channel } from "./channels.ts";
import type { EnginePool } from "./engine-pool.ts";

export interface Engines {
  readonly pool: EnginePool;
  /** Of the engine that also has circuits, fault trees, totals and suggestions. */
  readonly fullPool: EnginePool;
  readonly largestInputWithoutWorker: number;
  readonly memoryLimit: number;
  grounder(): Promise<Grounder>;
}

// A short scenario file can describe a huge problem.
const INTERVENTION_GROWTH = 64;
// Expanding one atom takes as long as reading so many bytes of a numeric file.
const BYTES_IN_OCCURRENCE = 32;

/** One input, open in one engine. Every method rejects with the signal's reason once that is aborted. */
export class Session {
  readonly #engines: Engines;
  readonly #signal: AbortSignal | undefined;
  readonly #settings: ReadSettings;
  #channel: Promise<Channel> | undefined;
  #pool: EnginePool;
  #spoilt = false;

  constructor(engines: Engines, signal: AbortSignal | undefined, settings: ReadSettings) {
    this.#settings = settings;
    this.#engines = engines;
    this.#signal = signal;
    this.#pool = settings.needsFullEngine ? engines.fullPool : engines.pool;
  }

  /** The summary comes without atoms, which are costly in a large file: see `withAtoms`. */
  async open(input: Input): Promise<Summary> {
    this.#signal?.throwIfAborted();
    const files = await loadFiles(input, this.#signal);
    const name = files[0]?.name ?? "";
    const isDiagnosis = files.length > 1 && ("circuit" in Object(input) || /\.bench$/i.test(name));
    const bytes =
      files.reduce((sum, { data }) => sum + data.length, 0) *
      (files.length > 1 && !isDiagnosis ? INTERVENTION_GROWTH : 1);
    const { fullPool, largestInputWithoutWorker } = this.#engines;
    // That only saves a first reading: the content decides.
    if (isDiagnosis || /\.(dft|xml)$/i.test(name)) this.#pool = fullPool;
    const read = (inWorker: boolean, grounded = "") => {
      this.#channel = this.#pool.acquire(inWorker);
      const most = inWorker ? Number.POSITIVE_INFINITY : largestInputWithoutWorker / BYTES_IN_OCCURRENCE;
      const settings = {
        ...this.#settings,
        grounded,
        isDiagnosis,
        membersAsSoft: this.#settings.membersAsSoft || Object(input).membersAsSoft === true,
        largestExpansion: Math.min(most, this.#settings.largestExpansion),
        mostBindings: Math.min(most, this.#settings.mostBindings),
      };
      return this.send({ type: "open", files: files.map(({ data }) => data), name, settings });
    };
    let raw = await read(bytes > largestInputWithoutWorker);
    if (raw.needsFullEngine) {
      this.close();
      this.#pool = fullPool;
      raw = await read(bytes > largestInputWithoutWorker);
    }
    // A short text can be long to expand too. That moves to a worker, where reading can be cut short.
    if (raw.unexpanded && raw.expansionSize <= this.#settings.largestExpansion) {
      this.close();
      raw = await read(true);
    }
    if (raw.toGround !== undefined) {
      const grounder = await this.#engines.grounder();
      const { aspif, diagnostics } = await grounder.ground(raw.toGround, this.#settings.lets, this.#signal);
      if (aspif) {
        this.close();
        raw = await read(aspif.length > largestInputWithoutWorker, aspif);
      }
      raw = { ...raw, diagnostics: aspif ? [...diagnostics, ...raw.diagnostics] : diagnostics };
    }
    const diagnostics = raw.diagnostics.map((diagnostic) => ({
      ...diagnostic,
      fileName: files[diagnostic.file]?.name ?? "",
    }));
    const { toGround: _, ...rest } = raw;
    return {
      ...rest,
      diagnostics,
      labels: new Map(raw.labels),
      softInstances: new Map(raw.softInstances),
      atoms: [],
      roles: [],
    };
  }

  /** So many bytes, or fewer if the engine cannot spare them. */
  memoryForDiagram(wanted: number): number {
    return Math.min(wanted, this.#engines.memoryLimit / 3);
  }

  async openValid(input: Input): Promise<Summary> {
    const summary = await this.open(input);
    if (summary.diagnostics.some(({ severity }) => severity === "error"))
      throw new InputError(summary.diagnostics, summary.missing);
    return summary;
  }

  async withAtoms(summary: Summary): Promise<Summary> {
    const { atoms, roles } = await this.send({ type: "atoms" });
    return { ...summary, atoms, roles: atoms.map((_, atom) => ROLES[roles[atom] as number] as Role) };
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
    if (this.#channel) this.#pool.release(this.#channel, this.#spoilt);
  }
}
