// The open work, as one immutable value: its text, and all that the user has said about it.
import type { Theory } from "circlet";
import type { Change } from "./change.ts";
import { type Files, mapFiles } from "./files.ts";
import type { LessonState } from "./lesson.ts";
import { DEFAULT_LIMITS, type Limits } from "./limits.ts";
import { type Marks, mapMarks, membersIn, NO_MARKS } from "./marks.ts";
import { statementsOf } from "./members.ts";
import { type Naming, suggestedName } from "./naming.ts";
import { numberingOf } from "./numbering.ts";
import { isAnchored, isBareNumber, moveSubject, type Subject } from "./subjects.ts";

export type Origin =
  | { readonly type: "example"; readonly id: string }
  | { readonly type: "saved"; readonly id: string; readonly revision: string }
  | { readonly type: "file" | "link" | "new" | "task" };

/** One object for as long as the same work is open, however that is edited. */
export interface Opened {
  readonly origin: Origin;
  /** As they were then. */
  readonly files: Files;
}

/** The conflict that the Explain tab reads, by the numbers of the present text. */
export interface WantedConflict {
  readonly among?: readonly number[];
  readonly without?: readonly number[];
  /** Set if it is wanted because a repair drops this. */
  readonly through?: number;
  /** Whether the user is sent there from another tab. */
  readonly arriving?: boolean;
}

/** What links and saved work keep. */
export interface Content extends Naming {
  readonly files: Files;
  readonly marks: Marks<Subject>;
  readonly limits: Limits;
  /** Set if the text was edited while some marks were still bare numbers: the text that those are of, and the edits. */
  readonly backlog?: { readonly files: Files; readonly changes: readonly Change[] } | undefined;
}

export interface Workspace extends Content {
  readonly opened: Opened;
  /** New with each change that the user makes to the work. Undefined before the first. */
  readonly edition?: symbol | undefined;
  readonly conflict?: WantedConflict | undefined;
  readonly lesson?: LessonState | undefined;
}

export const workspaceOf = (origin: Origin, content: Pick<Content, "files"> & Partial<Content>): Workspace => ({
  name: content.files[0].name,
  marks: NO_MARKS,
  limits: DEFAULT_LIMITS,
  ...content,
  opened: { origin, files: content.files },
});

/** The one way to change the text. Every mark follows its formula, and what was said of the old text as a whole goes. */
export function edit(workspace: Workspace, change: Change, file = 0): Workspace {
  const { files, marks, backlog, lesson } = workspace;
  if (files[file]?.text !== change.before) throw new RangeError("the change is of another text");
  const next: Workspace = {
    ...workspace,
    files: mapFiles(files, (old, index) => (index === file ? { ...old, text: change.after } : old)),
    conflict: undefined,
    lesson: lesson && { ...lesson, verdict: undefined },
  };
  if (file > 0) return next;
  return {
    ...next,
    marks: mapMarks(marks, (subject) => moveSubject(subject, change)),
    backlog: membersIn(marks).some(isBareNumber)
      ? { files: backlog?.files ?? files, changes: [...(backlog?.changes ?? []), change] }
      : undefined,
  };
}

/** Below an error, the reader may have miscounted the formulas. */
function isDoubtful(number: number, reading: Theory): boolean {
  const errorLine = reading.diagnostics.find(({ severity }) => severity === "error")?.span.line;
  if (errorLine === undefined || reading.traits.hasGroups) return false;
  return !statementsOf(reading, number).some((index) => reading.statement(index).span.endLine < errorLine);
}

/**
 * Anchors the marks that are bare numbers. `reading` is of the backlog's text, or else of the present one. Numbers
 * that an error makes doubtful are left out, and those of hard marks are reported.
 */
export function anchorNumbers(workspace: Workspace, reading: Theory): { next: Workspace; doubtful: number[] } {
  const { marks, backlog } = workspace;
  const numbering = numberingOf(reading);
  const anchored = (subject: Subject) => {
    if (!isBareNumber(subject)) return subject;
    if (isDoubtful(subject.number, reading) || numbering.memberOf(subject) === undefined) return undefined;
    return (backlog?.changes ?? []).reduce(moveSubject, numbering.subjectOf(subject.number));
  };
  return {
    next: { ...workspace, marks: mapMarks(marks, anchored), backlog: undefined },
    doubtful: marks.hard.filter(isBareNumber).flatMap(({ number }) => (isDoubtful(number, reading) ? [number] : [])),
  };
}

/**
 * Takes in what a reading of the present text, without errors, has to add. It gives the same workspace if that is
 * nothing.
 */
export function settle(workspace: Workspace, reading: Theory): Workspace {
  const numbering = numberingOf(reading);
  let changed = false;
  const marks = mapMarks(workspace.marks, (subject) => {
    // A group's mark takes in the clauses that have joined it. A clause's does not: while a new clause is being typed
    // above it, the two are read as one.
    const isFinal = typeof subject === "string" || isBareNumber(subject) || (isAnchored(subject) && !subject.group);
    const member = isFinal || reading.unexpanded ? undefined : numbering.memberOf(subject);
    const fresh = member === undefined ? subject : numbering.subjectOf(member);
    changed ||= fresh !== subject && JSON.stringify(fresh) !== JSON.stringify(subject);
    return fresh;
  });
  const name = suggestedName(workspace, reading);
  return changed || name !== workspace.name
    ? { ...workspace, name, marks: changed ? marks : workspace.marks }
    : workspace;
}
