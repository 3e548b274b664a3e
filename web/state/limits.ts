import { signal } from "@preact/signals";

/** A limit that is undefined does not apply, except that `witnesses` then has the file's default. */
export interface Limits {
  readonly limit?: number | undefined;
  readonly maxSize?: number | undefined;
  readonly timeLimit?: number | undefined;
  readonly witnesses?: number | undefined;
  readonly order: "size" | "any";
}

// The engine can find results faster than a tab can keep them.
export const DEFAULT_LIMITS: Limits = { limit: 1_000_000, order: "size" };

export const limits = signal<Limits>(DEFAULT_LIMITS);

/** Takes what is valid from a link. */
export function asLimits(value: unknown): Limits {
  const given = (value ?? {}) as Record<string, unknown>;
  const number = (key: string, valid: (value: unknown) => boolean) =>
    valid(given[key]) && (given[key] as number) >= 0 ? (given[key] as number) : undefined;
  return {
    limit: number("limit", Number.isInteger),
    maxSize: number("maxSize", Number.isInteger),
    witnesses: number("witnesses", Number.isInteger),
    timeLimit: number("timeLimit", Number.isFinite),
    order: given.order === "any" ? "any" : "size",
  };
}
