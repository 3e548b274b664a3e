// Which atoms a mention such as at(l,evening) stands for. The engine names only its first instance, so the others are
// taken to be those that fit it. A `where` or arithmetic may leave out some of these.
import { type Name, type Occurrence, predicateOf, type Role, type Theory } from "circlet";
import { argumentsOf, predicatesOf } from "../state/predicates.ts";
import { Offsets } from "../workspace/offsets.ts";
import { type Token, tokensOf } from "./tokens.ts";

/** For each argument, the values that it may have. Undefined if any. */
type Shape = readonly (ReadonlySet<string> | undefined)[];

/** The tokens of each argument. */
function writtenArguments(mention: string): Token[][] {
  const written: Token[][] = [];
  let depth = 0;
  for (const token of tokensOf(mention)) {
    if (token.text === ")") depth--;
    if ((token.text === "(" && depth === 0) || (token.text === "," && depth === 1)) written.push([]);
    else if (depth > 0 && token.kind !== "comment") written.at(-1)?.push(token);
    if (token.text === "(") depth++;
  }
  return written;
}

/** Undefined if they depend on another variable, or are too many to be listed. */
const valuesOf = ({ meaning }: Name): Set<string> | undefined =>
  meaning && !meaning.includes("…") ? new Set(meaning.slice(1, -1).split(", ")) : undefined;

export class Mentions {
  readonly #theory: Theory;
  readonly #offsets: Offsets;
  readonly #variables = new Map<number, Name>();
  readonly #roles = new Map<string, Role[]>();

  constructor(theory: Theory) {
    this.#theory = theory;
    this.#offsets = new Offsets(theory.names.length > 0 ? (theory.texts[0] as string) : "");
    for (const name of theory.names.filter(({ kind }) => kind === "variable")) {
      for (const span of name.spans) this.#variables.set(this.#offsets.rangeOf(span).start, name);
    }
  }

  /** Whether the mention stands for one of some atoms, which are of its predicate. */
  standsForAny(occurrence: Occurrence, atoms: readonly string[]): boolean {
    const shape = this.#shapeOf(occurrence);
    return atoms.some((atom) => fits(atom, shape));
  }

  /** The atoms that it stands for. */
  atomsOf(occurrence: Occurrence): string[] {
    const first = this.#theory.atoms[occurrence.atom] as string;
    if ((occurrence.instances ?? 1) === 1) return [first];
    const shape = this.#shapeOf(occurrence);
    const candidates = predicatesOf(this.#theory).get(predicateOf(first))?.atoms ?? [];
    return candidates.map((atom) => this.#theory.atoms[atom] as string).filter((atom) => fits(atom, shape));
  }

  /** The roles of its instances, that of the first one first. */
  rolesOf(occurrence: Occurrence): Role[] {
    const { atoms, roles } = this.#theory;
    const first = roles[occurrence.atom] as Role;
    if ((occurrence.instances ?? 1) === 1) return [first];
    const predicate = predicatesOf(this.#theory).get(predicateOf(atoms[occurrence.atom] as string));
    if (!predicate || predicate.roles.size === 1) return [first];
    const shape = this.#shapeOf(occurrence);
    const key = `${occurrence.atom} ${shape.map((values) => [...(values ?? "*")].join()).join(" ")}`;
    const found = new Set(this.#roles.get(key) ?? [first]);
    for (const atom of this.#roles.has(key) ? [] : predicate.atoms) {
      if (!found.has(roles[atom] as Role) && fits(atoms[atom] as string, shape)) found.add(roles[atom] as Role);
    }
    this.#roles.set(key, [...found]);
    return [...found];
  }

  #shapeOf({ atom, span, instances = 1 }: Occurrence): Shape {
    const { start } = this.#offsets.rangeOf(span);
    const written = instances > 1 ? writtenArguments(this.#theory.textAt(span)) : [];
    return argumentsOf(this.#theory.atoms[atom] as string).map((value, place) => {
      const tokens = written[place] ?? [];
      const variable = tokens.map((token) => this.#variables.get(start + token.start)).find(Boolean);
      if (!variable) return new Set([value]);
      return tokens.length === 1 ? valuesOf(variable) : undefined;
    });
  }
}

function fits(atom: string, shape: Shape): boolean {
  const values = argumentsOf(atom);
  return values.length === shape.length && values.every((value, place) => shape[place]?.has(value) ?? true);
}
