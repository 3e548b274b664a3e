// What a run knows of the subsets of P. Bit i of a subset is the i-th member.
import { type BlockStep, type StartStep, unitsOf, type Weight, weightOfUnits } from "circlet";
import { membersOfSubset } from "../lattice/layout.ts";
import { objectiveAfter, standingInP, standingOfCore, tierOf } from "./objective.ts";
import type { Replay } from "./replay.ts";

export const subsetOf = (names: readonly string[], start: StartStep): number =>
  names.reduce((bits, name) => bits | (1 << start.objective.indexOf(name)), 0);

function forbids({ objective, levels = [] }: BlockStep, subset: number, start: StartStep): boolean {
  const has = (names: readonly string[]) => (subsetOf(names, start) & ~subset) === 0;
  return has(objective) || levels.some(({ members, others }) => has(members) && others.some((name) => has([name])));
}

/** The subsets that the run has found minimal, and those that it has blocked, where just these fixed atoms are true. */
export function knownSubsets(
  { start, frame, model, blocks }: Replay,
  trueFixed: readonly string[],
): { minimal: number[]; isBlocked(subset: number): boolean } {
  const wanted = new Set(trueFixed);
  const inModel = new Set(model?.atoms);
  const here = blocks.filter(({ context }) => context.every(({ name, value }) => wanted.has(name) === value));
  const pending =
    model &&
    ["model", "witness", "report"].includes(frame.kind) &&
    start.fixed.every((name) => wanted.has(name) === inModel.has(name));
  return {
    minimal: [...here, ...(pending ? [model] : [])].map(({ objective }) => subsetOf(objective, start)),
    isBlocked: (subset) => here.some((block) => forbids(block, subset, start)),
  };
}

const placesOf = (weight: Weight): number => weight.split(".")[1]?.length ?? 0;

/** Exact, as a weight may have more digits than a number holds. */
function sumOf(weights: readonly Weight[]): Weight {
  const places = Math.max(0, ...weights.map(placesOf));
  const units = weights.reduce((sum, weight) => sum + unitsOf(weight, places), 0n);
  return weightOfUnits(units, places);
}

function isLess(a: Weight, b: Weight): boolean {
  const places = Math.max(placesOf(a), placesOf(b));
  return unitsOf(a, places) < unitsOf(b, places);
}

const standingsOf = (subset: number, start: StartStep) =>
  membersOfSubset(subset, [...start.objective.keys()]).map((place) => standingInP(start, place));

/** Its size or weight at each level. */
export function costOf(subset: number, { start, bounds }: Replay): Weight[] {
  const standings = standingsOf(subset, start);
  return bounds.map((_, at) => sumOf(standings.flatMap(({ level, weight }) => (level === at + 1 ? [weight] : []))));
}

/** Whether the search has passed a subset. Within a level, those of one weight go by their members of weight 0. */
export function belowBound(state: Replay): (subset: number) => boolean {
  const { start, frame, bounds } = state;
  const cores = frame.kind === "core" ? [...state.cores, frame.step] : state.cores;
  const { undone } = objectiveAfter(start, cores);
  const withTies = (weights: readonly Weight[], tiers: readonly number[]) =>
    weights.flatMap((weight, at) => [weight, String(tiers.filter((tier) => tier === 2 * at + 1).length)]);
  const bound = withTies(
    bounds,
    cores.filter((core) => !undone.has(core)).map((core) => tierOf(standingOfCore(core))),
  );
  return (subset) => {
    const cost = withTies(costOf(subset, state), standingsOf(subset, start).map(tierOf));
    const at = cost.findIndex((weight, tier) => weight !== bound[tier]);
    return at >= 0 && isLess(cost[at] as Weight, bound[at] as Weight);
  };
}
