import { nextTask } from "#platform";
import { Refusal } from "./refusal.ts";

/** The largest file that is read, after decompression. */
export const MAX_INPUT_BYTES: number = 256 * 2 ** 20;
export const TOO_LARGE = "larger than 256 MB, the most that Circlet reads";

const BUSY_MS = 10;

/** Where a decompressor writes. It holds the decompressor to the size limit, and to the caller's signal. */
export class Output {
  #buffer = new Uint8Array(2 ** 16);
  #length = 0;
  #rested = performance.now();
  readonly #signal: AbortSignal | undefined;

  constructor(signal: AbortSignal | undefined) {
    this.#signal = signal;
  }

  get length(): number {
    return this.#length;
  }

  /** A view of the bytes from `start` on, valid until the output grows. */
  from(start: number): Uint8Array {
    return this.#buffer.subarray(start, this.#length);
  }

  /** Adds `count` bytes, for the caller to fill. */
  grow(count: number): void {
    const length = this.#length + count;
    if (length > MAX_INPUT_BYTES) throw new Refusal(`decompressed, the file is ${TOO_LARGE}`);
    if (length > this.#buffer.length) {
      const larger = new Uint8Array(2 ** Math.ceil(Math.log2(length)));
      larger.set(this.from(0));
      this.#buffer = larger;
    }
    this.#length = length;
  }

  append(bytes: Uint8Array): void {
    this.grow(bytes.length);
    this.#buffer.set(bytes, this.#length - bytes.length);
  }

  /** To be awaited after each short piece of work. Now and then it lets other tasks run, and throws if aborted. */
  async rest(): Promise<void> {
    if (performance.now() - this.#rested < BUSY_MS) return;
    await nextTask();
    this.#signal?.throwIfAborted();
    this.#rested = performance.now();
  }
}
