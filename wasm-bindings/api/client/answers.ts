// The engine speaks of atoms by index. These put its answers into the public shapes, by name.

import { kindOf } from "../kinds.ts";
import { Pricing } from "../pricing.ts";
import type { Consequences, QueryAnswer, Verdict } from "../types/explanations.ts";
import type { Span, Summary } from "../types/problem.ts";
import type { Model } from "../types/results.ts";

type Numbers = readonly number[];

interface RawModel {
  readonly size: number;
  readonly set: Numbers;
  readonly atoms: Numbers;
}

export interface RawQueryAnswer {
  readonly holdsIn: RawModel | null;
  readonly failsIn: RawModel | null;
  readonly ifVarying: { readonly atoms: Numbers; readonly answer: "all" | "none" } | null;
}

export interface RawVerdict {
  readonly type: Verdict["type"];
  readonly statements: Numbers;
  readonly model: RawModel;
  readonly smaller: RawModel;
  readonly level: number;
  readonly necessities: readonly { readonly softNumber: number; readonly atom: number; readonly statements: Numbers }[];
}

const namesOf = (indexes: Numbers, { atoms }: Summary): string[] => indexes.map((atom) => atoms[atom] as string);
const modelOf = (raw: RawModel, summary: Summary, pricing: Pricing): Model => ({
  ...raw,
  atoms: namesOf(raw.atoms, summary),
  ...pricing.priceOf(raw.size, raw.set, raw.atoms),
});

export function queryAnswerOf(
  { holdsIn, failsIn, ifVarying }: RawQueryAnswer,
  index: number,
  summary: Summary,
  pricing: Pricing,
): QueryAnswer {
  const ifHolds = failsIn ? "some" : "all";
  const ifNot = failsIn ? "none" : "inconsistent";
  const instance = summary.queryInstances?.[index];
  return {
    index,
    ...(instance && { instance }),
    span: summary.queries[index] as Span,
    answer: holdsIn ? ifHolds : ifNot,
    holdsIn: holdsIn && modelOf(holdsIn, summary, pricing),
    failsIn: failsIn && modelOf(failsIn, summary, pricing),
    ...(ifVarying && { ifVarying: { ...ifVarying, atoms: namesOf(ifVarying.atoms, summary) } }),
  };
}

export function verdictOf(raw: RawVerdict, summary: Summary): Verdict {
  if (raw.type === "breaks") return { type: "breaks", statements: raw.statements };
  const pricing = new Pricing(summary);
  const model = modelOf(raw.model, summary, pricing);
  if (raw.type === "insufficient") return { type: raw.type, model, statements: raw.statements };
  if (raw.type === "beaten")
    return {
      type: "beaten",
      model,
      smaller: modelOf(raw.smaller, summary, pricing),
      ...(pricing.levelCount > 0 && { level: raw.level }),
    };
  const necessities = raw.necessities.map(({ softNumber, atom, statements }) => ({
    member: summary.atoms[atom] ?? softNumber,
    statements,
  }));
  return { type: "minimal", model, necessities };
}

export type RawConsequences = Pick<Consequences, "hasResults"> & Record<"all" | "none", Numbers>;

export const consequencesOf = (raw: RawConsequences, summary: Summary): Consequences =>
  kindOf(summary).isRepair ? raw : { ...raw, all: namesOf(raw.all, summary), none: namesOf(raw.none, summary) };

export function atomIndexes(names: readonly string[] | undefined, { atoms }: Summary): number[] {
  const indexes = new Map(atoms.map((name, index) => [name, index]));
  return (names ?? []).map((name) => {
    const index = indexes.get(name);
    if (index === undefined) throw new RangeError(`the theory has no atom ${JSON.stringify(name)}`);
    return index;
  });
}
