import {
  isWeight,
  kindOf,
  type OptionRow,
  type Order,
  type SavedOptionName,
  SOLVE_OPTIONS,
  type SolveOptions,
  type Summary,
  type Weight,
} from "circlet";

/**
 * A limit that is undefined does not apply, except that `witnesses` then has the file's default. The order is undefined
 * until the user chooses one.
 */
export interface Limits extends Pick<SolveOptions, SavedOptionName> {
  readonly maxWeight?: Weight | undefined;
  /** Whether repairs that differ in interchangeable formulas get a row each. */
  readonly ungrouped?: true | undefined;
  /** Whether other results that differ in interchangeable members share a row. They then show no varying atom. */
  readonly grouped?: true | undefined;
}

export const SAVED_OPTIONS = Object.entries(SOLVE_OPTIONS).filter(([, row]) => row.linkVersion) as [
  SavedOptionName,
  OptionRow,
][];

// The engine can find results faster than a tab can keep them.
export const DEFAULT_LIMITS: Limits = { limit: 1_000_000 };

/** The order of the results, and of the steps. */
export function orderOf({ order }: Limits, summary: Summary | undefined): Order {
  const { weightsDiffer, hasProbabilities } = summary?.preferences ?? {};
  if (order === "size" || order === "any") return order;
  if (hasProbabilities) return "probability";
  return order === "weight" || weightsDiffer ? "weight" : "size";
}

/** Without those on weights where there are probabilities, and the other way round. They wait for another edit. */
export const limitsFor = (limits: Limits, summary: Summary): Limits => ({
  ...limits,
  order: limits.order && orderOf(limits, summary),
  [summary.preferences?.hasProbabilities ? "maxWeight" : "minProbability"]: undefined,
});

/** With several witnesses each, rows are folded by those. */
export const isGrouped = ({ ungrouped, grouped, witnesses = 1 }: Limits, summary: Summary | undefined): boolean =>
  summary !== undefined && (kindOf(summary).isRepair ? !ungrouped : grouped === true) && witnesses === 1;

/** Written out in digits, as results show theirs. */
export const isMaxWeight = (text: string): boolean => isWeight(text) && !/e/i.test(text);

/** Takes what is valid from a link or from storage. */
export function asLimits(value: unknown): Limits {
  const given = (value ?? {}) as Record<string, unknown>;
  const valid = ({ value: { parse, input } }: OptionRow, stored: unknown) =>
    parse(String(stored)) === stored && (input !== "weight" || isMaxWeight(stored as string)) ? stored : undefined;
  return {
    ...Object.fromEntries(SAVED_OPTIONS.map(([name, row]) => [name, valid(row, given[name])])),
    ungrouped: given.ungrouped === true || undefined,
    ...(given.grouped === true && { grouped: true }),
  };
}

/** The first version of share links that holds these limits. */
export const linkVersionOf = (limits: Limits, summary: Summary | undefined): number =>
  Math.max(
    { size: 1, any: 1, weight: 2, probability: 7 }[orderOf(limits, summary)],
    ...SAVED_OPTIONS.map(([name, { linkVersion = 1 }]) => (limits[name] === undefined ? 1 : linkVersion)),
  );
