import { damaged } from "../refusal.ts";

const LONGEST_NUMBER_BYTES = 9;

/** Reads the fields of an xz file. Whatever is missing or unexpected is damage. */
export class ByteReader {
  readonly #bytes: Uint8Array;
  #at = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
  }

  get at(): number {
    return this.#at;
  }

  /** Undefined at the end. */
  peek(): number | undefined {
    return this.#bytes[this.#at];
  }

  /** What has been read from `start` on. */
  since(start: number): Uint8Array {
    return this.#bytes.subarray(start, this.#at);
  }

  take(count: number): Uint8Array {
    if (this.#at + count > this.#bytes.length) throw damaged("xz");
    this.#at += count;
    return this.since(this.#at - count);
  }

  byte(): number {
    const byte = this.#bytes[this.#at++];
    if (byte === undefined) throw damaged("xz");
    return byte;
  }

  bigEndian16(): number {
    return (this.byte() << 8) | this.byte();
  }

  littleEndian32(): number {
    return (this.byte() | (this.byte() << 8) | (this.byte() << 16) | (this.byte() << 24)) >>> 0;
  }

  /** Seven bits in each byte, lowest first. */
  number(): number {
    for (let index = 0, value = 0; index < LONGEST_NUMBER_BYTES; index++) {
      const byte = this.byte();
      value += (byte & 0x7f) * 128 ** index;
      if (byte < 0x80) return value;
    }
    throw damaged("xz");
  }

  expect(bytes: Iterable<number>): void {
    for (const byte of bytes) if (this.byte() !== byte) throw damaged("xz");
  }

  /** The zeros that make what began at `start` a multiple of four bytes long. */
  expectPadding(start: number): void {
    while ((this.#at - start) % 4 !== 0) this.expect([0]);
  }

  skipZeros(): void {
    while (this.peek() === 0) this.#at++;
  }
}
