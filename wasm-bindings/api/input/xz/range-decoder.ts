import { damaged } from "../refusal.ts";

const PROBABILITY_BITS = 11;
const CERTAIN = 1 << PROBABILITY_BITS;
const ADAPTATION_SHIFT = 5;
const START_BYTES = 5;

/** Adaptive estimates that a bit is 0, all at one half. */
export const evenOdds = (count: number): Uint16Array => new Uint16Array(count).fill(CERTAIN / 2);

/** LZMA's arithmetic decoder. Its two registers are unsigned, but kept as int32, which engines handle fastest. */
export class RangeDecoder {
  readonly #bytes: Uint8Array;
  #at = START_BYTES;
  #range = -1;
  #code = 0;

  constructor(bytes: Uint8Array) {
    if (bytes[0] !== 0) throw damaged("xz");
    this.#bytes = bytes;
    for (const byte of bytes.subarray(1, START_BYTES)) this.#code = (this.#code << 8) | byte;
  }

  /** Whether it has used exactly its bytes, and ended as an encoder does. */
  get finished(): boolean {
    return this.#at === this.#bytes.length && this.#code === 0;
  }

  bit(odds: Uint16Array, index: number): number {
    const zero = odds[index] as number;
    const bound = Math.imul(this.#range >>> PROBABILITY_BITS, zero);
    const bit = this.#code >>> 0 < bound >>> 0 ? 0 : 1;
    if (bit === 0) {
      this.#range = bound;
      odds[index] = zero + ((CERTAIN - zero) >> ADAPTATION_SHIFT);
    } else {
      this.#range = (this.#range - bound) | 0;
      this.#code = (this.#code - bound) | 0;
      odds[index] = zero - (zero >> ADAPTATION_SHIFT);
    }
    this.#refill();
    return bit;
  }

  /** A number, highest bit first. Each bit's odds depend on the bits before it. */
  tree(odds: Uint16Array, base: number, bits: number): number {
    let node = 1;
    for (let index = 0; index < bits; index++) node = (node << 1) | this.bit(odds, base + node);
    return node - (1 << bits);
  }

  /** The same, lowest bit first. */
  reverseTree(odds: Uint16Array, base: number, bits: number): number {
    let value = 0;
    for (let index = 0, node = 1; index < bits; index++) {
      const bit = this.bit(odds, base + node);
      node = (node << 1) | bit;
      value |= bit << index;
    }
    return value;
  }

  /** A number whose bits all have even odds. */
  plain(bits: number): number {
    let value = 0;
    for (let index = 0; index < bits; index++) {
      this.#range >>>= 1;
      const bit = this.#code >>> 0 < this.#range ? 0 : 1;
      if (bit === 1) this.#code = (this.#code - this.#range) | 0;
      value = (value << 1) | bit;
      this.#refill();
    }
    return value;
  }

  #refill(): void {
    if (this.#range >>> 24 !== 0) return;
    this.#range <<= 8;
    this.#code = (this.#code << 8) | (this.#bytes[this.#at++] ?? 0);
  }
}
