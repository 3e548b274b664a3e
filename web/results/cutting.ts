// What to leave out of a result that is too long for its place. It is never what tells it from its neighbours.
import type { Member } from "../workspace/members.ts";

/** A result's formulas, members and other atoms. */
export type Lists = readonly (readonly Member[])[];

/** Those that some neighbour lacks. */
export function differing(list: readonly Member[], neighbours: readonly Lists[]): Member[] {
  const others = neighbours.map((neighbour) => new Set(neighbour.flat()));
  return list.filter((member) => others.some((other) => !other.has(member)));
}

/**
 * The most telling first: for each neighbour one thing that the neighbour lacks, and then list by list, what some
 * neighbour lacks before what all share.
 */
export function mostTellingFirst(lists: Lists, neighbours: readonly Lists[]): Member[] {
  const firsts = neighbours.flatMap((neighbour) => differing(lists.flat(), [neighbour]).slice(0, 1));
  const differs = new Set(differing(lists.flat(), neighbours));
  return [
    ...new Set([...firsts, ...lists.flatMap((list) => [...list.filter((member) => differs.has(member)), ...list])]),
  ];
}

/** How many lines words of these lengths take, with a space between them. */
export function linesFor(lengths: readonly number[], columns: number): number {
  let [lines, used] = [1, 0];
  for (const length of lengths) {
    if (used > 0 && used + length > columns) [lines, used] = [lines + 1, 0];
    const overflow = Math.ceil((used + length) / columns) - 1;
    lines += Math.max(0, overflow);
    used += length + 1 - Math.max(0, overflow) * columns;
  }
  return lines;
}

/** The longest start of `ranked` that `fits`, of at most `most`, but never fewer than `least`. */
export function longestFitting(
  ranked: readonly Member[],
  [least, most]: readonly [number, number],
  fits: (shown: ReadonlySet<Member>) => boolean,
): ReadonlySet<Member> {
  let low = Math.min(least, ranked.length);
  for (let high = Math.min(most, ranked.length); low < high; ) {
    const middle = (low + high + 1) >> 1;
    if (fits(new Set(ranked.slice(0, middle)))) low = middle;
    else high = middle - 1;
  }
  return new Set(ranked.slice(0, low));
}
