// A row for each kind of result: what it is made of, what it is called and how it is written. Other code asks the row,
// and does not test for the kind.
import type { ResultKind } from "./types/problem.ts";

/** How the members of a result are written on a line. */
export interface Notation {
  readonly open: string;
  readonly separator: string;
  readonly close: string;
  readonly empty: string;
  spell(name: string): string;
}

export interface KindTraits {
  /**
   * `atoms`: it is a model, and is given by its true atoms. `soft`: it is a set of soft formulas, in `set`, and maybe
   * has atoms too. `names`: it is a set of other things, whose names are in `atoms`; files call them its `set`.
   */
  readonly madeOf: "atoms" | "soft" | "names";
  /** Whether it is a set of soft formulas to drop. Its varying atoms then only witness that the rest can hold. */
  readonly isRepair: boolean;
  /** What decisions select it by, if by anything. */
  readonly decidedBy?: "soft" | "clamps";
  /** Whether weights and priorities apply. */
  readonly isPriced: boolean;
  /** Whether its problem has formulas, some of which conflict if there is no result. */
  readonly hasFormulas: boolean;
  readonly notation: Notation;
  readonly words: {
    readonly one: string;
    readonly many: string;
    /** The everyday name, where `one` is the field's. */
    readonly plain?: string;
    /** A complete list has no result. */
    readonly none: string;
    /** Its only result is the empty set. */
    readonly onlyEmpty?: string;
    /** What a result does with a member: "Every minimal repair drops it." */
    readonly hasMember: string;
    /** A guess is no result, before the lines that it breaks. */
    readonly guessFails: string;
    readonly guessIsMinimal: string;
  };
}

const BRACES: Notation = { open: "{", separator: ", ", close: "}", empty: "{}", spell: (name) => name };

/** A strategy's "-pten" with a real minus sign. */
export const signedNode = (name: string): string => name.replace(/^-/, "−");

const OF_FORMULAS = { isRepair: false, isPriced: true, hasFormulas: true, notation: BRACES };
const WORDS_OF_FORMULAS = {
  hasMember: "has it",
  guessFails: "With this guess, these lines cannot all hold:",
  guessIsMinimal: "It is minimal.",
};

export const RESULT_KINDS: Readonly<Record<ResultKind, KindTraits>> = {
  model: {
    ...OF_FORMULAS,
    madeOf: "atoms",
    words: {
      ...WORDS_OF_FORMULAS,
      one: "minimal model",
      many: "minimal models",
      none: "No models: the theory is unsatisfiable.",
    },
  },
  mcs: {
    ...OF_FORMULAS,
    madeOf: "soft",
    isRepair: true,
    decidedBy: "soft",
    words: {
      ...WORDS_OF_FORMULAS,
      one: "minimal correction subset",
      many: "minimal correction subsets",
      plain: "minimal repair",
      none: "No correction subsets: the hard formulas conflict, whatever is dropped.",
      onlyEmpty: "Already consistent: nothing needs to be dropped, so the one correction subset is empty.",
      hasMember: "drops it",
    },
  },
  mus: {
    ...OF_FORMULAS,
    madeOf: "soft",
    isPriced: false,
    words: {
      ...WORDS_OF_FORMULAS,
      one: "minimal unsatisfiable subset",
      many: "minimal unsatisfiable subsets",
      none: "No conflicts: the formulas are consistent.",
      onlyEmpty: "The hard formulas conflict by themselves, so the one unsatisfiable subset is empty.",
    },
  },
  strategy: {
    madeOf: "names",
    isRepair: false,
    decidedBy: "clamps",
    isPriced: true,
    hasFormulas: false,
    notation: { open: "", separator: " ", close: "", empty: "(nothing)", spell: signedNode },
    words: {
      one: "minimal strategy",
      many: "minimal strategies",
      none: "No strategies: no intervention reaches every goal.",
      onlyEmpty: "No intervention is needed: the goals hold already.",
      hasMember: "has that clamp",
      guessFails: "It does not reach every goal.",
      guessIsMinimal: "It reaches every goal, and is minimal.",
    },
  },
};

/** The row for the results of a summary. */
export const kindOf = ({ kind }: { readonly kind: ResultKind }): KindTraits => RESULT_KINDS[kind];
