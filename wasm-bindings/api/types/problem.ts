import type { CircuitOutline } from "./circuits.ts";
import type { NetworkOutline } from "./networks.ts";
import type { Span } from "./span.ts";
import type { TreeOutline } from "./totals.ts";

/** A file's content. Bytes may be gzip, xz or bzip2, and in any common encoding. */
export interface Source {
  /** For messages. Its extension decides the format only when the content does not. */
  readonly name?: string;
  readonly data: string | Uint8Array;
  /**
   * Reads each minimised or maximised atom as the soft formula that it is absent, with its name as the label. The
   * conflicts are then its conflict sets, and `readConflict` reads them.
   */
  readonly membersAsSoft?: boolean;
}

/** A problem in any format, a signalling network with its scenarios, or a circuit with its observations. */
export type Input =
  | string
  | Uint8Array
  | Source
  | { readonly network: Source; readonly scenario: Source }
  | { readonly circuit: Source; readonly observations: Source };

export type { Span };

/** What the writer probably meant. `applyFix` makes the change. */
export interface Fix {
  readonly label: string;
  /** They do not overlap, and their spans are all of the text as it was read. */
  readonly edits: readonly { readonly span: Span; readonly text: string }[];
}

export interface Diagnostic {
  readonly severity: "error" | "warning" | "note";
  /** 0, or 1 for the second of two files. */
  readonly file: number;
  readonly fileName: string;
  readonly span: Span;
  readonly message: string;
  readonly fixes?: readonly Fix[];
}

export type Format =
  | "theory"
  | "cnf"
  | "gcnf"
  | "wcnf"
  | "knf"
  | "cnf+"
  | "wcnf+"
  | "ccnf"
  | "circ"
  | "opb"
  | "wbo"
  | "aspif"
  | "program"
  | "circuit"
  | "open-psa"
  | "galileo"
  | "interventions";

/** `minimize` is the paper's P, `vary` its Z and `fix` its R. An atom to `hide` varies, and never shows. */
export type Role = "minimize" | "maximize" | "vary" | "fix" | "hide";

/** What a format can do, and what its parts are called. Ask these, and new formats need no new code. */
export interface FormatTraits {
  /** "a GCNF file" */
  readonly title: string;
  /** For a new file, without the dot. */
  readonly extension: string;
  /** How to colour it. */
  readonly syntax: "theory" | "dimacs" | "program" | "clingo" | "network" | "circuit" | "tree";
  /** Whether `repair` and `excerpt` can write it. */
  readonly isWritten: boolean;
  /** The formats that can hold it with some clauses made hard, the best first. */
  readonly hardForms: readonly ("gcnf" | "wcnf")[];
  /** Those that `edit` can give its atoms. */
  readonly roles: readonly Role[];
  /** "clause", "variable" and "a model", or what the format has in their place. */
  readonly statementNoun: string;
  readonly atomNoun: string;
  readonly modelNoun: string;
  /** Whether its soft statements come in groups, whose numbers are written in the file. */
  readonly hasGroups: boolean;
  /** Whether its atoms are terms, such as on(a,2). */
  readonly hasTerms: boolean;
  /** Whether its statements are constraints, so that a set of them can conflict. */
  readonly hasConflicts: boolean;
  /** Whether its models are answer sets. */
  readonly isProgram: boolean;
  /** Whether its statements have a place in the text. Those that a grounder has made have none. */
  readonly hasLines: boolean;
}

export type ResultKind = "model" | "mcs" | "mus" | "strategy" | "explanation" | "diagnosis" | "conflict-set" | "cutset";

/** A statement as it is for one binding of its variables. */
export interface Instance {
  /** "x = opus, y = 3". Empty if the statement has quantifiers only within. */
  readonly binding: string;
  /** Without variables. */
  readonly text: string;
}

export interface SoftInstance {
  readonly line: number;
  readonly binding: string;
}

/** A bound variable, or what `let` names. */
export interface Name {
  readonly kind: "variable" | "value" | "set";
  readonly name: string;
  /** The value, the members, or those that the variable ranges over. Empty if they depend on another variable. */
  readonly meaning: string;
  /** Its definition, and then its uses. */
  readonly spans: readonly Span[];
  /** Of a variable: the part of its quantifier that binds it, such as `j in i..n`. */
  readonly binder?: Span;
  /** Of a variable: where it can be used, both ends included. In a statement with an error, as far as that was read. */
  readonly scope?: Span;
}

/** A decimal number with all its digits, such as "18446744073709551611" or "0.35". `Number(weight)` rounds it. */
export type Weight = string;

/** The weights and levels of the members. A `Pricing` looks them up and adds them. */
export interface Preferences {
  /** Whether some weight is not 1. */
  readonly weighted: boolean;
  readonly weightsDiffer: boolean;
  /** If set, it is not `weighted`, and each of the weights below is minus the decimal logarithm of a probability. */
  readonly hasProbabilities?: true;
  /** The most that a weight has. */
  readonly decimalPlaces: number;
  /** 0 without a `priority` line. */
  readonly levelCount: number;
  /** By number, less one. */
  readonly softWeights: readonly Weight[];
  /** By index in `atoms`. Empty if no atom is minimised or maximised. */
  readonly atomWeights: readonly Weight[];
  /** Levels count from 1, which matters most. Both are empty without priorities. */
  readonly softLevels: readonly number[];
  readonly atomLevels: readonly number[];
}

/** What is needed to put results into words. */
export interface Summary {
  readonly format: Format;
  readonly traits: FormatTraits;
  readonly kind: ResultKind;
  readonly diagnostics: readonly Diagnostic[];
  /** Set, beside an error, when the input is one of two files that go together: the other one. */
  readonly missing?: "network" | "scenario" | "circuit" | "observations" | null;
  /** The names of the atoms. A run whose results show no atoms leaves this empty. */
  readonly atoms: readonly string[];
  /** The role of each atom. */
  readonly roles: readonly Role[];
  /** The labels of soft formulas, by number. */
  readonly labels: ReadonlyMap<number, string>;
  readonly queries: readonly Span[];
  /** For each query that a `forall` repeats, its formula. */
  readonly queryInstances?: readonly (Instance | null)[];
  /** The soft formulas that a `forall` repeats, by number. */
  readonly softInstances?: ReadonlyMap<number, SoftInstance>;
  /** How many atom occurrences the quantifiers and counts expand to. */
  readonly expansionSize?: number;
  /** Whether that is above `largestExpansion`, so that the lines which have them were checked and then left out. */
  readonly unexpanded?: boolean;
  /** Left out if the problem has no weights and no priorities. */
  readonly preferences?: Preferences;
  /** Of atoms and statements. `softNumbers` is less than `soft` where clauses share a group, and `members` counts P. */
  readonly counts?: Readonly<Record<"atoms" | "hard" | "soft" | "softNumbers" | "members", number>>;
  /** Set for an intervention problem without errors. */
  readonly network?: NetworkOutline;
  /** Set for a circuit without errors. */
  readonly circuit?: CircuitOutline;
  /** Set for a fault tree without errors. */
  readonly tree?: TreeOutline;
  /** With `membersAsSoft`: the index of the first statement that stands for an atom. */
  readonly firstAbsence?: number;
  /** What the option `witnesses` is when it is not given. */
  readonly defaultWitnesses: number;
}

/** A statement that gives a role. One that is repeated has the entries of all its instances. */
export interface RoleLine {
  readonly role: Role;
  readonly span: Span;
  readonly keyword: Span;
  /** With its brackets. */
  readonly weight?: Span;
  /** Each is an atom or a pattern, with the indexes of the atoms that it names. */
  readonly entries: readonly { readonly text: string; readonly span: Span; readonly atoms: readonly number[] }[];
}

export interface PriorityLine {
  readonly span: Span;
  readonly keyword: Span;
  /** Each is an atom, a label or a pattern. Levels count from 1. */
  readonly entries: readonly { readonly text: string; readonly span: Span; readonly level: number }[];
}
