import { isWeight, type Order, type Summary, type Weight } from "circlet";

/** A limit that is undefined does not apply, except that `witnesses` then has the file's default. */
export interface Limits {
  readonly limit?: number | undefined;
  readonly maxSize?: number | undefined;
  readonly maxWeight?: Weight | undefined;
  readonly timeLimit?: number | undefined;
  readonly witnesses?: number | undefined;
  /** Undefined until the user chooses one. */
  readonly order?: Order | undefined;
  /** Whether repairs that differ in interchangeable formulas get a row each. */
  readonly ungrouped?: true | undefined;
}

// The engine can find results faster than a tab can keep them.
export const DEFAULT_LIMITS: Limits = { limit: 1_000_000 };

/** The order of the results, and of the steps. */
export const orderOf = ({ order }: Limits, summary: Summary | undefined): Order =>
  order ?? (summary?.preferences?.weightsDiffer ? "weight" : "size");

/** With several witnesses each, rows are folded by those. */
export const isGrouped = ({ ungrouped, witnesses = 1 }: Limits, summary: Summary | undefined): boolean =>
  summary?.kind === "mcs" && !ungrouped && witnesses === 1;

/** Written out in digits, as results show theirs. */
export const isMaxWeight = (text: string): boolean => isWeight(text) && !/e/i.test(text);

/** Takes what is valid from a link or from storage. */
export function asLimits(value: unknown): Limits {
  const given = (value ?? {}) as Record<string, unknown>;
  const number = (key: string, valid: (value: unknown) => boolean) =>
    valid(given[key]) && (given[key] as number) >= 0 ? (given[key] as number) : undefined;
  return {
    limit: number("limit", Number.isInteger),
    maxSize: number("maxSize", Number.isInteger),
    maxWeight: typeof given.maxWeight === "string" && isMaxWeight(given.maxWeight) ? given.maxWeight : undefined,
    witnesses: number("witnesses", Number.isInteger),
    timeLimit: number("timeLimit", Number.isFinite),
    order: (["size", "weight", "any"] as const).find((order) => order === given.order),
    ungrouped: given.ungrouped === true || undefined,
  };
}
