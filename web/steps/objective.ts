// The set O after some cores, with the level of each member and the weight that it has left.
import type { CoreStep, StartStep, Weight } from "circlet";

export interface Standing {
  /** 1 without priorities. */
  readonly level: number;
  /** 1 in the order by size. */
  readonly weight: Weight;
}

export interface Objective {
  /** By level. */
  readonly members: ReadonlyMap<string, Standing>;
  /** The cores whose y atoms have left O, because something that matters more had a core after them. */
  readonly undone: ReadonlySet<CoreStep>;
}

/** The members of a level that weigh nothing come after its others, as if they were a level of their own. */
export const tierOf = ({ level, weight }: Standing): number => 2 * (level - 1) + Number(weight === "0");

/** That of its y atoms. */
export const standingOfCore = ({ costs }: CoreStep): Standing => ({
  level: costs?.level ?? 1,
  weight: costs?.cost ?? "1",
});

export const standingInP = ({ levels, weights }: StartStep, place: number): Standing => ({
  level: levels?.[place] ?? 1,
  weight: weights?.[place] ?? "1",
});

/** Whether the run goes by more than the size of a model. */
export const isRanked = ({ levels, weights }: StartStep): boolean => levels !== undefined || weights !== undefined;

export function objectiveAfter(start: StartStep, cores: readonly CoreStep[]): Objective {
  const initial = start.objective.map((name, place) => [name, standingInP(start, place)] as const);
  const members = new Map(initial);
  const undone = new Set<CoreStep>();
  cores.forEach((step, index) => {
    const standing = standingOfCore(step);
    step.core.forEach((name, at) => {
      const weight = step.costs?.kept[at] ?? "0";
      if (weight === "0") members.delete(name);
      else members.set(name, { level: standing.level, weight });
    });
    for (const name of step.fresh) members.set(name, standing);
    if (!step.costs?.restarted) return;
    const isLater = (other: Standing) => tierOf(other) > tierOf(standing);
    for (const [name, other] of members) if (isLater(other)) members.delete(name);
    for (const [name, other] of initial) if (isLater(other)) members.set(name, other);
    for (const earlier of cores.slice(0, index)) if (isLater(standingOfCore(earlier))) undone.add(earlier);
  });
  return { members: start.levels ? new Map([...members].sort(([, a], [, b]) => a.level - b.level)) : members, undone };
}
