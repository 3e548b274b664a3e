import { formatCount, kindOf, type Model, type Summary, softName } from "circlet";
import type { JSX } from "preact";
import { memberAtCursor } from "../state/light.ts";
import { type Member, roleOf } from "../workspace/members.ts";

interface MemberNameProps {
  member: Member;
  summary: Summary;
  extra?: string;
  /** For an atom that is written shorter than its name. */
  text?: string | undefined;
}

export function MemberName({ member, summary, extra = "", text }: MemberNameProps): JSX.Element {
  const classes = `member ${extra} ${memberAtCursor.value === member ? "at-cursor" : ""}`;
  if (typeof member === "number") return <span class={`${classes} soft`}>{softName(member, summary)}</span>;
  const { madeOf, notation } = kindOf(summary);
  if (madeOf === "names") return <span class={`${classes} soft`}>{notation.spell(member)}</span>;
  return (
    <span class={`${classes} role ${roleOf(summary, member)}`} title={text && text !== member ? member : undefined}>
      {text ?? member}
    </span>
  );
}

const RANKS = { minimize: 0, maximize: 0, fix: 1, vary: 2, hide: 2 };

/** Soft formulas first, then P, the fixed atoms and Z. A program's members that no term shows are left out. */
export function membersOf({ set, atoms }: Model, summary: Summary): Member[] {
  const rank = (atom: string) => RANKS[roleOf(summary, atom) ?? "vary"];
  return [...(kindOf(summary).madeOf === "soft" ? set : []), ...atoms.toSorted((a, b) => rank(a) - rank(b))];
}

interface MemberSetProps {
  members: readonly Member[];
  summary: Summary;
  most?: number;
  extraOf?(member: Member): string;
}

export function MemberSet({ members, summary, most = 300, extraOf }: MemberSetProps): JSX.Element {
  const { open, separator, close, empty } = kindOf(summary).notation;
  if (members.length === 0) return <span class="set">{empty}</span>;
  return (
    <span class="set">
      {open}
      {members.slice(0, most).map((member, index) => (
        <>
          {index > 0 && separator}
          <MemberName member={member} summary={summary} extra={extraOf?.(member) ?? ""} />
        </>
      ))}
      {members.length > most && ` … ${formatCount(members.length - most)} more`}
      {close}
    </span>
  );
}
