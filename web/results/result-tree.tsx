// What cards and rows share: they are a tree, in which one result is chosen by a click or by the keys.

import { combinationCount, formatCount, type Result, type Theory } from "circlet";
import type { HTMLAttributes } from "preact";
import { useId } from "preact/hooks";
import type { Row, Rows } from "../runs/rows.ts";
import { repairWordsOf } from "../ui/repair-words.ts";
import type { Lists } from "./cutting.ts";
import { isFold, type Parts, partsOf, rowMembers } from "./result-parts.ts";

export interface ResultTreeProps {
  index: Rows;
  theory: Theory;
  label?: string;
  /** Atoms that are said once above the list. */
  leftOut?: ReadonlySet<string> | undefined;
  chosen: number | undefined;
  onChoose(row: Row): void;
  onUnfold?(id: number, unfolded: boolean): void;
}

export interface Entry {
  readonly place: number;
  readonly row: Row;
  readonly result: Result;
  readonly parts: Parts;
}

export function entryAt(place: number, { index, theory, leftOut }: ResultTreeProps): Entry {
  const row = index.row(place);
  const result = index.result(row.id);
  return { place, row, result, parts: partsOf(result, rowMembers(row, result, theory), theory, leftOut) };
}

export const listsOf = ({ parts }: Entry): Lists => [parts.formulas, parts.members, parts.others];

/** "4 repairs", for an entry that stands for several. */
export const repairsInWords = ({ result: { choices, atomChoices } }: Entry, theory: Theory): string =>
  choices || atomChoices
    ? `${formatCount(combinationCount([...(choices ?? []), ...(atomChoices ?? [])]))} ${choices ? repairWordsOf(theory).many : "results"}`
    : "";

export const witnessesInWords = ({ row }: Entry): string =>
  isFold(row) ? `${formatCount(row.witnessCount)} witnesses` : "";

type Attributes = HTMLAttributes<HTMLDivElement>;

interface Tree {
  /** Of a long list, only some places are drawn. */
  ofTree(isDrawn?: (place: number) => boolean): Attributes;
  ofItem(entry: Entry): Attributes;
  idOf(place: number): string;
  /** Chooses it too. Without `wanted`, it changes. */
  setUnfolded(place: number, wanted?: boolean): void;
}

/** A page is `pageRows` long. With `foldsOnClick`, a click anywhere in a folded row unfolds it. */
export function useResultTree(
  { index, label = "Results", chosen, onChoose, onUnfold }: ResultTreeProps,
  { pageRows, foldsOnClick }: { pageRows: number; foldsOnClick: boolean },
): Tree {
  const id = useId();
  const idOf = (place: number) => `${id}-${place}`;
  const count = index.rowCount;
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
      PageDown: () => choose(at + pageRows),
      PageUp: () => choose(at - pageRows),
      Home: () => choose(0),
      End: () => choose(count),
      ArrowRight: () => setUnfolded(Math.max(at, 0), true),
      ArrowLeft: () => setUnfolded(Math.max(at, 0), false),
      Enter: () => setUnfolded(Math.max(at, 0)),
    }[event.key];
    if (!action || count === 0 || event.defaultPrevented || event.target !== event.currentTarget) return;
    event.preventDefault();
    action();
  };
  const onClick = (event: MouseEvent) => {
    const target = event.target as Element;
    const place = Number(target.closest<HTMLElement>("[data-row]")?.dataset.row);
    if (Number.isNaN(place) || target.closest("button, select, label, dialog")) return;
    if (foldsOnClick && isFold(index.row(place))) setUnfolded(place);
    else choose(place);
  };
  return {
    idOf,
    setUnfolded,
    ofTree: (isDrawn = () => true) => ({
      "aria-activedescendant": chosen !== undefined && isDrawn(chosen) ? idOf(chosen) : undefined,
      role: "tree",
      tabIndex: 0,
      "aria-label": label,
      "aria-busy": count === 0,
      onKeyDown,
      onClick,
    }),
    ofItem: ({ place, row }) => ({
      id: idOf(place),
      "data-row": place,
      role: "treeitem",
      "aria-level": row.witness === undefined ? 1 : 2,
      "aria-selected": place === chosen,
      "aria-expanded": isFold(row) ? row.unfolded : undefined,
    }),
  };
}
