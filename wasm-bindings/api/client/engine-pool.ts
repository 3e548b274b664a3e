import { engineModule, findAssets } from "./assets.ts";
import { type Channel, callerChannel, workerChannel } from "./channels.ts";

const MOST_IDLE = 3;
// WebAssembly memory never shrinks, so an engine that grew beyond this is not kept.
const LARGEST_KEPT_HEAP = 128 * 2 ** 20;
// An engine pauses every few milliseconds, except while it reads. One that takes longer to let go is ended.
const PATIENCE_MS = 250;

/** Gives each operation an engine to itself, so that none delays another, and ending one harms no other. */
export class EnginePool {
  readonly #memoryLimit: number;
  readonly #assetFolder: string | undefined;
  readonly #part: "engine" | "full";
  readonly #idle: Channel[] = [];
  readonly #all = new Set<Channel>();
  #releasing = Promise.resolve();

  constructor(memoryLimit: number, assetFolder: string | undefined, part: "engine" | "full" = "engine") {
    this.#part = part;
    this.#assetFolder = assetFolder;
    this.#memoryLimit = memoryLimit;
  }

  async acquire(inWorker: boolean): Promise<Channel> {
    // Waiting for an engine that is about to be free is cheaper than starting one.
    if (this.#idle.length === 0) await this.#releasing;
    for (let index = this.#idle.length - 1; index >= 0; index--) {
      if (this.#idle[index]?.inWorker === inWorker) return this.#idle.splice(index, 1)[0] as Channel;
    }
    const { engine, worker } = findAssets(this.#assetFolder, this.#part);
    const channel = inWorker ? workerChannel(worker) : await callerChannel(this.#part === "full");
    this.#all.add(channel);
    try {
      await channel.send({ type: "load", module: await engineModule(engine), memoryLimit: this.#memoryLimit });
      return channel;
    } catch (error) {
      this.#discard(channel);
      throw error;
    }
  }

  /** Takes an engine back, once it has been acquired and has let go of its work. */
  release(acquired: Promise<Channel>, spoilt: boolean): void {
    const released = acquired.then(
      (channel) => (spoilt ? this.#discard(channel) : this.#recycle(channel)),
      () => {},
    );
    this.#releasing = Promise.all([this.#releasing, released]).then(() => {});
  }

  async #recycle(channel: Channel): Promise<void> {
    const watchdog = setTimeout(() => this.#discard(channel), PATIENCE_MS);
    const closed = await channel.send({ type: "close" }).catch(() => undefined);
    clearTimeout(watchdog);
    const reusable = closed !== undefined && closed.heapBytes <= LARGEST_KEPT_HEAP && this.#all.has(channel);
    if (reusable && this.#idle.length < MOST_IDLE) this.#idle.push(channel);
    else this.#discard(channel);
  }

  #discard(channel: Channel): void {
    this.#all.delete(channel);
    channel.terminate();
  }

  close(): void {
    for (const channel of this.#all) this.#discard(channel);
    this.#idle.length = 0;
  }
}
