import { computed, effect, signal } from "@preact/signals";
import { tab } from "./view.ts";
import { work } from "./work.ts";

export interface WantedConflict {
  readonly among?: readonly number[];
  readonly without?: readonly number[];
  /** Set if it is wanted because a repair drops this. */
  readonly through?: number;
  /** Whether the user is sent there from another tab. */
  readonly arriving?: boolean;
}

/** The conflict that the Explain tab reads. By default that is any small one. */
export const wantedConflict = signal<WantedConflict>({});

const files = computed(() => work.value.files);
const hard = computed(() => work.value.hard.join());
effect(() => {
  void [files.value, hard.value];
  wantedConflict.value = {};
});

export function goToConflict(wanted: WantedConflict): void {
  wantedConflict.value = { ...wanted, arriving: true };
  tab.value = "explain";
}
