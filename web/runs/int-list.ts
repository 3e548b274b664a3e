/** A growing list of 32-bit integers. Millions of them cost the garbage collector nothing. */
export class IntList {
  #items = new Int32Array(16);
  length = 0;

  push(value: number): void {
    if (this.length === this.#items.length) {
      const larger = new Int32Array(2 * this.length);
      larger.set(this.#items);
      this.#items = larger;
    }
    this.#items[this.length++] = value;
  }

  get(index: number): number {
    return this.#items[index] as number;
  }

  /** In an ascending list: the index of the last item that is at most this, or -1. */
  lastUpTo(value: number): number {
    let low = 0;
    for (let high = this.length; low < high; ) {
      const middle = (low + high) >> 1;
      if (this.get(middle) <= value) low = middle + 1;
      else high = middle;
    }
    return low - 1;
  }
}
