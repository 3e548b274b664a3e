// Which instance of a repeated soft formula each selector drops.
import type { StartStep, Summary } from "circlet";
import { memberOf } from "../lattice/members.ts";
import { softPlace } from "../workspace/members.ts";
import { focusOf, type Replay } from "./replay.ts";

export interface Selector {
  readonly name: string;
  readonly number: number;
  /** "line 4, with x = opus" */
  readonly place: string;
}

export function selectorsAmong(names: readonly string[], start: StartStep, summary: Summary): Selector[] {
  return names.flatMap((name) => {
    const number = memberOf(name, start);
    if (typeof number !== "number") return [];
    const place = softPlace(summary, number);
    return place ? [{ name, number, place }] : [];
  });
}

/** Those that the frame is about; at the start and in a question, those of O. */
export function selectorsOf(state: Replay, summary: Summary): Selector[] {
  const aboutAll = state.frame.kind === "start" || state.frame.kind === "solve";
  return selectorsAmong(aboutAll ? state.objective : focusOf(state), state.start, summary);
}

export const selectorInWords = ({ name, place }: Selector): string => `${name} drops ${place}.`;
