// A row for each kind of result: what it is made of, what it is called and how it is written. Other code asks the row,
// and does not test for the kind.
import type { ResultKind, Summary } from "./types/problem.ts";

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
  /** Set if its soft formulas stand for things with names, such as gates. Files then have the names in its `set`. */
  readonly hasNamedSet?: true;
  /** Whether it is a set of soft formulas to drop. Its varying atoms then only witness that the rest can hold. */
  readonly isRepair: boolean;
  /** What decisions select it by, if by anything. */
  readonly decidedBy?: "soft" | "clamps";
  /** Whether weights and priorities apply. */
  readonly isPriced: boolean;
  /** Whether its problem has formulas, some of which conflict if there is no result. */
  readonly hasFormulas: boolean;
  /** Whether the paper's methods find it, so that a run has steps. */
  readonly hasSteps: boolean;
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
    /** Without a member of a result, before the lines that this concerns. */
    readonly memberIsNeeded: string;
    /** Of a query: "holds in". */
    readonly queryHolds: string;
  };
}

const BRACES: Notation = { open: "{", separator: ", ", close: "}", empty: "{}", spell: (name) => name };

/** A strategy's "-pten" with a real minus sign. */
export const signedNode = (name: string): string => name.replace(/^-/, "−");

const OF_FORMULAS = { isRepair: false, isPriced: true, hasFormulas: true, hasSteps: true, notation: BRACES };
const WORDS_OF_FORMULAS = {
  hasMember: "has it",
  guessFails: "With this guess, these lines cannot all hold:",
  guessIsMinimal: "It is minimal.",
  memberIsNeeded: "these lines cannot all hold:",
  queryHolds: "holds in",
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
  diagnosis: {
    ...OF_FORMULAS,
    madeOf: "soft",
    hasNamedSet: true,
    isRepair: true,
    decidedBy: "soft",
    words: {
      ...WORDS_OF_FORMULAS,
      one: "minimal diagnosis",
      many: "minimal diagnoses",
      none: "No diagnoses: whichever gates are at fault, the observations are impossible.",
      onlyEmpty: "No fault shows: a working circuit explains all that was observed.",
      guessFails: "It explains too little. If the other gates work, these cannot all hold:",
      guessIsMinimal: "It explains what was observed, with no gate to spare.",
    },
  },
  "conflict-set": {
    ...OF_FORMULAS,
    madeOf: "soft",
    hasNamedSet: true,
    isPriced: false,
    words: {
      ...WORDS_OF_FORMULAS,
      one: "minimal conflict set",
      many: "minimal conflict sets",
      none: "No conflict sets: all members can be absent together.",
      onlyEmpty: "There is no model at all, so the one conflict set is empty.",
    },
  },
  cutset: {
    ...OF_FORMULAS,
    madeOf: "names",
    words: {
      ...WORDS_OF_FORMULAS,
      one: "minimal cut set",
      many: "minimal cut sets",
      none: "No cut sets: the top event cannot occur.",
      onlyEmpty: "The top event occurs even if no basic event does, so the one cut set is empty.",
      guessFails: "It is no cut set. With just these events, the top event does not occur:",
      guessIsMinimal: "It causes the top event, with no event to spare.",
    },
  },
  strategy: {
    madeOf: "names",
    isRepair: false,
    decidedBy: "clamps",
    isPriced: true,
    hasFormulas: false,
    hasSteps: true,
    notation: { open: "", separator: " ", close: "", empty: "(nothing)", spell: signedNode },
    words: {
      ...WORDS_OF_FORMULAS,
      one: "minimal strategy",
      many: "minimal strategies",
      none: "No strategies: no intervention reaches every goal.",
      onlyEmpty: "No intervention is needed: the goals hold already.",
      hasMember: "has that clamp",
      guessFails: "It does not reach every goal.",
      guessIsMinimal: "It reaches every goal, and is minimal.",
    },
  },
  explanation: {
    ...OF_FORMULAS,
    madeOf: "names",
    hasSteps: false,
    words: {
      one: "explanation",
      many: "explanations",
      none: "No explanations: no consistent set of abducibles entails what is observed.",
      onlyEmpty: "Nothing needs explaining: what is observed follows from the theory alone.",
      hasMember: "has it",
      guessFails: "It is inconsistent. With these assumptions, these lines cannot all hold:",
      guessIsMinimal: "It explains what is observed, with nothing to spare.",
      memberIsNeeded: "this no longer follows:",
      queryHolds: "follows from",
    },
  },
};

const ofAnswerSets = (adjective: string): KindTraits => ({
  ...RESULT_KINDS.model,
  words: {
    ...WORDS_OF_FORMULAS,
    one: `${adjective}answer set`,
    many: `${adjective}answer sets`,
    none: "No answer sets: the program has no stable model.",
    guessFails: "It is no answer set. With this guess, these cannot all hold:",
    guessIsMinimal: `It is ${adjective ? `a ${adjective}` : "an "}answer set.`,
    memberIsNeeded: "these cannot all hold:",
  },
});
const ANSWER_SETS = ofAnswerSets("");
const MINIMAL_ANSWER_SETS = ofAnswerSets("minimal ");

/** A kind, or a summary. That also knows whether its models are answer sets. */
export type Kind = ResultKind | (Pick<Summary, "kind"> & Partial<Pick<Summary, "traits" | "counts">>);

/** The row for the results of a summary. */
export function kindOf(subject: Kind): KindTraits {
  if (typeof subject === "string") return RESULT_KINDS[subject];
  if (subject.kind !== "model" || !subject.traits?.isProgram) return RESULT_KINDS[subject.kind];
  return subject.counts?.members ? MINIMAL_ANSWER_SETS : ANSWER_SETS;
}
