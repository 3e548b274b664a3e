// Questions on circuits, and suggestions, between the names that users give and the numbers that the engine knows.
import { Pricing } from "../pricing.ts";
import { combinationsOf } from "../twins.ts";
import type { CircuitOutline, Suggestion, WireOptions, Wires } from "../types/circuits.ts";
import type { Fix, Summary } from "../types/problem.ts";
import type { Result } from "../types/results.ts";
import { atomIndexes } from "./answers.ts";
import type { Session } from "./session.ts";
import { SoftIndex } from "./soft-index.ts";

const MOST_SUGGESTED = 10;

function circuitOf({ circuit, traits }: Summary): CircuitOutline {
  if (!circuit) throw new RangeError(`${traits.title} has no wires`);
  return circuit;
}

function checkedObservation(observation: number, count: number): number {
  if (Number.isInteger(observation) && observation >= 1 && observation <= count) return observation - 1;
  throw new RangeError(`there is no observation ${observation}`);
}

export async function followWires(
  session: Session,
  summary: Summary,
  { observation = 1, faulty = [], inverted = [] }: WireOptions,
): Promise<Wires> {
  const row = checkedObservation(observation, circuitOf(summary).observations.length);
  const index = await SoftIndex.of(session, summary);
  return session.answer({
    type: "wires",
    observation: row,
    faulty: index.lookUp(faulty, "as faulty"),
    inverted: index.lookUp(inverted, "to invert"),
    hard: [],
  });
}

export async function enterValues(
  session: Session,
  summary: Summary,
  observation: number,
  given: Readonly<Record<string, boolean | null>>,
): Promise<Fix["edits"]> {
  const { wires, observations } = circuitOf(summary);
  const values = Object.entries(given).map(([name, value]) => {
    const wire = wires.findIndex((other) => other.name === name);
    if (wire < 0) throw new RangeError(`the circuit has no wire ${JSON.stringify(name)}`);
    return [wire, value === null ? null : Boolean(value)] as const;
  });
  return session.answer({
    type: "enter",
    observation: checkedObservation(observation, observations.length + 1),
    values,
    hard: [],
  });
}

export type Suspected = Pick<Result, "set" | "atoms"> &
  Partial<Pick<Result, "choices" | "atomChoices" | "furtherWitness">>;

/** `summary` must have its atoms. */
export async function suggestProbes(
  session: Session,
  summary: Summary,
  results: Iterable<Suspected>,
  hard: readonly number[],
): Promise<Suggestion[]> {
  if (!summary.traits.hasConflicts || summary.kind === "explanation")
    throw new RangeError(
      "measurements are suggested for circuits and theories, and this is neither, or asks for explanations",
    );
  const pricing = new Pricing(summary);
  const suspects = [...results].flatMap(({ set, atoms, choices, atomChoices, furtherWitness }) => {
    if (furtherWitness) return [];
    const ofAtoms = (atomChoices ?? atoms.map((atom) => [atom])).map((names) => atomIndexes(names, summary));
    return [...combinationsOf(choices ?? set.map((number) => [number]))].flatMap((numbers) =>
      Array.from(combinationsOf(ofAtoms), (indexes) => ({
        set: numbers,
        atoms: indexes,
        weight: pricing.priceOf(0, numbers, indexes).probability ?? 1,
      })),
    );
  });
  const unknown = suspects.flatMap(({ set }) => set).find((number) => summary.circuit && !summary.labels.has(number));
  if (unknown !== undefined) throw new RangeError(`there is no gate ${unknown}`);
  const sum = suspects.reduce((total, { weight }) => total + weight, 0);
  const probes = await session.answer<Required<Suggestion>[]>({
    type: "suggest",
    suspects,
    most: MOST_SUGGESTED,
    hard,
  });
  return probes.map(({ shareIfTrue, shareIfFalse, ...counts }) => ({
    ...counts,
    ...(pricing.showsProbability && sum > 0 && { shareIfTrue: shareIfTrue / sum, shareIfFalse: shareIfFalse / sum }),
  }));
}
