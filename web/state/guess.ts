import type { Member } from "../workspace/members.ts";
import { mark, placed } from "./marks.ts";
import { stable } from "./stable.ts";
import { tab } from "./view.ts";

/** True for an atom that is true or a formula that is dropped. A varying atom that is not listed is open. */
export const guess = stable(
  () => placed.value.guess,
  (values) => [JSON.stringify([...values])],
);

/** Values that have no control on screen go now, so that they cannot come back beside a guess that has moved on. */
export function replaceGuess(values: Iterable<readonly [Member, boolean]>): void {
  mark(
    ({ subjectOf }) => ({ guess: Array.from(values, ([member, value]) => [subjectOf(member), value] as const) }),
    "guess",
  );
}

export function setGuess(member: Member, value: boolean | undefined): void {
  const next = new Map(guess.peek());
  if (value === undefined) next.delete(member);
  else next.set(member, value);
  replaceGuess(next);
}

let isArriving = false;

/** Opens the Explain tab on the guess that has just these members. */
export function askAbout(members: readonly Member[]): void {
  replaceGuess(members.map((member) => [member, true]));
  tab.value = "explain";
  isArriving = true;
}

/** True once after `askAbout`: the verdict then takes the focus, as the control that was used is gone with its tab. */
export function takeArrival(): boolean {
  const was = isArriving;
  isArriving = false;
  return was;
}
