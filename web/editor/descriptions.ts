// What there is to say about a place in the text: Monaco's hover, and the note under the plain editor.
import { formatCount, type Name, type Occurrence, type Span, type Theory } from "circlet";
import { ROLES, rolesInWords } from "../ui/roles.ts";
import { Mentions } from "./mentions.ts";
import { holds, nameAt, occurrenceAt, type Place, statementsAt } from "./places.ts";
import { onOneLine } from "./tokens.ts";

const MOST_INSTANCES = 6;

export interface Description {
  readonly span: Span;
  /** Words take turns with pieces of the theory: those at odd places are code. */
  readonly sentence: readonly string[];
  /** Lines of the theory language. */
  readonly listing?: readonly string[];
  /** How many the listing leaves out. */
  readonly more?: number;
}

const instancesInWords = (count: number): string => `${formatCount(count)} instance${count === 1 ? "" : "s"}`;

function ofName({ kind, name, meaning, spans: [definition] }: Name, reading: Theory): string[] {
  if (!meaning) {
    const { line } = definition as Span;
    if (kind !== "variable") return ["", name, ` is named in line ${line}.`];
    const binder = binderOf(definition as Span, reading);
    return binder ? ["", name, " is bound by ", binder, "."] : ["", name, ` is a variable, bound in line ${line}.`];
  }
  return ["", name, { variable: " ranges over ", value: " is ", set: " is the set " }[kind], meaning, "."];
}

/** "(x,y) in Edges" or "j in i..n", as it is written. */
function binderOf({ line, column }: Span, reading: Theory): string | undefined {
  const text = onOneLine(reading.textAt({ line, column, endLine: line + 1, endColumn: 1 }));
  const before = reading.textAt({ line, column: 1, endLine: line, endColumn: column });
  const tupleStart = /^[^():]*?\)\s*(?:in\b|∈)/.test(text) ? (/\([^()]*$/.exec(before)?.[0] ?? "") : "";
  const binder = /^.*?(?:\bin\b|∈)(?:\{[^}]*\}|[^,:{])*?(?=\s*(?:[,:]|\bwhere\b|$))/.exec(text)?.[0];
  return binder && tupleStart + binder;
}

function ofAtom(occurrence: Occurrence, reading: Theory): string[] {
  const roles = new Mentions(reading).rolesOf(occurrence);
  const meaning = roles.length === 1 && roles[0] ? ` ${ROLES[roles[0]].meaning}` : "";
  const { instances = 1, atom, span } = occurrence;
  if (instances === 1) return ["", reading.atoms[atom] as string, ` is ${rolesInWords(roles)}.${meaning}`];
  const words = ` has ${instancesInWords(instances)} here. Each is ${rolesInWords(roles)}.${meaning}`;
  return ["", onOneLine(reading.textAt(span)), words];
}

function ofStatement(reading: Theory, place: Place): Description | undefined {
  const found = statementsAt(reading, place);
  const first = found && reading.instance(found.first);
  if (!found || !first) return undefined;
  const { span } = reading.statement(found.first);
  if (!first.binding) return { span, sentence: ["Written out, this line is:"], listing: [first.text] };
  const shown = Array.from({ length: Math.min(found.count, MOST_INSTANCES) }, (_, at) =>
    reading.instance(found.first + at),
  );
  return {
    span,
    sentence: [`This line has ${instancesInWords(found.count)}:`],
    listing: shown.map((instance) => `${instance?.text}  % ${instance?.binding}`),
    more: found.count - shown.length,
  };
}

function ofRoleLine(reading: Theory, place: Place): Description | undefined {
  const line = reading.roleLines.find(({ span }) => holds(span, place));
  const atoms = [...new Set(line?.entries.flatMap((entry) => entry.atoms))].sort((a, b) => a - b);
  if (!line || atoms.length === 0 || reading.unexpanded) return undefined;
  return {
    span: line.span,
    sentence: [
      `This line makes ${formatCount(atoms.length)} atom${atoms.length === 1 ? "" : "s"} ${ROLES[line.role].name}:`,
    ],
    listing: atoms.slice(0, MOST_INSTANCES).map((atom) => reading.atoms[atom] as string),
    more: Math.max(0, atoms.length - MOST_INSTANCES),
  };
}

/** Of the smallest thing that is there. */
export function describe(reading: Theory, place: Place): Description | undefined {
  const named = nameAt(reading, place);
  if (named) return { span: named.span, sentence: ofName(named.name, reading) };
  const occurrence = occurrenceAt(reading, place);
  if (occurrence) return { span: occurrence.span, sentence: ofAtom(occurrence, reading) };
  return ofStatement(reading, place) ?? ofRoleLine(reading, place);
}
