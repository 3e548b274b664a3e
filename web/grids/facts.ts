import type { Theory } from "circlet";

// Looking through more would hold up the first picture.
const MOST_STATEMENTS = 100_000;

/** The atoms that a hard line states outright, alone or joined by `&`: a puzzle's clues. */
export function factsOf(theory: Theory): ReadonlySet<string> {
  const facts = new Set<string>();
  if (theory.statementCount > MOST_STATEMENTS) return facts;
  const atoms = new Set(theory.atoms);
  for (let index = 0; index < theory.statementCount; index++) {
    if (theory.statement(index).kind !== "hard") continue;
    const text = theory.instance(index)?.text ?? theory.statementText(index);
    const parts = text.split("&").map((part) =>
      part
        .trim()
        .replace(/ *([(),]) */g, "$1")
        .replace(/[.;]$/, ""),
    );
    if (parts.every((part) => atoms.has(part))) for (const part of parts) facts.add(part);
  }
  return facts;
}
