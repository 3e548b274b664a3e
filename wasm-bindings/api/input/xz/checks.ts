import { createCRC32, createCRC64, createSHA256, type IHasher } from "hash-wasm";
import type { Output } from "../output.ts";
import { unsupportedXz } from "../refusal.ts";

const NONE = 0;
const CRC32 = 1;
const CRC64 = 4;
const SHA256 = 10;
const HASHERS: Record<number, () => Promise<IHasher>> = {
  [CRC32]: createCRC32,
  [CRC64]: createCRC64,
  [SHA256]: createSHA256,
};
const PIECE_BYTES = 2 ** 18;

/** The checksums of one file, as xz stores them. Files may be read at the same time, so they share no hasher. */
export class Checks {
  readonly #hashers = new Map<number, IHasher>();
  readonly #output: Output;

  constructor(output: Output) {
    this.#output = output;
  }

  /** What guards each header. */
  crc32(bytes: Uint8Array): Promise<Uint8Array> {
    return this.of(CRC32, bytes);
  }

  async of(type: number, bytes: Uint8Array): Promise<Uint8Array> {
    if (type === NONE) return new Uint8Array();
    const hasher = this.#hashers.get(type) ?? (await HASHERS[type]?.());
    if (!hasher) throw unsupportedXz(`a check of type ${type}`);
    this.#hashers.set(type, hasher.init());
    for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
      hasher.update(bytes.subarray(at, at + PIECE_BYTES));
      await this.#output.rest();
    }
    const digest = hasher.digest("binary");
    // A CRC is a number, stored lowest byte first.
    return type === SHA256 ? digest : digest.reverse();
  }
}
