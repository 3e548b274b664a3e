/**
 * The sets of interchangeable members in a grouped run. Its results have one of each set, which stands for any. A soft
 * formula goes by its number, and an atom by `~index`.
 */
export class Twins {
  readonly #byStandIn: ReadonlyMap<number, readonly number[]>;
  readonly #standIns = new Map<number, number>();

  /** Each set begins with the one that results have. */
  constructor(sets: readonly (readonly number[])[] = []) {
    this.#byStandIn = new Map(sets.map((set) => [set[0] as number, set.toSorted((a, b) => a - b)]));
    for (const set of sets) for (const number of set) this.#standIns.set(number, set[0] as number);
  }

  get isEmpty(): boolean {
    return this.#byStandIn.size === 0;
  }

  /** What a member of a result stands for, ascending. */
  choicesFor(member: number): readonly number[] {
    return this.#byStandIn.get(member) ?? [member];
  }

  countFor(member: number): number {
    return this.#byStandIn.get(member)?.length ?? 1;
  }

  /** The member that stands for this soft formula in results. */
  standInFor(number: number): number {
    return this.#standIns.get(number) ?? number;
  }
}

export const combinationCount = (choices: readonly (readonly unknown[])[]): number =>
  choices.reduce((product, { length }) => product * length, 1);

/** Each correction subset that a group stands for, ascending. */
export function* combinationsOf(choices: readonly (readonly number[])[]): Generator<number[]> {
  const places = choices.map(() => 0);
  for (let wheel = 0; wheel >= 0; ) {
    yield choices.map((choice, at) => choice[places[at] as number] as number).sort((a, b) => a - b);
    for (wheel = choices.length - 1; wheel >= 0; wheel--) {
      places[wheel] = ((places[wheel] as number) + 1) % (choices[wheel] as readonly number[]).length;
      if (places[wheel] !== 0) break;
    }
  }
}
