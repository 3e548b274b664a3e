import { type Consequences, formatCount, kindOf, type Theory } from "circlet";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { MemberSet } from "../ui/member-set.tsx";
import type { Member } from "../workspace/members.ts";

const AT_FIRST = 12;
const MOST_SHOWN = 2000;

function Side({ lead, members, theory }: { lead: string; members: readonly Member[]; theory: Theory }): JSX.Element {
  const [whole, setWhole] = useState(false);
  return (
    <>
      {lead}:{" "}
      {members.length > 0 ? (
        <MemberSet members={members} summary={theory} most={whole ? MOST_SHOWN : AT_FIRST} />
      ) : (
        "none"
      )}
      .{" "}
      {members.length > AT_FIRST && (
        <button type="button" class="link" aria-expanded={whole} onClick={() => setWhole(!whole)}>
          {whole ? "Show fewer" : `Show ${formatCount(Math.min(members.length, MOST_SHOWN))}`}
        </button>
      )}{" "}
    </>
  );
}

/** What holds in all results, and what in none. `briefly`, it is a line above a list, and only if it says something. */
export function ClosedWorld({
  found: { all, none },
  theory,
  briefly,
}: {
  found: Consequences;
  theory: Theory;
  briefly?: boolean;
}): JSX.Element | null {
  const { madeOf, words } = kindOf(theory);
  const [inAll, inNone] = madeOf === "atoms" ? ["True in every", "False in every"] : ["In every", "In no"];
  const sides = [
    (!briefly || all.length > 0) && <Side key="all" lead={`${inAll} ${words.one}`} members={all} theory={theory} />,
    (!briefly || none.length > 0) && <Side key="none" lead={`${inNone} ${words.one}`} members={none} theory={theory} />,
  ];
  if (!briefly)
    return (
      <>
        {sides.map((side, at) => (
          <p key={at}>{side}</p>
        ))}
      </>
    );
  return sides.some(Boolean) ? (
    <p class="closed-world">
      <span class="answer all">proved</span> {sides}
    </p>
  ) : null;
}
