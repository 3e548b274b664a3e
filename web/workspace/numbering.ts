// Between the members of one reading, and subjects that are anchored in its text.
import type { Theory } from "circlet";
import { isInText, type Stretch } from "./anchors.ts";
import { type Member, statementsOf } from "./members.ts";
import { memoised } from "./memoised.ts";
import { Offsets } from "./offsets.ts";
import { numberBySignature } from "./signatures.ts";
import { type Anchored, isAnchored, type Subject } from "./subjects.ts";

// A group may have thousands of clauses, and every anchor is moved at every key.
const MOST_ANCHORS = 64;

const offsetsOf = memoised(({ texts: [text = ""] }: Theory) => new Offsets(text));

const numbersByLabel = memoised(({ labels }: Theory) => Map.groupBy(labels.keys(), (number) => labels.get(number)));

class Numbering {
  readonly #reading: Theory;
  /** For a line, by its first statement: the statement of each instance. */
  readonly #instances = new Map<number, Map<string | undefined, number>>();

  constructor(reading: Theory) {
    this.#reading = reading;
  }

  subjectOf(member: Member): Subject {
    if (typeof member === "string") return member;
    const statements = statementsOf(this.#reading, member);
    const stride = Math.ceil(statements.length / MOST_ANCHORS);
    const label = this.#reading.labels.get(member);
    return {
      anchors: statements.filter((_, place) => place % stride === 0).map((index) => this.#stretchOf(index)),
      group: this.#reading.traits.hasGroups ? { number: member, size: statements.length } : undefined,
      values: statements[0] === undefined ? undefined : this.#valuesOf(statements[0]),
      label: this.#numberByLabel(label) === member ? label : undefined,
    };
  }

  /** Undefined for a formula that is gone, is commented out, is soft no more, or has joined another group. */
  memberOf(subject: Subject): Member | undefined {
    if (typeof subject === "string") return subject;
    if (isAnchored(subject)) return this.#numberByPlace(subject) ?? this.#numberByLabel(subject.label);
    const { number, signature } = subject;
    if (signature !== undefined) return numberBySignature(this.#reading, number, signature);
    return statementsOf(this.#reading, number).length > 0 ? number : undefined;
  }

  #numberByLabel(label: string | undefined): number | undefined {
    const numbers = label === undefined ? [] : (numbersByLabel(this.#reading).get(label) ?? []);
    return numbers.length === 1 ? numbers[0] : undefined;
  }

  #numberByPlace({ anchors, group, values }: Anchored): number | undefined {
    const found = anchors.filter(isInText).flatMap((anchor) => {
      const first = this.#firstStatementIn(anchor);
      const index = first === undefined ? undefined : this.#instancesFrom(first).get(values);
      return index === undefined ? [] : [this.#reading.statement(index)];
    });
    const numbers = new Set(found.flatMap(({ kind, number }) => (kind === "soft" ? [number] : [])));
    if (group && this.#reading.traits.hasGroups && numbers.has(group.number)) return group.number;
    const [number, other] = numbers;
    if (number === undefined || other !== undefined) return undefined;
    return statementsOf(this.#reading, number).length === (group?.size ?? 1) ? number : undefined;
  }

  /** "bob, mon" for the binding "p = bob, d = mon". */
  #valuesOf(index: number): string | undefined {
    return this.#reading.instance(index)?.binding.replace(/\S+ = /g, "") || undefined;
  }

  #instancesFrom(first: number): ReadonlyMap<string | undefined, number> {
    let instances = this.#instances.get(first);
    if (instances) return instances;
    instances = new Map();
    const { start } = this.#stretchOf(first);
    for (let index = first; index < this.#reading.statementCount && this.#stretchOf(index).start === start; index++)
      instances.set(this.#valuesOf(index), index);
    this.#instances.set(first, instances);
    return instances;
  }

  #stretchOf(index: number): Stretch {
    return offsetsOf(this.#reading).rangeOf(this.#reading.statement(index).span);
  }

  #firstStatementIn({ start, end }: Stretch): number | undefined {
    const count = this.#reading.statementCount;
    let low = 0;
    for (let high = count; low < high; ) {
      const middle = (low + high) >> 1;
      if (this.#stretchOf(middle).end <= start) low = middle + 1;
      else high = middle;
    }
    return low < count && this.#stretchOf(low).start < end ? low : undefined;
  }
}

export const numberingOf = memoised((reading: Theory) => new Numbering(reading));
