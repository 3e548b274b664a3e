// Weights and priorities in words.
import { type Member, Pricing } from "../pricing.ts";
import type { Verdict } from "../types/explanations.ts";
import type { Summary } from "../types/problem.ts";
import type { Price } from "../types/results.ts";
import type { CoreStep, StartStep } from "../types/steps.ts";
import { negation } from "./formulas.ts";
import { braces, formatProbability, softInWords } from "./results.ts";

const tuple = (values: readonly string[]): string => `(${values.join(", ")})`;

/** "weight 5, levels (0, 5)", or as much of it as there is. */
export const priceInWords = ({ weight, probability, levels }: Price): string =>
  [
    weight && `weight ${weight}`,
    probability !== undefined && `probability ${formatProbability(probability)}`,
    levels && `levels ${tuple(levels)}`,
  ]
    .filter(Boolean)
    .join(", ");

/** A maximised atom is a member where it is false: "¬invited(al)". */
export function memberInWords(member: Member, summary: Summary): string {
  if (typeof member === "number") return softInWords(member, summary);
  return summary.roles[summary.atoms.indexOf(member)] === "maximize" ? negation(member) : member;
}

/** Where a beaten guess loses. Empty without priorities. */
export function lossInWords({ model, smaller, level }: Verdict & { type: "beaten" }, summary: Summary): string {
  if (level === undefined) return "";
  const pricing = new Pricing(summary);
  const words = (members: readonly Member[]) => braces(members.map((member) => memberInWords(member, summary)));
  const needless = pricing.membersOnlyIn(model, smaller).filter((member) => pricing.levelOf(member) === level);
  const instead = pricing.membersOnlyIn(smaller, model);
  const loss = `It loses at level ${level}: ${level > 1 ? "the two agree on the earlier levels, and " : ""}the other does without ${words(needless)}.`;
  return instead.length > 0
    ? `${loss} The other has ${words(instead)} instead, but at a later level, which matters less.`
    : loss;
}

/** What a core costs, what its members keep, and the new bound: a sentence each. Empty if it only counts 1. */
export function coreCostsInWords({ core, costs }: CoreStep, start: StartStep): string[] {
  if (!costs) return [];
  const { given, level, breaksTies, cost, kept, bounds, restarted } = costs;
  const atLevel = start.levels ? ` at level ${level}` : "";
  const sentences =
    given.length > 0
      ? [`It is a core as long as all of ${braces(given)} is false. Those members matter more, and stay in O.`]
      : [];
  if (breaksTies) {
    sentences.push(
      `Its members weigh nothing, so the bound stays; but each model at the bound has one more such member${atLevel}.`,
    );
  } else if (start.weights) {
    const keeping = core.flatMap((name, index) => (kept[index] === "0" ? [] : [`${name} keeps ${kept[index]}`]));
    sentences.push(
      `It costs ${cost}, the weight of its ${core.length > 1 ? "lightest" : "only"} member.`,
      keeping.length > 0 ? `In O, ${keeping.join(", ")}.` : "No member has any weight left.",
    );
  }
  if (!breaksTies)
    sentences.push(`The bound on ${start.weights ? "weight" : "size"}${atLevel} is now ${bounds[level - 1]}.`);
  if (restarted)
    sentences.push(
      "The members that matter less return to O as they were at the start, since their cores relied on the old bound.",
    );
  return sentences;
}

/** As `JSON.stringify`, but weights are numbers with all their digits. */
export const jsonWithWeights = (value: object): string =>
  JSON.stringify(value).replace(
    /([{,]"(?:weights?|levels|completeToWeight|cost|kept|bounds)":)("[\d.]+"|\["[\d.",]+"\])/g,
    (_, key: string, weights: string) => key + weights.replaceAll('"', ""),
  );
