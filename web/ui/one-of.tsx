import { formatCount, type Summary, type Twins } from "circlet";
import { Fragment, type JSX } from "preact";
import type { Member } from "../workspace/members.ts";
import { MemberName, MemberSet } from "./member-set.tsx";

const MOST_TWINS = 6;

/** A soft formula, or "one of {12, 13, 14}". */
function OneOf({
  choice,
  summary,
  most = MOST_TWINS,
}: {
  choice: readonly number[];
  summary: Summary;
  most?: number;
}): JSX.Element {
  if (choice.length === 1) return <MemberName member={choice[0] as number} summary={summary} />;
  return (
    <span>
      <span class="joining">one of</span> <MemberSet members={choice} summary={summary} most={most} />
    </span>
  );
}

/** An atom, or a soft formula with all that could stand in its place. */
export function MemberOrTwins({
  member,
  twins,
  summary,
}: {
  member: Member;
  twins: Twins;
  summary: Summary;
}): JSX.Element {
  if (typeof member === "string") return <MemberName member={member} summary={summary} />;
  return <OneOf choice={twins.choicesFor(twins.standInFor(member))} summary={summary} most={3} />;
}

/** "5, one of {12, 13, 14} and one of {80, 81}" */
export function Choices({
  choices,
  summary,
  most,
}: {
  choices: readonly (readonly number[])[];
  summary: Summary;
  most: number;
}): JSX.Element {
  return (
    <span>
      {choices.slice(0, most).map((choice, index) => (
        <Fragment key={choice[0]}>
          {index > 0 && <span class="joining">{index === choices.length - 1 ? " and " : ", "}</span>}
          <OneOf choice={choice} summary={summary} />
        </Fragment>
      ))}
      {choices.length > most && ` … ${formatCount(choices.length - most)} more`}
    </span>
  );
}
