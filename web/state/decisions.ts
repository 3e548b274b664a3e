// What the user has decided of soft formulas and clamps.
import { computed } from "@preact/signals";
import type { Decision } from "../workspace/marks.ts";
import type { Member } from "../workspace/members.ts";
import { isPlaced, mark, placed } from "./marks.ts";
import { update, workspace } from "./work.ts";

type Choice = Decision<Member>["choice"];

export const decisions = computed(() => placed.value.decisions);

export const choiceOn = (member: Member): Choice | undefined =>
  decisions.value.find((decision) => decision.inText && decision.member === member)?.choice;

/** Takes back those that are `unwanted`. That works in a text with errors too. */
export function takeBackDecisions(unwanted: (decision: Decision<Member>) => boolean): void {
  if (!isPlaced.peek()) return;
  const { marks } = workspace.peek();
  const kept = marks.decisions.filter((_, index) => !unwanted(decisions.peek()[index] as Decision<Member>));
  update({ marks: { ...marks, decisions: kept } }, "decision");
}

/** Takes the place of the decisions that it `replaces`, and of any on the same member. */
export function decide(member: Member, choice: Choice | undefined, replaces = (_: Decision<Member>) => false): void {
  const stays = decisions.peek().map((other) => !other.inText || (other.member !== member && !replaces(other)));
  mark(
    ({ marks, subjectOf }) => ({
      decisions: [
        ...marks.decisions.filter((_, index) => stays[index]),
        ...(choice ? [{ choice, member: subjectOf(member) }] : []),
      ],
    }),
    "decision",
  );
}
