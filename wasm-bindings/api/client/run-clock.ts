const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** A run's time, which stands still during a pause, and its limit. Use one to limit several operations together. */
export class RunClock {
  readonly #limitMs: number;
  readonly #onLimit: () => void;
  #beforeMs = 0;
  #since: number | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(limitSeconds: number, onLimit: () => void) {
    this.#limitMs = limitSeconds > 0 ? limitSeconds * 1000 : Number.POSITIVE_INFINITY;
    this.#onLimit = onLimit;
  }

  get seconds(): number {
    return (this.#beforeMs + (this.#since === undefined ? 0 : performance.now() - this.#since)) / 1000;
  }

  start(): void {
    if (this.#since !== undefined) return;
    this.#since = performance.now();
    const leftMs = this.#limitMs - this.#beforeMs;
    if (leftMs <= LONGEST_TIMER_MS) this.#timer = setTimeout(this.#onLimit, leftMs);
  }

  stop(): void {
    this.#beforeMs = this.seconds * 1000;
    this.#since = undefined;
    clearTimeout(this.#timer);
  }
}
