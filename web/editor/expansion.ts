// The theory without its variables, and as much of it as a page can show.
import type { Role, Theory } from "circlet";
import { circlet } from "../state/engine.ts";
import { roleOf } from "../workspace/members.ts";
import type { Mark } from "./marks.ts";
import { occurrencesOf } from "./places.ts";

const MOST_LINES = 1000;
const MOST_CHARACTERS = 30_000;

export interface Expansion {
  readonly whole: string;
  readonly lineCount: number;
  /** The start of `whole`, or all of it. */
  readonly shown: string;
  readonly shownLineCount: number;
  readonly marks: readonly Mark[];
}

function countLines(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

/** Whole lines, unless one is too long by itself. */
function startOf(text: string): string {
  const start = text.slice(0, MOST_CHARACTERS).split("\n", MOST_LINES + 1);
  const cutLine = start.pop() as string;
  if (start.length === MOST_LINES || cutLine.length < MOST_CHARACTERS / 2)
    return start.map((line) => `${line}\n`).join("");
  return [...start, cutLine.slice(0, cutLine.lastIndexOf(" "))].join("\n");
}

/** Without the whole theory's atoms, a role is sure only if a line of the part names the atom. */
function marksOf(part: Theory, theory: Theory): Mark[] {
  const named = new Map<number, Role>();
  for (const { role, entries } of part.roleLines) {
    for (const { text, atoms } of entries) if (text !== "*") for (const atom of atoms) named.set(atom, role);
  }
  return Array.from(occurrencesOf(part), ({ atom, span }) => ({
    span,
    class: `atom ${named.get(atom) ?? roleOf(theory, part.atoms[atom] as string) ?? "several-roles"}`,
  }));
}

export async function expand(theory: Theory, signal: AbortSignal): Promise<Expansion> {
  const whole = await circlet.ground(theory.texts[0] as string, { signal });
  const shown = startOf(whole);
  const marks = marksOf(await circlet.read(shown, { signal }), theory);
  return { whole, lineCount: countLines(whole), shown, shownLineCount: countLines(shown), marks };
}
