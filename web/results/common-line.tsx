import { formatCount, type Summary } from "circlet";
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { MemberSet, membersOf } from "../ui/member-set.tsx";
import { isMemberRole, roleOf } from "../workspace/members.ts";

const MOST_AT_FIRST = 6;

/** Fewer atoms than this are quicker to read in each result than once above all. */
const FEWEST_SAID_ONCE = { onCards: 9, inRows: 3 };

/** Of the atoms that are true in every result. A card always has all its members. */
export function atomsSaidOnce(common: ReadonlySet<string>, summary: Summary, onCards: boolean): ReadonlySet<string> {
  const names = [...common].filter((name) => !onCards || !isMemberRole(roleOf(summary, name)));
  return new Set(names.length < FEWEST_SAID_ONCE[onCards ? "onCards" : "inRows"] ? [] : names);
}

function everyOf(total: number): string {
  if (total === 1) return "every witness";
  return `${total === 2 ? "both" : `all ${formatCount(total)}`} results`;
}

interface CommonLineProps {
  names: ReadonlySet<string>;
  /** How many results there are. */
  total: number;
  summary: Summary;
  /** Whether no further result can take an atom away. */
  final: boolean;
}

/** What the rows leave out, because all of them have it. */
export function CommonLine({ names, total, summary, final }: CommonLineProps): JSX.Element | null {
  const [whole, setWhole] = useState(false);
  const members = useMemo(() => membersOf({ size: 0, set: [], atoms: [...names] }, summary), [names]);
  if (members.length === 0) return null;
  return (
    <section class="common" aria-label="True in every result">
      <p class="hint">
        True in {everyOf(total)}
        {!final && " so far"}, and so not repeated below:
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
