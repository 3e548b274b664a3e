// What the page derives from a run's results. Each batch goes into every index as it arrives, so the parts of one
// listing are always of the same results.
import {
  type Done,
  type Finding,
  findingsOf,
  kindOf,
  type Order,
  type ResultBatch,
  Shape,
  type Summary,
  type Twins,
} from "circlet";
import { decimalPlacesOf } from "../state/weights.ts";
import type { Limits } from "../workspace/limits.ts";
import type { Chosen } from "../workspace/marks.ts";
import { atomIndex, inOrder, isMemberRole, type Member } from "../workspace/members.ts";
import { CommonAtoms } from "./common-atoms.ts";
import { type Grouping, groupingOf } from "./grouping.ts";
import { counterFor, ResultStore } from "./result-store.ts";
import { type ChosenId, type Filter, RowIndex } from "./row-index.ts";
import type { Rows } from "./rows.ts";
import { type Ranked, Tally } from "./tally.ts";
import { type Histogram, WeightCounts } from "./weight-counts.ts";

const MOST_RANKED = 10;
const MOST_BARS = 30;

/** What the user looks at in the results. */
export interface Focus {
  readonly chosen?: Chosen<Member> | undefined;
  readonly filter?: Member | undefined;
}

/** It never changes: a run that finds more gives a new one. */
export interface Listing {
  readonly batches: readonly ResultBatch[];
  readonly twins: Twins;
  readonly focus: Focus;
  readonly all: Rows;
  /** Those that pass the filter. */
  readonly filtered: Rows;
  /** The atoms that are true in every result. */
  readonly common: ReadonlySet<string>;
  readonly ranking: readonly Ranked[];
  readonly countsBySize: readonly number[];
  /** In the order by weight. */
  readonly histogram: Histogram | undefined;
  /** Once some result drops a soft formula. */
  readonly findings: readonly Finding[] | undefined;
}

/** The atoms that may be said to be in every result. */
function comparableAtoms(
  { kind, atoms, roles, defaultWitnesses }: Summary,
  { witnesses }: Limits,
): (string | undefined)[] {
  // A set of clamps is a list of things to do, and is read whole.
  if (kindOf({ kind }).madeOf === "names") return [];
  // A witness that is left out may lack any varying atom.
  return atoms.map((name, atom) => ((witnesses ?? defaultWitnesses) > 0 && roles[atom] === "vary" ? undefined : name));
}

export class Lister {
  readonly #store = new ResultStore();
  readonly #summary: Summary;
  readonly #limits: Limits & { readonly order: Order };
  readonly #grouping: Grouping;
  readonly #all: RowIndex;
  readonly #common: CommonAtoms;
  readonly #tally: Tally;
  readonly #weights: WeightCounts | undefined;
  readonly #shape: Shape | undefined;
  #filtered: RowIndex | undefined;
  #focus: Focus = {};
  #chosen: ChosenId | undefined;

  constructor(summary: Summary, limits: Limits, order: Order) {
    const countOf = counterFor(summary);
    this.#summary = summary;
    this.#limits = { ...limits, order };
    this.#grouping = groupingOf(order, summary);
    this.#all = new RowIndex(this.#store, this.#grouping, summary);
    this.#common = new CommonAtoms(comparableAtoms(summary, limits));
    this.#tally = new Tally(kindOf(summary).isRepair ? "set" : "atoms", countOf);
    this.#weights = order === "weight" ? new WeightCounts(decimalPlacesOf(summary), countOf) : undefined;
    this.#shape = kindOf(summary).isRepair ? new Shape(summary, order === "weight") : undefined;
  }

  get bytes(): number {
    return this.#store.bytes;
  }

  add(batch: ResultBatch): void {
    const firstId = this.#store.count;
    for (const part of [this.#store, this.#all, this.#filtered, this.#common, this.#tally, this.#weights, this.#shape])
      part?.add(batch);
    if (!this.#chosen) this.#findChosen(firstId);
  }

  focusOn(focus: Focus): void {
    const { filter } = focus;
    if (filter !== this.#focus.filter)
      this.#filtered =
        filter === undefined
          ? undefined
          : new RowIndex(this.#store, this.#grouping, this.#summary, this.#filterFor(filter));
    this.#focus = focus;
    // The arrow keys move to a near result, which is seldom worth a search through millions.
    this.#findChosen(this.#chosen?.id ?? 0);
    if (!this.#chosen) this.#findChosen(0);
  }

  setUnfolded(id: number, unfolded: boolean): void {
    for (const index of [this.#all, this.#filtered]) index?.setUnfolded(id, unfolded);
  }

  snapshot(done: Done | undefined): Listing {
    const all = this.#all.snapshot(this.#chosen);
    const shape = this.#shape?.touched ? this.#shape : undefined;
    return {
      batches: [...this.#store.batches],
      twins: this.#store.twins,
      focus: this.#focus,
      all,
      filtered: this.#filtered?.snapshot(this.#chosen) ?? all,
      common: this.#store.twins.isEmpty
        ? this.#common.names
        : new Set([...this.#common.names].filter((name) => this.#standsAlone(atomIndex(this.#summary, name) ?? 0))),
      ranking: this.#ranking(all.total),
      countsBySize: [...this.#tally.countsBySize],
      histogram: this.#weights?.histogram(MOST_BARS),
      findings: shape && findingsOf(shape, this.#summary, this.#limits, done),
    };
  }

  /** Whether an atom in a result is just itself, and stands for no others. */
  #standsAlone(atom: number): boolean {
    return this.#store.twins.countFor(~atom) === 1;
  }

  #ranking(total: number): Ranked[] {
    const { madeOf, isRepair } = kindOf(this.#summary);
    const top = (below?: number, isWanted = (_: number) => true) =>
      this.#tally.top(MOST_RANKED, below, (key) => (isRepair || this.#standsAlone(key)) && isWanted(key));
    if (madeOf !== "atoms") return top();
    // An atom that every model has tells none from another. The members matter most, where they tell any.
    const members = top(total, (atom) => isMemberRole(this.#summary.roles[atom]));
    return members.length > 0 ? members : top(total);
  }

  #filterFor(member: Member): Filter {
    if (typeof member === "number") return { part: "set", key: member };
    return { part: "atoms", key: atomIndex(this.#summary, member) ?? -1 };
  }

  #findChosen(from: number): void {
    const { chosen } = this.#focus;
    this.#chosen = undefined;
    if (!chosen) return;
    const [set, atoms]: [number[], number[]] = [[], []];
    for (const member of chosen.members) {
      const atom = typeof member === "string" ? atomIndex(this.#summary, member) : undefined;
      if (atom !== undefined) atoms.push(atom);
      else set.push(typeof member === "number" ? this.#store.twins.standInFor(member) : this.#numberOfUnnamed(member));
    }
    const id = this.#store.find(inOrder(set), inOrder(atoms), from);
    if (id === undefined) return;
    this.#chosen = { id, asWitness: chosen.asWitness };
    if (chosen.asWitness) this.setUnfolded(id, true);
  }

  /** A program's member that no term shows goes by its label. */
  #numberOfUnnamed(label: string): number {
    const { kind, labels } = this.#summary;
    return (kindOf({ kind }).madeOf === "atoms" && [...labels].find((entry) => entry[1] === label)?.[0]) || -1;
  }
}
