import { computed } from "@preact/signals";
import type { WantedConflict } from "../workspace/workspace.ts";
import { tab } from "./view.ts";
import { update, workspace } from "./work.ts";

const ANY_SMALL_ONE: WantedConflict = {};

/** The conflict that the Explain tab reads. */
export const wantedConflict = computed(() => workspace.value.conflict ?? ANY_SMALL_ONE);

export const wantConflict = (conflict: WantedConflict): void => update({ conflict });

export function goToConflict(wanted: WantedConflict): void {
  wantConflict({ ...wanted, arriving: true });
  tab.value = "explain";
}
