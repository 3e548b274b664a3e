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
}
