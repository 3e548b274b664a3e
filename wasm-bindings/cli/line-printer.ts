// Prints millions of results a second. Every piece of text is encoded once, and then copied four bytes at a time.
import type { Price, ResultBatch } from "../api/index.ts";

/** How a result is spelt. Every member is followed by `separator`, except the last of its list. */
export interface LineStyle {
  start(size: number): string;
  /** Without it, the set is left out. */
  readonly setMember: ((number: number) => string) | undefined;
  atom(index: number): string;
  readonly separator: string;
  /** Comes before the atoms, if there are any. */
  readonly beforeAtoms: string;
  /** Closes the last list. */
  readonly close: string;
  /** What follows that if the result has a weight, a probability or levels. It is ASCII. */
  price(price: Price): string;
  readonly end: string;
  /** In place of `start` for a result that has no member at all, where that is special. */
  readonly empty?: string;
}

const DENSE_KEYS = 2 ** 22;

/** Encoded texts, each as its length in bytes and then its words. A piece is known by its position, which is never 0. */
class Pieces {
  words = new Int32Array(1024);
  #used = 1;

  add(text: string): number {
    const bytes = Buffer.from(text);
    const position = this.#used;
    this.#used += 1 + Math.ceil(bytes.length / 4);
    if (this.#used + 2 > this.words.length) this.words = grown(this.words, 2 * this.#used);
    this.words[position] = bytes.length;
    new Uint8Array(this.words.buffer, 4 * (position + 1)).set(bytes);
    return position;
  }
}

function grown(words: Int32Array, length: number): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(length);
  larger.set(words);
  return larger;
}

class PieceCache {
  readonly #make: (key: number) => number;
  #dense = new Int32Array(0);
  readonly #sparse = new Map<number, number>();

  constructor(make: (key: number) => number) {
    this.#make = make;
  }

  get(key: number): number {
    return (key < this.#dense.length && this.#dense[key]) || this.#add(key);
  }

  #add(key: number): number {
    const piece = this.#sparse.get(key) ?? this.#make(key);
    if (key >= DENSE_KEYS) {
      this.#sparse.set(key, piece);
      return piece;
    }
    if (key >= this.#dense.length) this.#dense = grown(this.#dense, 2 * key + 2);
    this.#dense[key] = piece;
    return piece;
  }
}

export class LinePrinter {
  readonly #pieces = new Pieces();
  readonly #starts: PieceCache;
  readonly #setMembers: PieceCache;
  readonly #atoms: PieceCache;
  readonly #separatorBytes: number;
  readonly #beforeAtoms: number;
  readonly #end: number;
  readonly #style: LineStyle;
  readonly #empty: number;
  // Two buffers take turns: one may still be on its way out while the other is filled.
  #view = new DataView(new ArrayBuffer(0));
  #spare = new DataView(new ArrayBuffer(0));
  #capacity = 0;

  constructor(style: LineStyle) {
    const pieces = this.#pieces;
    this.#starts = new PieceCache((size) => pieces.add(style.start(size)));
    this.#setMembers = new PieceCache((number) => pieces.add(`${style.setMember?.(number)}${style.separator}`));
    this.#atoms = new PieceCache((index) => pieces.add(style.atom(index) + style.separator));
    this.#separatorBytes = Buffer.byteLength(style.separator);
    this.#beforeAtoms = pieces.add(style.beforeAtoms);
    this.#end = pieces.add(style.close + style.end);
    this.#style = style;
    this.#empty = pieces.add(style.empty ?? style.start(0));
  }

  /** Valid until the call after the next. */
  print(batch: ResultBatch): Uint8Array {
    [this.#view, this.#spare] = [this.#spare, this.#view];
    this.#capacity = this.#view.byteLength;
    let length = 0;
    for (let at = 0, end = batch.end; at < end; at = batch.next(at)) length = this.#putLine(length, batch, at);
    return new Uint8Array(this.#view.buffer, 0, length);
  }

  #putLine(start: number, batch: ResultBatch, at: number): number {
    const set = batch.setStart(at);
    const atoms = batch.atomsStart(at);
    const next = batch.next(at);
    const size = batch.sizeAt(at);
    let length = this.#put(start, set === next && size === 0 ? this.#empty : this.#starts.get(size));
    if (set < atoms && this.#style.setMember) length = this.#putList(length, batch.words, set, atoms, this.#setMembers);
    if (atoms < next)
      length = this.#putList(this.#put(length, this.#beforeAtoms), batch.words, atoms, next, this.#atoms);
    const price = batch.priceAt(at);
    const style = this.#style;
    return price ? this.#putAscii(length, style.close + style.price(price) + style.end) : this.#put(length, this.#end);
  }

  #putAscii(at: number, text: string): number {
    if (at + text.length > this.#capacity) this.#grow(2 * (at + text.length));
    for (let index = 0; index < text.length; index++) this.#view.setUint8(at + index, text.charCodeAt(index));
    return at + text.length;
  }

  #putList(start: number, keys: Int32Array, from: number, to: number, cache: PieceCache): number {
    let length = start;
    for (let index = from; index < to; index++) length = this.#put(length, cache.get(keys[index] as number));
    return length - this.#separatorBytes;
  }

  #put(at: number, piece: number): number {
    const { words } = this.#pieces;
    const bytes = words[piece] as number;
    if (at + bytes + 8 > this.#capacity) this.#grow(2 * (at + bytes + 8));
    const view = this.#view;
    // Most pieces fit in two words. What is copied beyond the end is overwritten by the next piece.
    view.setInt32(at, words[piece + 1] as number, true);
    view.setInt32(at + 4, words[piece + 2] as number, true);
    for (let offset = 8; offset < bytes; offset += 4)
      view.setInt32(at + offset, words[piece + 1 + (offset >> 2)] as number, true);
    return at + bytes;
  }

  #grow(capacity: number): void {
    const larger = new Uint8Array(capacity);
    larger.set(new Uint8Array(this.#view.buffer));
    this.#view = new DataView(larger.buffer);
    this.#capacity = capacity;
  }
}
