// The lesson or exercise in hand, as far as the workspace holds it. The code that reads lessons is loaded on demand.

/** The number of a lesson of the course, or the content of a lesson file or an exercise, which is yet to be checked. */
export type LessonSource = { readonly number: number } | { readonly content: unknown };

/** What a task holds back until it is solved. */
export interface Restraint {
  readonly hidesResults: boolean;
  readonly locksText: boolean;
  /** Whether the roles are what the task is about. */
  readonly showsRoles: boolean;
  /** Whether the steps are shown all the same. */
  readonly showsSteps: boolean;
}

export interface Judgement {
  readonly right: boolean;
  readonly words: string;
  /** For a wrong answer to a question about the future, where "not yet" would mislead. */
  readonly final?: boolean;
  /** The answer cannot be read, or breaks a rule of the task. That is said even where verdicts are switched off. */
  readonly malformed?: boolean;
  /** Verdicts are switched off, so `right` says nothing. */
  readonly withheld?: boolean;
}

/** What a student has said in a task. Each kind of task has one of these. */
export interface Answer {
  /** The theory, as it was edited. */
  readonly text?: string;
  /** Subsets of the lattice, with bit i for the i-th member; or the index of one choice. */
  readonly picked?: readonly number[];
  /** A formula, or a list of sets. */
  readonly typed?: string;
  /** Right answers to the stepper's questions, each under its step and its place there: "3 0". */
  readonly predictions?: Readonly<Record<string, readonly string[]>>;
}

export interface LessonState {
  readonly source: LessonSource;
  readonly restraint: Restraint;
  /** The index of the open task. Undefined until the lesson has been read. */
  readonly task?: number | undefined;
  readonly picked: readonly number[];
  readonly typed?: string | undefined;
  /** On the text and the picks as they are now. */
  readonly verdict?: Judgement | undefined;
  /** Of the tasks that were left, by index. */
  readonly drafts: Readonly<Record<number, Answer>>;
}
