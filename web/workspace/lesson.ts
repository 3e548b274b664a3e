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
}

/** What a student has typed into a task, and picked in it: subsets of the lattice, or one of its choices. */
export interface Draft {
  readonly text: string;
  readonly picked: readonly number[];
}

export interface LessonState {
  readonly source: LessonSource;
  readonly restraint: Restraint;
  /** The index of the open task. Undefined until the lesson has been read. */
  readonly task?: number | undefined;
  readonly picked: readonly number[];
  /** On the text and the picks as they are now. */
  readonly verdict?: Judgement | undefined;
  /** Of the tasks that were left, by index. */
  readonly drafts: Readonly<Record<number, Draft>>;
}
