import { formatCount, type Summary } from "circlet";
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Listing } from "../runs/listing.ts";
import { MemberSet, membersOf } from "../ui/member-set.tsx";

const MOST_AT_FIRST = 6;

function everyOf(total: number): string {
  if (total === 1) return "every witness";
  return `${total === 2 ? "both" : `all ${formatCount(total)}`} results`;
}

interface CommonLineProps {
  listing: Listing;
  summary: Summary;
  /** Whether no further result can take an atom away. */
  final: boolean;
}

/** What the rows leave out, because all of them have it. */
export function CommonLine({
  listing: {
    common: names,
    all: { total },
  },
  summary,
  final,
}: CommonLineProps): JSX.Element | null {
  const [whole, setWhole] = useState(false);
  const members = useMemo(() => membersOf({ size: 0, set: [], atoms: [...names] }, summary), [names]);
  if (members.length === 0) return null;
  return (
    <section class="common" aria-label="True in every result">
      <p class="hint">
        True in {everyOf(total)}
        {!final && " so far"}, and left out below:
      </p>
      {whole ? (
        // As plain text, since there may be a hundred thousand.
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
        <p class="set whole" tabIndex={0}>{`{${members.join(", ")}}`}</p>
      ) : (
        <MemberSet members={members} summary={summary} most={MOST_AT_FIRST} />
      )}{" "}
      {members.length > MOST_AT_FIRST && (
        <button type="button" class="small" aria-expanded={whole} onClick={() => setWhole(!whole)}>
          {whole ? "Show fewer" : `Show all ${formatCount(members.length)}`}
        </button>
      )}
    </section>
  );
}
