import type { Role, RoleLine, Theory } from "circlet";
import { Offsets } from "./offsets.ts";

interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** What is left of a line's entries without these atoms. A pattern that covers one of them is spelt out. */
function entriesWithout(line: RoleLine, moved: ReadonlySet<number>, names: readonly string[]): string[] {
  return line.entries.flatMap(({ text, atoms }) => {
    // A bare * gives way to any other line by itself.
    if (text === "*" || !atoms.some((atom) => moved.has(atom))) return [text];
    return atoms.filter((atom) => !moved.has(atom)).map((atom) => names[atom] as string);
  });
}

/** It goes after the last role line, or else before the first statement. */
function newRoleLine({ texts: [text = ""], roleLines, statement }: Theory, line: string): Edit {
  const last = roleLines.at(-1);
  const start = new Offsets(text).offsetOf(last ? last.span.endLine + 1 : statement(0).span.line, 1);
  const lead = start === text.length && !text.endsWith("\n") ? "\n" : "";
  return { start, end: start, text: `${lead}${line}\n` };
}

const edited = (text: string, edit: Edit): string => text.slice(0, edit.start) + edit.text + text.slice(edit.end);

export const withRoleLine = (theory: Theory, line: string): string =>
  edited(theory.texts[0] as string, newRoleLine(theory, line));

/** The theory's text, with its role lines changed so that these atoms have this role. All else stays as it is. */
export function withRole(theory: Theory, atoms: readonly number[], role: Exclude<Role, "maximize">): string {
  const text = theory.texts[0] as string;
  const offsets = new Offsets(text);
  const moved = new Set(atoms.filter((atom) => theory.roles[atom] !== role));
  if (moved.size === 0) return text;
  const added = [...moved].map((atom) => theory.atoms[atom] as string);
  const home = theory.roleLines.findLast((line) => line.role === role);

  const edits: Edit[] = [];
  if (!home) edits.push(newRoleLine(theory, `${role} ${added.join(" ")}`));
  for (const line of theory.roleLines.toReversed()) {
    const entries = [...entriesWithout(line, moved, theory.atoms), ...(line === home ? added : [])];
    if (entries.join() === line.entries.map((entry) => entry.text).join()) continue;
    const { start, end } = offsets.rangeOf(line.span);
    const comments = (text.slice(start, end).match(/(?:%|#|\/\/).*\n/g) ?? []).join("");
    if (entries.length > 0)
      edits.push({ start, end, text: `${comments}${theory.textAt(line.keyword)} ${entries.join(" ")}` });
    else
      edits.push({
        start,
        end: end + (/^[ \t]*\n?/.exec(text.slice(end, end + 200))?.[0].length ?? 0),
        text: comments,
      });
  }
  // The edits run from the end of the text to its start, so none moves another.
  return edits.reduce(edited, text);
}
