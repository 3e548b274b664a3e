import { computed } from "@preact/signals";
import type { Limits } from "../workspace/limits.ts";
import { update, workspace } from "./work.ts";

export const limits = computed(() => workspace.value.limits);

export const setLimits = (change: Limits): void => update({ limits: { ...limits.peek(), ...change } });
