import { effect, signal } from "@preact/signals";
import type { Member } from "../workspace/members.ts";
import { tab } from "./view.ts";
import { opened } from "./work.ts";

/** True for an atom that is true or a formula that is dropped. A varying atom that is not listed is open. */
export const guess = signal<ReadonlyMap<Member, boolean>>(new Map());

effect(() => {
  void opened.value;
  guess.value = new Map();
});

export function setGuess(member: Member, value: boolean | undefined): void {
  const next = new Map(guess.value);
  if (value === undefined) next.delete(member);
  else next.set(member, value);
  guess.value = next;
}

/** Opens the Explain tab on the guess that has just these members. */
export function askAbout(members: readonly Member[]): void {
  guess.value = new Map(members.map((member) => [member, true]));
  tab.value = "explain";
  // The control that was used is gone with its tab.
  requestAnimationFrame(() => document.getElementById("verdict")?.focus());
}
