import { signal } from "@preact/signals";
import type { Limits } from "../workspace/limits.ts";
import { DEFAULT_LIMITS } from "../workspace/limits.ts";

export const limits = signal<Limits>(DEFAULT_LIMITS);

export function setLimits(change: Limits): void {
  limits.value = { ...limits.peek(), ...change };
}
