import { formatCount, type Name, type Span, type Theory } from "circlet";
import { hasArguments, predicatesOf } from "../state/predicates.ts";
import { ROLES, rolesInWords } from "../ui/roles.ts";
import { Offsets } from "../workspace/offsets.ts";
import { KEYWORDS } from "./keywords.ts";

const MOST_OF_A_KIND = 2000;
// The atoms of a larger predicate would bury all else.
const MOST_ATOMS_OF_PREDICATE = 8;

export interface Completion {
  readonly label: string;
  readonly kind: Name["kind"] | "predicate" | "atom" | "label" | "individual" | "keyword";
  readonly detail?: string;
}

/** The variables, values and sets that a word at this offset could name. `reading` must be of the present text. */
export function namesInScope({ texts: [text = ""], names }: Theory, offset: number): Completion[] {
  if (names.length === 0) return [];
  const offsets = new Offsets(text);
  const visible = names.filter(
    ({ spans, scope }) =>
      offsets.rangeOf(spans[0] as Span).end < offset && (!scope || offset <= offsets.rangeOf(scope).end),
  );
  const innermost = new Map(visible.map((name) => [name.name, name]));
  return Array.from(innermost.values(), ({ name, kind, meaning }) => ({
    label: name,
    kind,
    detail: meaning ? `${kind === "variable" ? "in" : "="} ${meaning}` : kind,
  })).reverse();
}

/** What can be written anywhere. `typed` is the half-typed word, which the engine has read as a name too. */
export function vocabulary(reading: Theory | undefined, typed: string): Completion[] {
  const { atoms = [], roles = [], valueOrder = [] } = reading ?? {};
  const predicates = reading ? [...predicatesOf(reading).values()].slice(0, MOST_OF_A_KIND) : [];
  const offered = [
    ...[...atoms.keys()].filter((atom) => !hasArguments(atoms[atom] as string)),
    ...predicates.flatMap((predicate) => (predicate.atoms.length <= MOST_ATOMS_OF_PREDICATE ? predicate.atoms : [])),
  ];
  const read: Completion[] = [
    ...offered.slice(0, MOST_OF_A_KIND).map((atom) => ({
      label: atoms[atom] as string,
      kind: "atom" as const,
      detail: ROLES[roles[atom] ?? "fix"].name,
    })),
    // Only the priority line names labels.
    ...[...new Set(reading?.priorityLine ? reading.labels.values() : [])]
      .slice(0, MOST_OF_A_KIND)
      .map((label) => ({ label, kind: "label" as const, detail: "soft formula" })),
    ...valueOrder
      .slice(0, MOST_OF_A_KIND)
      .map((label) => ({ label, kind: "individual" as const, detail: "individual" })),
  ];
  return [
    ...predicates.map(({ name, atoms: { length }, roles: its }) => ({
      label: name,
      kind: "predicate" as const,
      detail: `${formatCount(length)} atom${length === 1 ? "" : "s"}, ${rolesInWords(its)}`,
    })),
    ...read.filter(({ label }) => !typed.startsWith(label)),
    ...Array.from(KEYWORDS.keys(), (label) => ({ label, kind: "keyword" as const })),
  ];
}
