import type { Fix, Role, Span } from "./problem.ts";
import type { SoftName } from "./repairs.ts";

export type Change =
  /** Gives these atoms of a theory, or shown terms of a ground program, a role. All others keep theirs. */
  | { readonly type: "role"; readonly atoms: readonly string[]; readonly role: Role }
  /** Renames what `renamable` finds at this place. Each atom keeps its role, its weight and its level. */
  | { readonly type: "rename"; readonly at: Pick<Span, "line" | "column">; readonly to: string }
  /** Adds a role line or a priority line, after the last role line or else before the first formula. */
  | { readonly type: "line"; readonly text: string }
  /** Writes a file of plain clauses anew, with these hard. By default WCNF stays WCNF, and the rest become GCNF. */
  | { readonly type: "harden"; readonly soft: readonly SoftName[]; readonly format?: "gcnf" | "wcnf" | undefined }
  /** Adds a line of comment at the top, in the way of the file's format. */
  | { readonly type: "comment"; readonly text: string };

/** The edits turn `Theory.texts[0]` into `text`. They are in order, and only those of `harden` touch other lines. */
export interface Edited extends Pick<Fix, "edits"> {
  readonly text: string;
  /** What went with the change. `costs` are a ground program's own `#minimize` statements. */
  readonly lost: readonly ("weight" | "priority" | "costs")[];
}
