// What the steps of a trace add to the theory, as constraints for `findModel`.
import type { BlockStep, CoreStep, Count, Literal } from "./types/steps.ts";

export const literalsOf = (names: readonly string[], value: boolean): Literal[] =>
  names.map((name) => ({ name, value }));

/** Each of the literals holds. */
export const allOf = (literals: readonly Literal[]): Count => ({ literals, atLeast: literals.length });

export const opposite = ({ name, value }: Literal): Literal => ({ name, value: !value });

export function countsOfStep(step: CoreStep | BlockStep): Count[] {
  if (step.type === "core") {
    const { core, fresh, relaxation } = step;
    if (relaxation) return [...relaxation.constraints];
    const implications = fresh
      .slice(1)
      .map((name, at) => ({ literals: [{ name, value: false }, ...literalsOf([fresh[at] as string], true)] }));
    return [
      { literals: [...literalsOf(core, false), ...literalsOf(fresh, true)], atLeast: fresh.length },
      ...implications,
    ];
  }
  const unless = (names: readonly string[]): Count => ({
    literals: [...step.context.map(opposite), ...literalsOf(names, false)],
  });
  const ofLevels = (step.levels ?? []).flatMap(({ members, others }) =>
    others.map((other) => unless([...members, other])),
  );
  return [unless(step.objective), ...ofLevels];
}
