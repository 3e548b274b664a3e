import { kindOf } from "./kinds.ts";
import type { Summary, Weight } from "./types/problem.ts";
import type { Model, Order, Price } from "./types/results.ts";
import { probabilityOfWeight, unitsOf, weightOfUnits } from "./weights.ts";

/** The number of a soft formula, or the name of an atom. */
export type Member = number | string;

type Numbers = ArrayLike<number>;

const ALL_LEVELS = 0;

/** Soft formulas by number, and then atoms. A maximised atom counts in advance, and is taken off where it is true. */
interface Tables {
  readonly signs: Int8Array;
  readonly levels: Int32Array;
  readonly units: Float64Array;
  /** Only where a sum could be too large for `units`. */
  readonly exactUnits: readonly bigint[] | undefined;
  /** Of the maximised atoms: in all, and then by level. */
  readonly sizesInAdvance: number[];
  readonly unitsInAdvance: bigint[];
}

function tablesOf({ preferences, roles }: Summary): Tables {
  const { softWeights = [], atomWeights = [], softLevels = [], atomLevels = [] } = preferences ?? {};
  const exactUnits = ["0", ...softWeights, ...atomWeights].map((weight) =>
    unitsOf(weight, preferences?.decimalPlaces ?? 0),
  );
  const units = Float64Array.from(exactUnits, Number);
  const levels = new Int32Array(exactUnits.length);
  levels.set(softLevels, 1);
  levels.set(atomLevels, 1 + softWeights.length);
  const signs = new Int8Array(exactUnits.length).fill(1);
  const sizesInAdvance = new Array<number>(1 + (preferences?.levelCount ?? 0)).fill(0);
  const unitsInAdvance = sizesInAdvance.map(BigInt);
  for (let atom = 0, key = 1 + softWeights.length; atom < atomWeights.length; atom++, key++) {
    if (roles[atom] !== "minimize") signs[key] = roles[atom] === "maximize" ? -1 : 0;
    if (roles[atom] !== "maximize") continue;
    for (const level of new Set([ALL_LEVELS, levels[key] as number])) {
      sizesInAdvance[level] = (sizesInAdvance[level] as number) + 1;
      unitsInAdvance[level] = (unitsInAdvance[level] as bigint) + (exactUnits[key] as bigint);
    }
  }
  const safe = units.reduce((sum, weight) => sum + weight, 0) < Number.MAX_SAFE_INTEGER;
  return { signs, levels, units, exactUnits: safe ? undefined : exactUnits, sizesInAdvance, unitsInAdvance };
}

/** The weights and levels of one problem's members, and their exact sums. It does no work until it is asked. */
export class Pricing {
  /** Whether results have a `weight`. */
  readonly showsWeight: boolean;
  /** Whether they have a `probability`. */
  readonly showsProbability: boolean;
  /** 0 without priorities. */
  readonly levelCount: number;
  readonly #summary: Summary;
  readonly #byWeight: boolean;
  readonly #firstAtom: number;
  #tables: Tables | undefined;
  #indexes: Map<string, number> | undefined;

  constructor(summary: Summary, order: Order = "size") {
    const preferences = kindOf(summary).isPriced ? summary.preferences : undefined;
    this.#summary = summary;
    this.#byWeight = order === "weight";
    this.#firstAtom = 1 + (preferences?.softWeights.length ?? 0);
    this.showsWeight = this.#byWeight || (preferences?.weighted ?? false);
    this.showsProbability = preferences?.hasProbabilities ?? false;
    this.levelCount = preferences?.levelCount ?? 0;
  }

  weightOf(member: Member): Weight {
    const { softWeights, atomWeights } = this.#summary.preferences ?? {};
    return (typeof member === "number" ? softWeights?.[member - 1] : atomWeights?.[this.#indexOf(member)]) ?? "1";
  }

  probabilityOf(member: Member): number {
    return probabilityOfWeight(this.weightOf(member));
  }

  /** From 1. */
  levelOf(member: Member): number {
    const { softLevels, atomLevels } = this.#summary.preferences ?? {};
    return (typeof member === "number" ? softLevels?.[member - 1] : atomLevels?.[this.#indexOf(member)]) ?? 1;
  }

  /** Its dropped soft formulas, true minimised atoms and false maximised atoms. */
  membersOf({ set, atoms }: Model): Member[] {
    const isTrue = new Set(atoms);
    const { atoms: all, roles } = this.#summary;
    return [...set, ...all.filter((name, index) => roles[index] === (isTrue.has(name) ? "minimize" : "maximize"))];
  }

  /** The members of `one` that `other` does without. */
  membersOnlyIn(one: Model, other: Model): Member[] {
    const shared = new Set(this.membersOf(other));
    return this.membersOf(one).filter((member) => !shared.has(member));
  }

  /** A model's `weight`, `probability` and `levels`, as far as it has them. Its atoms are given by index. */
  priceOf(size: number, set: Numbers, atoms: Numbers): Price {
    const price: { weight?: Weight; probability?: number; levels?: Weight[] } = {};
    if (this.showsProbability) price.probability = probabilityOfWeight(this.#sums(set, atoms, true)[0] as Weight);
    if (this.showsWeight)
      price.weight = this.#summary.preferences?.weighted ? (this.#sums(set, atoms, true)[0] as Weight) : String(size);
    if (this.levelCount > 0) price.levels = this.#sums(set, atoms, this.#byWeight).slice(1);
    return price;
  }

  /** In all, and then by level. */
  #sums(set: Numbers, atoms: Numbers, byWeight: boolean): Weight[] {
    this.#tables ??= tablesOf(this.#summary);
    const { signs, levels, units, exactUnits, sizesInAdvance, unitsInAdvance } = this.#tables;
    const exact = byWeight ? exactUnits : undefined;
    const exactSums = exact ? [...unitsInAdvance] : [];
    const sums = byWeight ? unitsInAdvance.map(Number) : [...sizesInAdvance];
    const add = (level: number, key: number, sign: number) => {
      if (exact) exactSums[level] = (exactSums[level] as bigint) + BigInt(sign) * (exact[key] as bigint);
      else sums[level] = (sums[level] as number) + (byWeight ? sign * (units[key] as number) : sign);
    };
    for (let at = 0; at < set.length + atoms.length; at++) {
      const key = at < set.length ? (set[at] as number) : this.#firstAtom + (atoms[at - set.length] as number);
      const sign = signs[key];
      if (!sign) continue;
      add(ALL_LEVELS, key, sign);
      if (this.levelCount > 0) add(levels[key] as number, key, sign);
    }
    const places = byWeight ? (this.#summary.preferences?.decimalPlaces ?? 0) : 0;
    return (exact ? exactSums : sums).map((sum) => weightOfUnits(sum, places));
  }

  #indexOf(atom: string): number {
    this.#indexes ??= new Map(this.#summary.atoms.map((name, index) => [name, index]));
    return this.#indexes.get(atom) ?? -1;
  }
}
