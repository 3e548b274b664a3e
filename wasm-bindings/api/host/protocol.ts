// What the API and an engine host say to each other. A host has one document and one job at a time.
import type { Fault } from "../errors.ts";
import type { OptionName } from "../options/table.ts";
import type { Effort } from "../types/algorithms.ts";
import type { Change, Edited } from "../types/edits.ts";
import type {
  Diagnostic,
  Instance,
  Name,
  PriorityLine,
  Role,
  RoleLine,
  SoftInstance,
  Span,
  Summary,
  Weight,
} from "../types/problem.ts";
import type { Repair } from "../types/repairs.ts";
import type { Order } from "../types/results.ts";
import type { SolveOptions } from "../types/run.ts";
import type { Count, Step } from "../types/steps.ts";

/** One of `softNumber` and `atom` is -1. Both are for a member that the problem does not have. */
export interface RawDecision {
  readonly softNumber: number;
  readonly atom: number;
  readonly included: boolean;
}

export interface SearchTask {
  readonly type: "enumerate" | "mus";
  /** As the table of options has checked them. An empty `maxWeight` is no limit. */
  readonly options: Pick<SolveOptions, OptionName> & { readonly order: Order };
  readonly decisions: readonly RawDecision[];
  /** In bytes, for the diagram that may list a fault tree's cut sets. */
  readonly memory?: number;
}

/** In the order of the engine's enumeration. */
export const ROLES: readonly Role[] = ["minimize", "maximize", "vary", "fix", "hide"];

type Numbers = readonly number[];

export type EngineTask = { readonly hard: Numbers } & (
  | SearchTask
  | (Omit<SearchTask, "type"> & { readonly type: "measure"; readonly budget: number })
  // `memory` is in bytes, for diagrams.
  | { readonly type: "total"; readonly listing: EngineTask; readonly mayList: boolean; readonly memory: number }
  | { readonly type: "query"; readonly index: number }
  | { readonly type: "why-not"; readonly trueAtoms: Numbers; readonly falseAtoms: Numbers; readonly dropped: Numbers }
  | { readonly type: "lattice"; readonly trueAtoms: readonly string[] }
  | { readonly type: "conflict" | "consequences" }
  | { readonly type: "satisfy"; readonly dropped: Numbers; readonly trueAtoms: Numbers | null }
  | { readonly type: "clash"; readonly decisions: readonly RawDecision[] }
  | { readonly type: "model"; readonly constraints: readonly Required<Count>[]; readonly minimal: boolean }
  | { readonly type: "read-conflict"; readonly among: Numbers }
  | { readonly type: "wires"; readonly observation: number; readonly faulty: Numbers; readonly inverted: Numbers }
  | {
      readonly type: "enter";
      readonly observation: number;
      readonly values: readonly (readonly [number, boolean | null])[];
    }
  | {
      readonly type: "suggest";
      readonly most: number;
      readonly suspects: readonly { readonly set: Numbers; readonly atoms: Numbers; readonly weight: number }[];
    }
  // A clamp is twice its node's index, plus 1 for a minus. The scenario -1 leaves the choice to the engine.
  | { readonly type: "effect"; readonly clamps: Numbers; readonly scenario: number; readonly variant: number }
);

/** Atoms and soft formulas go by number, and a role by its index in `ROLES`. */
export type RawChange =
  | Exclude<Change, { readonly type: "role" | "harden" }>
  | { readonly type: "role"; readonly atoms: Numbers; readonly role: number }
  | { readonly type: "harden"; readonly soft: Numbers; readonly format: "gcnf" | "wcnf" };

export interface Refused {
  readonly refusal: string;
}

export interface RawSummary
  extends Pick<
    Summary,
    | "format"
    | "traits"
    | "kind"
    | "missing"
    | "queries"
    | "preferences"
    | "counts"
    | "network"
    | "circuit"
    | "tree"
    | "firstAbsence"
    | "defaultWitnesses"
  > {
  readonly diagnostics: readonly Omit<Diagnostic, "fileName">[];
  readonly labels: readonly [number, string][];
  readonly softInstances: readonly [number, SoftInstance][];
  readonly queryInstances: readonly (Instance | null)[];
  readonly expansionSize: number;
  readonly unexpanded: boolean;
  /** The text of a program that must be ground, and then read again. */
  readonly toGround?: string;
  /** Set if it must be read again, by the full engine. */
  readonly needsFullEngine?: true;
}

export interface ReadSettings {
  /** For a task that only the full engine has. */
  readonly needsFullEngine: boolean;
  /** Whether two files are meant as a circuit and its observations. */
  readonly isDiagnosis: boolean;
  readonly membersAsSoft: boolean;
  /** Whether `details` will be asked for. */
  readonly keepText: boolean;
  readonly ground: boolean;
  /** Names, each with an integer's digits. */
  readonly lets: readonly (readonly [string, string])[];
  readonly minimize: readonly string[];
  readonly top: string;
  readonly missionTime: number | null;
  /** The aspif of a program in clingo's language. Empty for any other input. */
  readonly grounded: string;
  readonly largestExpansion: number;
  /** After so many, the theory comes back unexpanded and unchecked, with an `expansionSize` of 0. */
  readonly mostBindings: number;
}

/** ../../embind/document.h says how the arrays are packed. */
export interface Details {
  readonly texts: readonly string[];
  readonly roleLines: readonly RoleLine[];
  readonly priorityLine: PriorityLine | null;
  readonly names: readonly Name[];
  readonly valueOrder: readonly string[];
  readonly clauseTexts: string;
  readonly instances: string;
  readonly statements: Int32Array;
  readonly occurrences: Int32Array;
  readonly mentionedAtoms: Int32Array;
  readonly formulaStarts: Int32Array;
  readonly facts: Int32Array;
  readonly written: Int32Array;
  readonly writtenWords: string;
  readonly comments: Int32Array;
}

/** What one slice of work brought. Its steps came before its results. */
export interface Slice {
  readonly status: "running" | "complete" | "limit" | "out-of-memory";
  readonly words: Int32Array;
  /** Of the whole job so far. */
  readonly count: number;
  readonly heapBytes: number;
  readonly lowerBound?: number;
  readonly work?: number;
  readonly completeToWeight?: Weight;
  readonly sizeLimited?: boolean;
  readonly weightLimited?: boolean;
  /** Once, with or before the first result. A result has the first of each. `~index` is an atom. */
  readonly twins?: readonly Numbers[];
  readonly effort?: Effort;
  readonly steps?: readonly Step[];
  readonly answer?: unknown;
}

export type Request =
  | { readonly type: "load"; readonly module: WebAssembly.Module; readonly memoryLimit: number }
  | {
      readonly type: "open";
      readonly files: readonly (Uint8Array | string)[];
      readonly name: string;
      readonly settings: ReadSettings;
    }
  | { readonly type: "atoms" }
  | { readonly type: "details" }
  | { readonly type: "ground" }
  | { readonly type: "statements" }
  | { readonly type: "without"; readonly statements: Numbers }
  | { readonly type: "edit"; readonly change: RawChange }
  | { readonly type: "renamable"; readonly at: Pick<Span, "line" | "column"> }
  | { readonly type: "start"; readonly task: EngineTask }
  | { readonly type: "advance" }
  | { readonly type: "close" };

export interface Replies {
  load: null;
  open: RawSummary;
  atoms: { readonly atoms: readonly string[]; readonly roles: Uint8Array };
  details: Details;
  ground: { readonly text: string };
  statements: { readonly words: Int32Array };
  without: Pick<Repair, "text" | "edits">;
  edit: Edited | Refused;
  renamable: { readonly span: Span; readonly name: string } | Refused;
  start: null;
  advance: Slice;
  close: { readonly heapBytes: number };
}

export type ReplyTo<R extends Request> = Replies[R["type"]];

export interface RequestMessage {
  readonly id: number;
  readonly request: Request;
}

export type ReplyMessage = { readonly id: number } & (
  | { readonly reply: unknown }
  | { readonly fault: Fault; readonly detail: string }
);
