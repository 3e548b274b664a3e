// Between the numbers of clauses or groups in one reading, and marks that are anchored in its text.
import type { Statement, Theory } from "circlet";
import type { Stretch } from "./anchors.ts";
import { statementsOf } from "./members.ts";
import { Offsets } from "./offsets.ts";

/** A clause or a GCNF group that was made hard, by where it is in the text. */
export interface PlacedMark {
  readonly anchors: readonly Stretch[];
  /** The group's number and its count of clauses, when the text was last read. */
  readonly group?: { readonly number: number; readonly size: number } | undefined;
}

// A group may have thousands of clauses, and every anchor is moved at every key.
const MOST_ANCHORS = 64;

export class Numbering {
  readonly #reading: Theory;
  readonly #offsets: Offsets;

  constructor(reading: Theory, text: string) {
    this.#reading = reading;
    this.#offsets = new Offsets(text);
  }

  markOf(number: number): PlacedMark {
    const statements = statementsOf(this.#reading, number);
    const stride = Math.ceil(statements.length / MOST_ANCHORS);
    return {
      anchors: statements.filter((_, place) => place % stride === 0).map((index) => this.#stretchOf(index)),
      group: this.#reading.format === "gcnf" ? { number, size: statements.length } : undefined,
    };
  }

  /** Undefined if its clause is gone, is commented out, or has joined a group that was not marked. */
  numberOf({ anchors, group }: PlacedMark): number | undefined {
    const found = anchors.flatMap((anchor) => this.#firstStatementIn(anchor) ?? []);
    const numbers = new Set(found.flatMap(({ kind, number }) => (kind === "soft" ? [number] : [])));
    if (group && this.#reading.format === "gcnf" && numbers.has(group.number)) return group.number;
    const [number, other] = numbers;
    if (number === undefined || other !== undefined) return undefined;
    return statementsOf(this.#reading, number).length === (group?.size ?? 1) ? number : undefined;
  }

  #stretchOf(index: number): Stretch {
    const { line, column, endLine, endColumn } = this.#reading.statement(index).span;
    return { start: this.#offsets.offsetOf(line, column), end: this.#offsets.offsetOf(endLine, endColumn) };
  }

  #firstStatementIn({ start, end }: Stretch): Statement | undefined {
    const count = this.#reading.statementCount;
    let low = 0;
    for (let high = count; low < high; ) {
      const middle = (low + high) >> 1;
      if (this.#stretchOf(middle).end <= start) low = middle + 1;
      else high = middle;
    }
    return low < count && this.#stretchOf(low).start < end ? this.#reading.statement(low) : undefined;
  }
}
