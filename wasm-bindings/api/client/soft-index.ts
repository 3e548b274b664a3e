import { softNumberIn, statementCountIn } from "../theory.ts";
import type { Summary } from "../types/problem.ts";
import type { SoftName } from "../types/repairs.ts";
import type { Session } from "./session.ts";

/** The soft formulas of the input that a session has open, by name and by statement. */
export class SoftIndex {
  /** By statement. Undefined for one that is not soft. */
  readonly byStatement: readonly (number | undefined)[];
  readonly numbers: ReadonlySet<number>;
  /** The name of a wire may be a number, and must not be taken for that of another gate. */
  readonly #ofGates: boolean;
  readonly #byLabel = new Map<string, number[]>();

  static async of(session: Session, summary: Summary): Promise<SoftIndex> {
    return new SoftIndex((await session.send({ type: "statements" })).words, summary);
  }

  private constructor(words: Int32Array, { labels, circuit }: Summary) {
    this.#ofGates = circuit !== undefined;
    this.byStatement = Array.from({ length: statementCountIn(words) }, (_, index) => softNumberIn(words, index));
    this.numbers = new Set(this.byStatement.filter((number) => number !== undefined));
    for (const [number, label] of labels) this.#byLabel.get(label)?.push(number) ?? this.#byLabel.set(label, [number]);
  }

  /** Ascending, and each once. `purpose` is for the error: "to keep". */
  lookUp(names: readonly SoftName[], purpose: string): number[] {
    const numbers = names.flatMap((name) => {
      const labelled = typeof name === "string" ? this.#byLabel.get(name.replace(/\s/g, "")) : undefined;
      if (labelled) return labelled;
      if ((typeof name === "number" || (!this.#ofGates && /^\d+$/.test(name))) && this.numbers.has(Number(name)))
        return [Number(name)];
      throw new RangeError(`there is no ${this.#ofGates ? "gate" : "soft formula"} ${JSON.stringify(name)} ${purpose}`);
    });
    return [...new Set(numbers)].sort((a, b) => a - b);
  }
}
