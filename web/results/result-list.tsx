import { combinationCount, formatCount, kindOf, priceInWords, type Result, type Summary } from "circlet";
import type { JSX } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { groupInWords } from "../runs/grouping.ts";
import type { Row, Rows } from "../runs/rows.ts";
import { Icon } from "../ui/icon.tsx";
import { MemberSet, membersOf } from "../ui/member-set.tsx";
import { Choices } from "../ui/one-of.tsx";
import { useVirtualRows } from "../ui/virtual-rows.ts";
import { type Member, roleOf } from "../workspace/members.ts";

const ROW_PX = { 1: 34, 2: 48 };
const MOST_MEMBERS_IN_ROW = 24;
/** In characters. A longer price would leave no room for the members beside it. */
const LONGEST_PRICE_BESIDE = matchMedia("(max-width: 700px)").matches ? 16 : 26;

const isFold = (row: Row): boolean => row.witness === undefined && row.witnessCount > 1;

/** A folded row stands for several witnesses, so it shows no varying atom. */
export function rowMembers(row: Row, result: Result, summary: Summary): Member[] {
  const members = membersOf(result, summary);
  return isFold(row)
    ? members.filter((member) => typeof member === "number" || roleOf(summary, member) !== "vary")
    : members;
}

/** What a repair keeps, where that is much shorter than what it drops. */
function fewKept({ set, choices }: Result, { kind, traits, counts }: Summary): number[] | undefined {
  const count = counts?.softNumbers ?? 0;
  if (
    !kindOf({ kind }).isRepair ||
    traits.hasGroups ||
    choices ||
    set.length <= MOST_MEMBERS_IN_ROW ||
    set.length <= (3 * count) / 4
  )
    return undefined;
  const dropped = new Set(set);
  return Array.from({ length: count }, (_, index) => index + 1).filter((number) => !dropped.has(number));
}

function RowMembers({
  result,
  members,
  summary,
}: {
  result: Result;
  members: readonly Member[];
  summary: Summary;
}): JSX.Element {
  const kept = fewKept(result, summary);
  if (!result.choices && !kept?.length)
    return <MemberSet members={members} summary={summary} most={MOST_MEMBERS_IN_ROW} />;
  const atoms = members.filter((member) => typeof member === "string");
  return (
    <>
      {result.choices ? (
        <Choices choices={result.choices} summary={summary} most={MOST_MEMBERS_IN_ROW} />
      ) : (
        <>
          <span class="joining">drop all but</span>{" "}
          <MemberSet members={kept ?? []} summary={summary} most={MOST_MEMBERS_IN_ROW} />
        </>
      )}
      {atoms.length > 0 && (
        <>
          <span class="joining"> with </span>
          <MemberSet members={atoms} summary={summary} most={MOST_MEMBERS_IN_ROW} />
        </>
      )}
    </>
  );
}

interface ResultListProps {
  index: Rows;
  summary: Summary;
  label?: string;
  /** Of text in a row. */
  lines?: keyof typeof ROW_PX;
  /** Atoms that are said once above the list. */
  leftOut?: ReadonlySet<Member>;
  chosen: number | undefined;
  onChoose(row: Row): void;
  onUnfold?(id: number, unfolded: boolean): void;
}

function VirtualList({
  index,
  summary,
  label = "Results",
  lines = 1,
  leftOut,
  chosen,
  onChoose,
  onUnfold,
  stacked,
}: ResultListProps & { stacked: boolean }): JSX.Element {
  const scroller = useRef<HTMLDivElement>(null);
  const id = useId();
  const { rowCount: count, grouping } = index;
  const rows = useVirtualRows(scroller, count, ROW_PX[lines]);

  // Also when the list gets shorter, as it does to make room for the chosen row's details.
  useLayoutEffect(() => {
    if (chosen !== undefined) rows.reveal(chosen);
  }, [chosen, rows.pageRows]);

  const choose = (target: number) => onChoose(index.row(Math.max(0, Math.min(count - 1, target))));
  const setUnfolded = (place: number, wanted?: boolean) => {
    const row = index.row(place);
    const head = place - (row.witness === undefined ? 0 : row.witness + 1);
    choose(wanted ? place : head);
    if (row.witnessCount > 1) onUnfold?.(row.id, wanted ?? !row.unfolded);
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const at = chosen ?? -1;
    const action = {
      ArrowDown: () => choose(at + 1),
      ArrowUp: () => choose(at - 1),
      PageDown: () => choose(at + rows.pageRows),
      PageUp: () => choose(at - rows.pageRows),
      Home: () => choose(0),
      End: () => choose(count),
      ArrowRight: () => setUnfolded(Math.max(at, 0), true),
      ArrowLeft: () => setUnfolded(Math.max(at, 0), false),
      Enter: () => setUnfolded(Math.max(at, 0)),
    }[event.key];
    if (!action || count === 0) return;
    event.preventDefault();
    action();
  };
  const onClick = (event: MouseEvent) => {
    const place = Number((event.target as Element).closest<HTMLElement>("[data-row]")?.dataset.row);
    if (Number.isNaN(place)) return;
    if (isFold(index.row(place))) setUnfolded(place);
    else choose(place);
  };

  const wordsOf = (place: number) => groupInWords(index.result(index.row(place).id), grouping);
  const places = Array.from({ length: Math.max(0, rows.end - rows.first) }, (_, offset) => rows.first + offset);
  const words = places.map(wordsOf);
  const headingAbove = places.length > 0 && rows.first > 0 ? wordsOf(rows.first - 1).heading : undefined;
  // A size is said once for its group. A price is what one compares, so every row has it.
  const priced = grouping !== "size";

  const drawRow = ({ heading, rest }: ReturnType<typeof wordsOf>, offset: number) => {
    const place = rows.first + offset;
    const row = index.row(place);
    const opensGroup = heading !== (words[offset - 1]?.heading ?? headingAbove);
    const isHead = row.witness === undefined;
    const result = index.result(row.id);
    const members = rowMembers(row, result, summary);
    const own = leftOut?.size ? members.filter((member) => !leftOut.has(member)) : members;
    return (
      // biome-ignore lint/a11y/useFocusableInteractive: the tree keeps the focus, and names its active row
      <div
        key={place}
        id={`${id}-${place}`}
        data-row={place}
        role="treeitem"
        aria-level={isHead ? 1 : 2}
        aria-selected={place === chosen}
        aria-expanded={isFold(row) ? row.unfolded : undefined}
        class={`row ${opensGroup ? "opens-group" : ""} ${isHead ? "" : "witness"}`}
        style={{ top: `${rows.top(place)}px`, height: `${ROW_PX[lines]}px` }}
      >
        <span class="row-heading">
          {(opensGroup || place === rows.topmost || (priced && isHead) || stacked) && heading}
        </span>
        <span class="row-members">
          {own.length === 0 && members.length > 0 ? (
            <span class="muted">{isFold(row) ? "the atoms above, and varying ones" : "just the atoms above"}</span>
          ) : (
            <RowMembers result={result} members={own} summary={summary} />
          )}
        </span>
        {(isFold(row) || result.choices || (isHead && rest)) && (
          <span class="row-notes">
            {result.choices && <span class="row-fold">{formatCount(combinationCount(result.choices))} repairs</span>}
            {isFold(row) && (
              <span class="row-fold">
                {formatCount(row.witnessCount)} witnesses <Icon name="down" />
              </span>
            )}
            {rest && <span class="row-price">{rest}</span>}
          </span>
        )}
      </div>
    );
  };

  const drawn = chosen !== undefined && chosen >= rows.first && chosen < rows.end;
  return (
    <div
      ref={scroller}
      class={`result-list ${priced ? "priced" : ""} ${stacked ? "stacked" : ""}`}
      style={{
        "--content": `${rows.height}px`,
        "--heading-length": Math.max(0, ...words.map(({ heading }) => heading.length)),
      }}
      role="tree"
      tabIndex={0}
      aria-label={label}
      aria-busy={count === 0}
      aria-activedescendant={drawn ? `${id}-${chosen}` : undefined}
      onKeyDown={onKeyDown}
      onClick={onClick}
    >
      <div class="rows" style={{ height: `${rows.height}px` }}>
        {words.map(drawRow)}
      </div>
    </div>
  );
}

/** A price that needs the room gets a line of its own, above the members. */
export function ResultList(props: ResultListProps): JSX.Element {
  const { index, lines = 1 } = props;
  const price = index.rowCount > 0 ? priceInWords(index.result(0)) : "";
  const stacked = price.length > (lines === 1 ? LONGEST_PRICE_BESIDE : 0);
  // The height of a row is fixed when the list is made.
  return <VirtualList key={stacked} {...props} lines={stacked ? 2 : lines} stacked={stacked} />;
}
