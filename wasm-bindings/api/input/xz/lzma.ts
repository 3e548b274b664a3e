// LZMA is a sequence of literal bytes and of matches, which copy earlier output. All of that output is at hand here,
// so there is no separate dictionary, and the size that a file declares for one costs nothing.
import { damaged } from "../refusal.ts";
import { evenOdds, RangeDecoder } from "./range-decoder.ts";

// The state sums up the last few steps. It is below LITERAL_STATES if the last was a literal.
const STATES = 12;
const LITERAL_STATES = 7;
const STATE_AFTER_LITERAL = Uint8Array.of(0, 0, 0, 0, 1, 2, 3, 4, 5, 6, 4, 5);
const PHASES = 16;
const ODDS_PER_LITERAL = 0x300;
const SHORTEST_MATCH = 2;
const FIRST_FAR_SLOT = 14;

class LengthDecoder {
  readonly #longer = evenOdds(2);
  readonly #short = evenOdds(PHASES * 8);
  readonly #middle = evenOdds(PHASES * 8);
  readonly #long = evenOdds(256);

  read(input: RangeDecoder, phase: number): number {
    if (!input.bit(this.#longer, 0)) return SHORTEST_MATCH + input.tree(this.#short, phase * 8, 3);
    if (!input.bit(this.#longer, 1)) return SHORTEST_MATCH + 8 + input.tree(this.#middle, phase * 8, 3);
    return SHORTEST_MATCH + 16 + input.tree(this.#long, 0, 8);
  }
}

class DistanceDecoder {
  readonly #slots = evenOdds(4 * 64);
  readonly #near = evenOdds(128);
  readonly #lowBits = evenOdds(16);

  /** A slot gives the number of bits and the highest two. Distances are coded less one. */
  read(input: RangeDecoder, length: number): number {
    const slot = input.tree(this.#slots, Math.min(length - SHORTEST_MATCH, 3) * 64, 6);
    if (slot < 4) return slot + 1;
    const bits = (slot >> 1) - 1;
    const least = ((2 | (slot & 1)) << bits) >>> 0;
    if (slot < FIRST_FAR_SLOT) return least + input.reverseTree(this.#near, least - slot, bits) + 1;
    return least + input.plain(bits - 4) * 16 + input.reverseTree(this.#lowBits, 0, 4) + 1;
  }
}

export class LzmaDecoder {
  readonly #contextBits: number;
  readonly #literalPhaseMask: number;
  readonly #phaseMask: number;
  readonly #literals: Uint16Array;
  readonly #isMatch = evenOdds(STATES * PHASES);
  readonly #isRepeat = evenOdds(STATES);
  readonly #isOlder = evenOdds(3 * STATES);
  readonly #isLong = evenOdds(STATES * PHASES);
  readonly #matchLengths = new LengthDecoder();
  readonly #repeatLengths = new LengthDecoder();
  readonly #distances = new DistanceDecoder();
  /** The distances of the last four matches, latest first. */
  readonly #recent = Uint32Array.of(1, 1, 1, 1);
  #state = 0;

  /** `properties` packs what the format calls lc, lp and pb. */
  constructor(properties: number) {
    this.#contextBits = properties % 9;
    const literalPhaseBits = Math.floor(properties / 9) % 5;
    const phaseBits = Math.floor(properties / 45);
    if (phaseBits > 4 || this.#contextBits + literalPhaseBits > 4) throw damaged("xz");
    this.#literalPhaseMask = (1 << literalPhaseBits) - 1;
    this.#phaseMask = (1 << phaseBits) - 1;
    this.#literals = evenOdds(ODDS_PER_LITERAL << (this.#contextBits + literalPhaseBits));
  }

  /** Fills `window` from `start` to its end. Before `start` it holds the output that matches may copy. */
  decode(packed: Uint8Array, window: Uint8Array, start: number): void {
    const input = new RangeDecoder(packed);
    for (let at = start; at < window.length; ) {
      const phase = at & this.#phaseMask;
      if (!input.bit(this.#isMatch, this.#state * PHASES + phase)) {
        window[at] = this.#literal(input, window, at);
        at++;
        continue;
      }
      const length = input.bit(this.#isRepeat, this.#state) ? this.#repeat(input, phase) : this.#match(input, phase);
      const distance = this.#recent[0] as number;
      const end = at + length;
      if (distance === 0 || distance > at || end > window.length) throw damaged("xz");
      for (; at < end; at++) window[at] = window[at - distance] as number;
    }
    if (!input.finished) throw damaged("xz");
  }

  #literal(input: RangeDecoder, window: Uint8Array, at: number): number {
    const previous = at === 0 ? 0 : (window[at - 1] as number);
    const context = ((at & this.#literalPhaseMask) << this.#contextBits) + (previous >> (8 - this.#contextBits));
    const base = context * ODDS_PER_LITERAL;
    let node = 1;
    if (this.#state >= LITERAL_STATES) {
      // The byte that would have continued the match has odds of its own, for as long as the bits agree.
      const expected = window[at - (this.#recent[0] as number)] as number;
      for (let shift = 7; shift >= 0; shift--) {
        const expectedBit = (expected >> shift) & 1;
        const bit = input.bit(this.#literals, base + ((1 + expectedBit) << 8) + node);
        node = (node << 1) | bit;
        if (bit !== expectedBit) break;
      }
    }
    while (node < 0x100) node = (node << 1) | input.bit(this.#literals, base + node);
    this.#state = STATE_AFTER_LITERAL[this.#state] as number;
    return node & 0xff;
  }

  /** A match at a new distance. Gives its length. */
  #match(input: RangeDecoder, phase: number): number {
    const length = this.#matchLengths.read(input, phase);
    this.#makeLatest(this.#distances.read(input, length), 3);
    this.#state = this.#state < LITERAL_STATES ? 7 : 10;
    return length;
  }

  /** A match at one of the recent distances. Gives its length. */
  #repeat(input: RangeDecoder, phase: number): number {
    const state = this.#state;
    let age = 0;
    while (age < 3 && input.bit(this.#isOlder, age * STATES + state)) age++;
    if (age === 0 && !input.bit(this.#isLong, state * PHASES + phase)) {
      this.#state = state < LITERAL_STATES ? 9 : 11;
      return 1;
    }
    this.#makeLatest(this.#recent[age] as number, age);
    this.#state = state < LITERAL_STATES ? 8 : 11;
    return this.#repeatLengths.read(input, phase);
  }

  #makeLatest(distance: number, replacedAge: number): void {
    for (let age = replacedAge; age > 0; age--) this.#recent[age] = this.#recent[age - 1] as number;
    this.#recent[0] = distance;
  }
}
