// clingo's messages as diagnostics.
import type { Diagnostic, Span } from "../types/problem.ts";
import { formatCount } from "../wording/results.ts";
import { type GroundReply, INPUT, MOST_STATEMENTS } from "./protocol.ts";

export type Finding = Omit<Diagnostic, "fileName">;

export const START: Span = { line: 1, column: 1, endLine: 1, endColumn: 1 };
const HEAD = new RegExp(`^${INPUT}:(\\d+):(\\d+)(?:-(?:(\\d+):)?(\\d+))?: (error|warning|info|note): (.*)`);
const SEVERITIES = { error: "error", warning: "warning", info: "note" } as const;

/** clingo's columns count bytes. */
function placeIn(lines: readonly string[], line: number, bytes: number): [number, number] {
  const text = lines[line - 1];
  if (text === undefined) return [lines.length, (lines.at(-1) ?? "").length + 1];
  return [line, new TextDecoder().decode(new TextEncoder().encode(text).subarray(0, bytes - 1)).length + 1];
}

/** A word that cannot come next at the start of a line, or the end of the text, mostly follows a missing full stop. */
function syntaxError(finding: Finding, lines: readonly string[]): Finding {
  const { line, column, endColumn } = finding.span;
  const text = lines[line - 1] ?? "";
  const isEnd = finding.message.includes("unexpected EOF");
  const message = finding.message.replace(/<[A-Z]+>(?=,|$)/, () =>
    JSON.stringify(text.slice(column - 1, endColumn - 1)),
  );
  if (!isEnd && text.slice(0, column - 1).trim() !== "") return { ...finding, message };
  const code = lines.slice(0, isEnd ? line : line - 1).map((one) => one.replace(/%.*/, "").trimEnd());
  const last = code.findLastIndex(Boolean);
  if (!/[\w)}\]"']$/.test(code[last] ?? "")) return { ...finding, message };
  const after = (code[last] as string).length + 1;
  const span = { line: last + 1, column: after, endLine: last + 1, endColumn: after };
  return {
    ...finding,
    span,
    message: "a rule ends in a full stop, and this one has none",
    fixes: [{ label: "Add the full stop", edits: [{ span, text: "." }] }],
  };
}

function reworded(finding: Finding, lines: readonly string[]): Finding {
  if (finding.message.startsWith("syntax error")) return syntaxError(finding, lines);
  const unsafe = Array.from(finding.message.matchAll(/'([^ ]+)' is unsafe/g), ([, name]) => name as string).filter(
    (name) => name[0] !== "#",
  );
  if (unsafe.length > 0)
    return {
      ...finding,
      message: `${unsafe.join(", ")} ${unsafe.length > 1 ? "are" : "is"} unsafe: each variable must also stand in an atom of the body that has no "not"`,
    };
  const [, atom] = /^atom does not occur in any rule head: (.*)/.exec(finding.message) ?? [];
  if (!atom) return finding;
  const [, letter] = /[(,]([u-z])[,)]/.exec(atom) ?? [];
  const hint = letter ? `; if ${letter} is meant as a variable, write it as a capital, ${letter.toUpperCase()}` : "";
  return { ...finding, message: `no rule derives ${atom}, so it is false${hint}` };
}

function limitInWords(exceeded: GroundReply["exceeded"], memoryLimit: number): string {
  const limit = {
    statements: `${formatCount(MOST_STATEMENTS)} ground statements`,
    memory: `${Math.round(memoryLimit / 2 ** 20)} MB of memory`,
    depth: "nested terms",
  }[exceeded ?? "depth"];
  return `grounding was given up at the limit of ${limit}. It may be endless, as with "p(X+1) :- p(X).": bound such a rule, as by "X < 10", or use smaller numbers`;
}

export function diagnosticsOf(
  { aspif, messages, exceeded }: GroundReply,
  text: string,
  memoryLimit: number,
): Finding[] {
  const error = (message: string): Finding => ({ severity: "error", file: 0, span: START, message });
  if (exceeded) return [error(limitInWords(exceeded, memoryLimit))];
  const lines = text.split("\n");
  // By place: a character of several bytes is reported once for each.
  const findings = new Map<string, Finding>();
  let place = "";
  for (const message of messages) {
    const [, from = "", at = "", to = from, until = at, level, words = message] = HEAD.exec(message) ?? [];
    const before = findings.get(place);
    if (level && level !== "note") {
      const [line, column] = placeIn(lines, +from, +at);
      const [endLine, endColumn] = placeIn(lines, +to, +until);
      place = `${from}:${at}:${level}`;
      findings.set(place, {
        severity: SEVERITIES[level as keyof typeof SEVERITIES],
        file: 0,
        span: { line, column, endLine, endColumn },
        message: words,
      });
    } else if (before && (level || message.startsWith(" "))) {
      findings.set(place, { ...before, message: `${before.message} ${words.trim()}` });
    }
  }
  const found = Array.from(findings.values(), (finding) => reworded(finding, lines));
  if (aspif || found.some(({ severity }) => severity === "error")) return found;
  return [
    error(
      `the grounder failed: ${messages
        .filter(Boolean)
        .at(-1)
        ?.replace(/^\*+ ERROR: \(clingo\): /, "")}`,
    ),
  ];
}
