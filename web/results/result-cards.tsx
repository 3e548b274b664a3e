// A few results, each whole on a card of its own.
import { formatCount, kindOf } from "circlet";
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { groupInWords } from "../runs/grouping.ts";
import type { Rows } from "../runs/rows.ts";
import { askAbout } from "../state/guess.ts";
import { presenting } from "../state/view.ts";
import { Icon } from "../ui/icon.tsx";
import { mostTellingFirst } from "./cutting.ts";
import { isFold, memberWords, rowMembers } from "./result-parts.ts";
import { ResultText } from "./result-text.tsx";
import {
  type Entry,
  entryAt,
  listsOf,
  type ResultTreeProps,
  repairsInWords,
  useResultTree,
  witnessesInWords,
} from "./result-tree.tsx";

export const MOST_CARDS = 10;
const MOST_WITNESS_ROWS = 300;
const MOST_ON_CARD = 100;
const MOST_IN_WITNESS = 24;

export const suitsCards = ({ familyCount, rowCount }: Rows): boolean =>
  familyCount <= MOST_CARDS && rowCount <= MOST_WITNESS_ROWS;

interface WholeTextProps extends Pick<ResultTreeProps, "theory"> {
  entry: Entry;
  rivals: readonly Entry[];
  most: number;
}

/** Of a very large result, what its rivals lack comes first, and a click shows more. */
function WholeText({ entry, rivals, most, theory }: WholeTextProps): JSX.Element {
  const [count, setCount] = useState(most);
  const lists = listsOf(entry);
  const hidden = lists.reduce((sum, { length }) => sum + length, 0) - count;
  const shown = hidden > 0 ? new Set(mostTellingFirst(lists, rivals.map(listsOf)).slice(0, count)) : undefined;
  return (
    <div class="row-members">
      <ResultText parts={entry.parts} theory={theory} shown={shown} />
      {shown && (
        <button type="button" class="link" onClick={() => setCount(5 * count)}>
          Show {hidden > 4 * count ? "more" : `all ${formatCount(hidden + count)}`}
        </button>
      )}
    </div>
  );
}

interface ResultCardsProps extends ResultTreeProps {
  /** For the result at this place. */
  pictureOf: ((place: number) => ComponentChildren) | undefined;
  /** More on the chosen result. That of a repair lists its formulas itself. */
  detail: ComponentChildren;
}

export function ResultCards({ pictureOf, detail, ...props }: ResultCardsProps): JSX.Element {
  const { index, theory, chosen } = props;
  const { ofTree, ofItem, idOf, setUnfolded } = useResultTree(props, { pageRows: 3, foldsOnClick: false });
  const entries = Array.from({ length: index.rowCount }, (_, place) => entryAt(place, props));
  const heads = entries.filter(({ row }) => row.witness === undefined);

  // Where nothing is minimised, every model has size 0, and is minimal for no reason.
  const hasMembers =
    kindOf(theory).madeOf !== "atoms" || heads.some(({ result }) => result.size > 0) || memberWords(theory) !== "";

  // The first may choose itself while the user types, and must not move the page.
  const before = useRef(chosen);
  useLayoutEffect(() => {
    if (chosen !== undefined && chosen !== before.current)
      document.getElementById(idOf(chosen))?.scrollIntoView({ block: "nearest" });
    before.current = chosen;
  }, [chosen]);

  const drawCard = (head: Entry) => {
    const { place, row, result, parts } = head;
    const witnesses = row.unfolded ? entries.slice(place + 1, place + 1 + row.witnessCount) : [];
    const own = [head, ...witnesses].find((entry) => entry.place === chosen);
    const { heading, rest } = groupInWords(result, index.grouping);
    const hasDetail = own !== undefined && Boolean(detail);
    const listedInDetail = hasDetail && parts.formulas.length > 0 && !parts.areKept;
    const text = listedInDetail ? { ...head, parts: { ...parts, formulas: [], instead: "" } } : head;
    const askWhy = () => askAbout(rowMembers((own ?? head).row, (own ?? head).result, theory));
    return (
      <div key={row.id} {...ofItem(head)} class={`result result-card ${own ? "has-chosen" : ""}`}>
        <div class="result-card-text">
          <div class="result-card-head" hidden={!hasMembers}>
            <span class="row-heading">{heading}</span> {rest && <span class="row-price">{rest}</span>}{" "}
            {repairsInWords(head, theory) && <span class="row-fold">{repairsInWords(head, theory)}</span>}
            {!(kindOf(theory).isRepair && result.set.length > 0) && (
              <button type="button" class="link why" onClick={askWhy}>
                {theory.kind === "explanation" ? "Why?" : "Why is it minimal?"}
              </button>
            )}
          </div>
          <WholeText entry={text} rivals={heads} most={MOST_ON_CARD} theory={theory} />
          {isFold(row) && (
            <p class="hint">
              <button type="button" class="link row-fold" onClick={() => setUnfolded(place)}>
                {witnessesInWords(head)} <Icon name="down" />
              </button>{" "}
              Each sets the varying atoms in its own way, and counts as a model.
            </p>
          )}
          {witnesses.length > 0 && (
            // biome-ignore lint/a11y/useSemanticElements: a tree's groups are no fieldsets
            // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
            <div class="witnesses" role="group" tabIndex={0}>
              {witnesses.map((entry, at) => (
                <div key={entry.place} {...ofItem(entry)} class="result witness">
                  <WholeText
                    entry={entry}
                    rivals={witnesses.slice(Math.max(0, at - 1), at + 2)}
                    most={MOST_IN_WITNESS}
                    theory={theory}
                  />
                </div>
              ))}
            </div>
          )}
          {hasDetail && detail}
        </div>
        {pictureOf && <div class="result-card-picture">{pictureOf((own ?? head).place)}</div>}
      </div>
    );
  };
  return (
    <div
      {...ofTree()}
      class={`result-cards ${pictureOf ? "with-pictures" : ""} ${kindOf(theory).decidedBy && !presenting ? "with-controls" : ""}`}
    >
      {heads.map(drawCard)}
    </div>
  );
}
