import { predicateOf, type Theory } from "circlet";

export interface Naming {
  /** For My work, and for the files that are exported. */
  readonly name: string;
  /**
   * Set until the user names the work: an example's first line, or nothing for new work. The name is kept for as long
   * as the text has that line, and then follows the text.
   */
  readonly namedAfter?: string | undefined;
}

const MOST_WORDS = 3;
const LONGEST_NAME = 28;

/** A theory is called after its first predicates. */
export function suggestedName({ name, namedAfter }: Naming, reading: Theory): string {
  if (namedAfter === undefined || (namedAfter && reading.texts[0]?.includes(namedAfter))) return name;
  if (reading.texts.length > 1) return name;
  if (reading.format !== "theory") return `untitled.${reading.traits.extension}`;
  const words = new Set<string>();
  for (let index = 0; index < reading.occurrenceCount && words.size < MOST_WORDS; index++)
    words.add(predicateOf(reading.atoms[reading.occurrence(index).atom] as string));
  const fitting = [...words].filter((_, last, all) => all.slice(0, last + 1).join("-").length <= LONGEST_NAME);
  return `${fitting.join("-") || "untitled"}.circ`;
}
