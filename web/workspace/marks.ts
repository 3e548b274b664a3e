// What the user has said about the members of a problem. `M` is how a member is named: by its place in the text
// while the marks are kept, and by its number once they are placed in a reading.

export interface Decision<M> {
  readonly choice: "keep" | "drop" | "forbid" | "require";
  /** A soft formula, a clamp, or a node for both its clamps. */
  readonly member: M;
}

/** A result, by what it holds: its row changes with the order, the limits and the text. */
export interface Chosen<M> {
  /** Its true atoms and dropped formulas. Of interchangeable formulas, it has those that the user picked. */
  readonly members: readonly M[];
  /** Whether it was chosen as one witness, and not as the row that folds them all. */
  readonly asWitness: boolean;
}

export interface Marks<M> {
  /** Clauses or groups that count as hard. */
  readonly hard: readonly M[];
  readonly decisions: readonly Decision<M>[];
  /** True for an atom that is true or a formula that is dropped. A varying atom that is not listed is open. */
  readonly guess: readonly (readonly [M, boolean])[];
  readonly chosen?: Chosen<M> | undefined;
  /** Only the results that have it are listed. */
  readonly filter?: M | undefined;
}

export const NO_MARKS: Marks<never> = { hard: [], decisions: [], guess: [] };

/** Renames every member. A mark whose member gets no new name is left out. */
export function mapMarks<A, B>(marks: Marks<A>, rename: (member: A) => B | undefined): Marks<B> {
  const renamed = <Mark>(member: A, make: (member: B) => Mark): Mark[] => {
    const name = rename(member);
    return name === undefined ? [] : [make(name)];
  };
  const all = (members: readonly A[]) => members.flatMap((member) => renamed(member, (name) => name));
  const { hard, decisions, guess, chosen, filter } = marks;
  const members = all(chosen?.members ?? []);
  return {
    hard: all(hard),
    decisions: decisions.flatMap(({ choice, member }) => renamed(member, (name) => ({ choice, member: name }))),
    guess: guess.flatMap(([member, value]) => renamed(member, (name) => [name, value] as const)),
    chosen: chosen?.members.length === members.length ? { ...chosen, members } : undefined,
    filter: filter === undefined ? undefined : rename(filter),
  };
}

export const membersIn = <M>({ hard, decisions, guess, chosen, filter }: Marks<M>): M[] => [
  ...hard,
  ...decisions.map(({ member }) => member),
  ...guess.map(([member]) => member),
  ...(chosen?.members ?? []),
  ...(filter === undefined ? [] : [filter]),
];
