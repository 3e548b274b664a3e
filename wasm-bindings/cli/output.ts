import { write } from "node:fs";
import { clearProgress, isTerminal } from "./terminal.ts";

const STDOUT = 1;

/** Thrown when the reader has gone, as `head` does. */
export class ClosedPipe extends Error {}

async function writeAll(bytes: Uint8Array): Promise<void> {
  for (let at = 0; at < bytes.length; ) {
    at += await new Promise<number>((resolve, reject) => {
      write(STDOUT, bytes, at, bytes.length - at, null, (error, written) => {
        if (!error) resolve(written);
        else if (error.code === "EAGAIN") setTimeout(resolve, 1, 0);
        else reject(error.code === "EPIPE" || error.code === "ECONNRESET" ? new ClosedPipe() : error);
      });
    });
  }
}

/** Standard output. One write goes on in the background, so the engine need not wait and Ctrl-C is always heard. */
export class Output {
  readonly #terminal = isTerminal(STDOUT);
  #writing = Promise.resolve();

  /** The bytes must stay as they are until the next call has returned. */
  async write(data: Uint8Array | string): Promise<void> {
    await this.#writing;
    if (this.#terminal) clearProgress();
    this.#writing = writeAll(typeof data === "string" ? Buffer.from(data) : data);
    this.#writing.catch(() => {});
    // A terminal also shows progress, which must not land within a line.
    if (this.#terminal) await this.#writing;
  }

  flush(): Promise<void> {
    return this.#writing;
  }
}
