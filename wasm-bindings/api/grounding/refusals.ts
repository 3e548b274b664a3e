// What a program may have that Circlet does not take, by name and at its place.
import { type Finding, START } from "./messages.ts";

const UNSUPPORTED: readonly [RegExp, string][] = [
  [/#(preference|optimize)\b/, "asprin's #preference; for subset-minimal answer sets, write #minimize"],
  [/#script\b/, "scripts"],
  [/#include\s*<incmode>/, "programs of several steps"],
  [/#include\b/, "#include; put the files together in one"],
  [/#edge\b/, "#edge, the constraint that a graph has no cycle"],
  [/#theory\b|&\w+\s*\{/, "theory atoms, such as &sum or &diff"],
];

/** With spaces for comments and strings, so that every place stays. */
const codeOf = (text: string): string =>
  text.replace(/%\*[\s\S]*?\*%|%.*|"(?:[^"\\\n]|\\.)*"/g, (part) => part.replace(/./g, " "));

export function refusalsOf(text: string, constants: readonly string[]): Finding[] {
  const code = codeOf(text);
  for (const [pattern, what] of UNSUPPORTED) {
    const match = pattern.exec(code);
    if (!match) continue;
    const before = code.slice(0, match.index).split("\n");
    const [line, column] = [before.length, (before.at(-1) as string).length + 1];
    const span = { line, column, endLine: line, endColumn: column + (match[0].split("\n")[0] as string).length };
    return [{ severity: "error", file: 0, span, message: `Circlet does not support ${what}` }];
  }
  const words = new Set(constants.length > 0 ? code.match(/(?<![\w'])_*[a-z][\w']*/g) : []);
  return constants
    .filter((name) => !words.has(name))
    .map((name) => ({
      severity: "error",
      file: 0,
      span: START,
      message: `a value was given for ${JSON.stringify(name)}, but the program has no such constant`,
    }));
}
