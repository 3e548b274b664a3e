// What there is to say about a place in the text: Monaco's hover, and the note under the plain editor.
import { formatCount, type Name, type Occurrence, type Span, type Theory } from "circlet";
import { standingInWords } from "../ui/preferences.ts";
import { ROLES, rolesInWords } from "../ui/roles.ts";
import { isMemberRole, type Member, roleOf } from "../workspace/members.ts";
import { Mentions } from "./mentions.ts";
import { namedMembers } from "./named-members.ts";
import { holds, nameAt, occurrenceAt, type Place, statementsAt } from "./places.ts";

const MOST_INSTANCES = 6;
const MOST_IN_LEVEL = 3;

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

function ofName({ kind, name, meaning, binder, spans: [definition] }: Name, reading: Theory): string[] {
  if (!meaning && binder) return ["", name, " is bound by ", reading.plainTextAt(binder), "."];
  if (!meaning) return ["", name, ` is named in line ${(definition as Span).line}.`];
  return ["", name, { variable: " ranges over ", value: " is ", set: " is the set " }[kind], meaning, "."];
}

/** ", with weight 3 and level 1" */
function withStanding(members: readonly Member[], reading: Theory): string {
  const words = standingInWords(members, reading).replace(", level", " and level");
  return words && `, with ${words}`;
}

function ofAtom(occurrence: Occurrence, reading: Theory): string[] {
  const mentions = new Mentions(reading);
  const roles = mentions.rolesOf(occurrence);
  if (reading.kind === "explanation") {
    const words = roles.includes("minimize")
      ? " is abducible: an explanation may assume it."
      : " is not abducible: it can only follow.";
    return ["", reading.plainTextAt(occurrence.span), words];
  }
  const atoms = reading.preferences ? mentions.atomsOf(occurrence) : [];
  const members = atoms.filter((name) => isMemberRole(roleOf(reading, name)));
  const is = `is ${rolesInWords(roles)}${withStanding(members, reading)}.`;
  const meaning = roles.length === 1 && roles[0] ? ` ${ROLES[roles[0]].meaning}` : "";
  const { instances = 1, atom, span } = occurrence;
  if (instances === 1) return ["", reading.atoms[atom] as string, ` ${is}${meaning}`];
  const words = ` has ${instancesInWords(instances)} here. Each ${is}${meaning}`;
  return ["", reading.plainTextAt(span), words];
}

function ofStatement(reading: Theory, place: Place): Description | undefined {
  const found = statementsAt(reading, place);
  if (!found) return undefined;
  const first = reading.instance(found.first);
  const { span, kind } = reading.statement(found.first);
  const numbers = Array.from(
    { length: kind === "soft" ? found.count : 0 },
    (_, at) => reading.statement(found.first + at).number,
  );
  const standing = withStanding(numbers, reading);
  const soft = standing && `This formula is soft${standing}.`;
  if (!first) return soft ? { span, sentence: [soft] } : undefined;
  if (!first.binding) return { span, sentence: [`${soft} Written out, this line is:`.trim()], listing: [first.text] };
  const shown = Array.from({ length: Math.min(found.count, MOST_INSTANCES) }, (_, at) =>
    reading.instance(found.first + at),
  );
  return {
    span,
    sentence: [`This line has ${instancesInWords(found.count)}${standing}:`],
    listing: shown.map((instance) => `${instance?.text}  % ${instance?.binding}`),
    more: found.count - shown.length,
  };
}

function ofRoleLine(reading: Theory, place: Place): Description | undefined {
  const line = reading.roleLines.find(({ span }) => holds(span, place));
  const atoms = [...new Set(line?.entries.flatMap((entry) => entry.atoms))].sort((a, b) => a - b);
  if (!line || atoms.length === 0 || reading.unexpanded) return undefined;
  const members = isMemberRole(line.role) ? atoms.map((atom) => reading.atoms[atom] as string) : [];
  return {
    span: line.span,
    sentence: [
      `This line makes ${formatCount(atoms.length)} atom${atoms.length === 1 ? "" : "s"} ${reading.kind === "explanation" ? "abducible" : ROLES[line.role].name}${withStanding(members, reading)}:`,
    ],
    listing: atoms.slice(0, MOST_INSTANCES).map((atom) => reading.atoms[atom] as string),
    more: Math.max(0, atoms.length - MOST_INSTANCES),
  };
}

/** The level of the entry at this place, or else all levels. */
function ofPriorityLine(reading: Theory, place: Place): Description | undefined {
  const line = reading.priorityLine;
  const count = reading.preferences?.levelCount ?? 0;
  if (!line || !holds(line.span, place) || count === 0 || reading.unexpanded) return undefined;
  const namesAt = (level: number) => namedMembers(reading).flatMap((at) => (at.level === level ? [at.name] : []));
  const entry = line.entries.find(({ span }) => holds(span, place));
  if (entry) {
    const names = namesAt(entry.level);
    return {
      span: entry.span,
      sentence: [
        `Level ${entry.level} of ${count}${entry.level === 1 ? ", which matters most," : ""} has${names.length > 0 ? ":" : " no named member."}`,
      ],
      ...(names.length > 0 && { listing: names.slice(0, MOST_INSTANCES) }),
      more: Math.max(0, names.length - MOST_INSTANCES),
    };
  }
  const listing = Array.from({ length: Math.min(count, MOST_INSTANCES) }, (_, at) => {
    const names = namesAt(at + 1);
    const shown = names.length > MOST_IN_LEVEL ? [...names.slice(0, MOST_IN_LEVEL), "…"] : names;
    return `${shown.join(" ") || "…"}  % level ${at + 1}`;
  });
  return {
    span: line.span,
    sentence: ["Models are compared level by level, and the first level at which they differ decides:"],
    listing,
    more: count - listing.length,
  };
}

/** Of the smallest thing that is there. */
export function describe(reading: Theory, place: Place): Description | undefined {
  const named = nameAt(reading, place);
  if (named) return { span: named.span, sentence: ofName(named.name, reading) };
  const occurrence = occurrenceAt(reading, place);
  if (occurrence) return { span: occurrence.span, sentence: ofAtom(occurrence, reading) };
  return ofStatement(reading, place) ?? ofRoleLine(reading, place) ?? ofPriorityLine(reading, place);
}
