import type { Theory } from "circlet";

/** The atoms that a hard line states outright, alone or joined by `&`: a puzzle's clues. */
export const factsOf = ({ facts, atoms }: Theory): ReadonlySet<string> =>
  new Set(Array.from(facts, (atom) => atoms[atom] as string));
