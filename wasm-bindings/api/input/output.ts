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

  /** A view, valid until the output grows. */
  get bytes(): Uint8Array {
    return this.#buffer.subarray(0, this.#length);
  }

  append(bytes: Uint8Array): void {
    const length = this.#length + bytes.length;
    if (length > MAX_INPUT_BYTES) throw new Refusal(`decompressed, the file is ${TOO_LARGE}`);
    if (length > this.#buffer.length) {
      const larger = new Uint8Array(2 ** Math.ceil(Math.log2(length)));
      larger.set(this.bytes);
      this.#buffer = larger;
    }
    this.#buffer.set(bytes, this.#length);
    this.#length = length;
  }

  /** To be awaited after each short piece of work. Now and then it lets other tasks run, and throws if aborted. */
  async rest(): Promise<void> {
    if (performance.now() - this.#rested < BUSY_MS) return;
    await nextTask();
    this.#signal?.throwIfAborted();
    this.#rested = performance.now();
  }
}
