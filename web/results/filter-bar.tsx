import { formatCount, type Theory, type Twins } from "circlet";
import type { JSX } from "preact";
import { Icon } from "../ui/icon.tsx";
import { MemberOrTwins } from "../ui/one-of.tsx";
import type { Member } from "../workspace/members.ts";

interface FilterBarProps {
  summary: Theory;
  twins: Twins;
  filter: Member | undefined;
  /** What the editor's cursor is on. */
  offer: Member | undefined;
  matches: number;
  onFilter(member: Member | undefined): void;
}

export function FilterBar({ summary, twins, filter, offer, matches, onFilter }: FilterBarProps): JSX.Element | null {
  const offered = offer !== undefined && offer !== filter;
  if (filter === undefined && !offered) return null;
  return (
    <div class="filter-bar">
      {filter !== undefined && (
        <span>
          {formatCount(matches)} with <MemberOrTwins member={filter} twins={twins} summary={summary} />{" "}
          <button type="button" class="small" onClick={() => onFilter(undefined)}>
            <Icon name="close" /> Show all
          </button>
        </span>
      )}
      {offered && (
        <button type="button" class="small" onClick={() => onFilter(offer)}>
          Only those with <MemberOrTwins member={offer} twins={twins} summary={summary} />
        </button>
      )}
    </div>
  );
}
