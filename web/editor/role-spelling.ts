import { roleEntries, type Theory } from "circlet";
import { argumentsOf } from "../state/predicates.ts";

// Fewer read better as a list.
const SHORTEST_RANGE = 10;
const NUMBERED = /^(.*[(,])(0|[1-9]\d{0,14})((?:,\*)?\))$/;

/** How role lines name some atoms. */
export interface Spelling {
  readonly entries: readonly string[];
  /** Each needs a line of its own: "forall i in 1..99: " before the keyword, and "p(i)" after it. */
  readonly repeated: readonly { readonly prefix: string; readonly entry: string }[];
}

export type Speller = (atoms: readonly string[], theory: Theory) => Spelling;

export const byName: Speller = (entries) => ({ entries, repeated: [] });

function variableFor(entry: string): string {
  const taken = argumentsOf(entry);
  let name = "i";
  while (taken.includes(name)) name += "'";
  return name;
}

/** With patterns, and with ranges for entries that differ only in a rising last number. */
export const compactly: Speller = (atoms, theory) => {
  const runs: { entries: string[]; head: string | undefined; tail: string | undefined; last: number }[] = [];
  for (const entry of roleEntries(atoms, theory)) {
    const [, head, digits, tail] = NUMBERED.exec(entry) ?? [];
    const run = runs.at(-1);
    if (run && run.head === head && run.tail === tail && run.last + 1 === Number(digits)) {
      run.entries.push(entry);
      run.last++;
    } else runs.push({ entries: [entry], head, tail, last: Number(digits) });
  }
  return {
    entries: runs.flatMap(({ entries }) => (entries.length < SHORTEST_RANGE ? entries : [])),
    repeated: runs
      .filter(({ entries }) => entries.length >= SHORTEST_RANGE)
      .map(({ entries, head, tail, last }) => {
        const variable = variableFor(entries[0] as string);
        return {
          prefix: `forall ${variable} in ${last - entries.length + 1}..${last}: `,
          entry: `${head}${variable}${tail}`,
        };
      }),
  };
};
