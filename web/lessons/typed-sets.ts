// Sets as people type them: "{a, b}, {c}", or one on each line.
import type { Sets } from "./format.ts";

/** Spaces and commas part the members, except among the arguments of one. */
function membersIn(text: string): string[] {
  const members = [""];
  let depth = 0;
  for (const character of text.replace(/\s+\(/g, "(")) {
    depth += Number(character === "(") - Number(character === ")");
    if (depth <= 0 && /[\s,;]/.test(character)) members.push("");
    else if (!/\s/.test(character)) members[members.length - 1] += character;
  }
  return [...new Set(members.filter(Boolean))];
}

/** A string says why they cannot be read. */
export function readSets(typed: string): Sets | string {
  const text = typed.replaceAll("∅", "{}").trim();
  const inner = /^\{\s*(\{.*\})\s*\}\.?$/s.exec(text)?.[1] ?? text;
  const sets: string[][] = [];
  // The odd parts stood in braces.
  for (const [index, part] of inner.split(/\{([^{}]*)\}/).entries()) {
    if (/[{}]/.test(part)) return "A brace has no partner. Write each set as {a, b}.";
    if (index % 2 === 1) sets.push(membersIn(part));
    else if (!/^[\s,;.]*(and)?\s*$/.test(part) || inner === part)
      sets.push(
        ...part
          .split("\n")
          .map(membersIn)
          .filter((members) => members.length > 0),
      );
  }
  return sets;
}
