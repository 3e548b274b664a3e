// What the narration says instead where the run goes by weight, or by levels.
import type { CoreCosts, CoreStep } from "circlet";
import { sentences } from "../runs/sentences.ts";
import { byCount, cannotBeFalse, listed } from "./phrases.ts";
import { levelsText, type Replay } from "./replay.ts";

/** "weight 3", or "sizes (0, 1) by level" */
export function boundInWords({ start, bounds }: Replay): string {
  const measure = start.weights ? "weight" : "size";
  return bounds.length > 1 ? `${measure}s ${levelsText(bounds)} by level` : `${measure} ${levelsText(bounds)}`;
}

export const rankingInWords = ({ start }: Replay): string =>
  sentences(
    start.weights && "Each has a weight, and the cheapest models come first.",
    start.levels && "Level 1 matters most: no gain at a later level makes up for a loss there.",
  );

export function costing({ core }: CoreStep, costs: CoreCosts, { start }: Replay): string {
  const { given, level, breaksTies, cost, bounds } = costs;
  const atLevel = start.levels ? ` at level ${level}` : "";
  const condition = given.length > 0 ? `While ${listed(given)} ${byCount(given, "stays", "stay")} false, ` : "";
  const fact = `${condition}${cannotBeFalse(core, start)}.`;
  if (breaksTies)
    return `${fact} ${byCount(core, "It weighs", "They weigh")} nothing, so the core costs nothing and the bound${atLevel} stays ${bounds[level - 1]}.`;
  if (!start.weights) return `${fact} So the bound on size${atLevel} rises to ${bounds[level - 1]}.`;
  return `${fact} The core costs ${cost}, the weight of its ${byCount(core, "only", "lightest")} member, so the bound on weight${atLevel} rises to ${bounds[level - 1]}.`;
}

/** For a core whose members weigh something. */
export function paying({ core, fresh }: CoreStep, { cost, kept }: CoreCosts): string {
  if (core.length === 1) return `${core[0]} pays the ${cost} that it has left, and leaves O. Nothing takes its place.`;
  const leaving = core.filter((_, at) => kept[at] === "0");
  const keeping = core.flatMap((name, at) => (kept[at] === "0" ? [] : [`${name} keeps ${kept[at]}`]));
  const gone = `${listed(leaving)} ${byCount(leaving, "has nothing left and leaves", "have nothing left and leave")} O`;
  return `Each member pays ${cost}: ${gone}${keeping.length > 0 ? `; ${listed(keeping)}` : ""}. The fresh ${listed(fresh)} ${byCount(fresh, "weighs", "each weigh")} ${cost}, for any further true member.`;
}

export const aftermath = ({ given, restarted }: CoreCosts): string =>
  sentences(
    given.length > 0 && `${listed(given)} ${byCount(given, "matters more, and stays", "matter more, and stay")} in O.`,
    restarted &&
      "The members that matter less return to O as they were at the start, since their cores relied on the old bound.",
  );
