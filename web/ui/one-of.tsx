import type { Theory, Twins } from "circlet";
import type { JSX } from "preact";
import { type Member, softText } from "../workspace/members.ts";
import { MemberName, MemberSet } from "./member-set.tsx";

const MOST_TWINS = 3;

/** An atom, or a soft formula with all that could stand in its place. */
export function MemberOrTwins({
  member,
  twins,
  summary,
}: {
  member: Member;
  twins: Twins;
  summary: Theory;
}): JSX.Element {
  if (typeof member === "string") return <MemberName member={member} summary={summary} />;
  const choice = twins.choicesFor(twins.standInFor(member));
  if (choice.length === 1)
    return (
      <span>
        <MemberName member={member} summary={summary} /> <code class="formula-lines">{softText(summary, member)}</code>
      </span>
    );
  return (
    <span>
      <span class="joining">one of</span> <MemberSet members={choice} summary={summary} most={MOST_TWINS} />
    </span>
  );
}
