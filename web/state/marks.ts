// Joins the workspace's marks to the engine's reading of its text.
import { computed, effect, untracked } from "@preact/signals";
import type { Theory } from "circlet";
import { inputOf, type Work } from "../workspace/files.ts";
import type { Action } from "../workspace/history.ts";
import { type Marks, membersIn } from "../workspace/marks.ts";
import type { Member } from "../workspace/members.ts";
import { numberingOf } from "../workspace/numbering.ts";
import { NOTHING_PLACED, type Placed, place } from "../workspace/placing.ts";
import { isBareNumber, type Subject } from "../workspace/subjects.ts";
import { anchorNumbers, settle } from "../workspace/workspace.ts";
import { circlet, failureInWords } from "./engine.ts";
import { notify } from "./notices.ts";
import { theory } from "./reading.ts";
import { stable } from "./stable.ts";
import { files, opened, update, workspace } from "./work.ts";

const marks = computed(() => workspace.value.marks);
const backlog = computed(() => workspace.value.backlog);

/** Undefined while the text is being read. */
const present = computed(() => (theory.value && !backlog.value ? place(marks.value, theory.value) : undefined));

let latest = { opened: opened.peek(), placed: NOTHING_PLACED };

/** With the numbers of the latest reading, which may be of slightly older text. For showing, and never for a run. */
export const placed = computed((): Placed => {
  if (present.value || latest.opened !== opened.value)
    latest = { opened: opened.value, placed: present.value ?? NOTHING_PLACED };
  return latest.placed;
});

/** Whether `placed` is of the text as it is now. */
export const isPlaced = computed(() => present.value !== undefined);

/** Whether a number in the latest reading is sure to name the formula that the user sees. */
export const canMark = computed(() => isPlaced.value && theory.value?.hasErrors === false && !theory.value.unexpanded);

/** The problem, once it has been read in whole and has no errors. */
export const solvableWork = stable(
  (): Work | undefined => (canMark.value ? { files: files.value, hard: placed.value.hard } : undefined),
  (work) => [work.files, work.hard.join()],
);

export interface Marking {
  readonly marks: Marks<Subject>;
  subjectOf(member: Member): Subject;
  memberOf(subject: Subject): Member | undefined;
}

/** Changes some marks, unless the numbers on screen are in doubt. With an action, that is one step to undo. */
export function mark(change: (marking: Marking) => Partial<Marks<Subject>>, action?: Action): void {
  if (!canMark.peek()) return;
  const numbering = numberingOf(theory.peek() as Theory);
  const changed = change({
    marks: marks.peek(),
    subjectOf: (member) => numbering.subjectOf(member),
    memberOf: (subject) => numbering.memberOf(subject),
  });
  update({ marks: { ...marks.peek(), ...changed }, ...(changed.hard && { conflict: undefined }) }, action);
}

export const setHard = (number: number, hard: boolean): void =>
  mark(
    ({ marks, subjectOf, memberOf }) => ({
      hard: [...marks.hard.filter((other) => memberOf(other) !== number), ...(hard ? [subjectOf(number)] : [])],
    }),
    "hard mark",
  );

export const clearHard = (): void => mark(() => ({ hard: [] }), "hard mark");

function anchorWith(reading: Theory): void {
  const { next, doubtful } = anchorNumbers(workspace.peek(), reading);
  update(next);
  if (doubtful.length === 0) return;
  const text = `An error in the text leaves open which clauses these numbers mean, so mark them hard again: ${doubtful.join(", ")}.`;
  notify({ topic: "file", tone: "problem", text });
}

export function keepMarks(): void {
  effect(() => {
    const reading = theory.value;
    const numbered = membersIn(marks.value).some(isBareNumber);
    if (!reading || backlog.value) return;
    untracked(() => {
      if (numbered && !reading.unexpanded) anchorWith(reading);
      const settled = reading.hasErrors ? undefined : settle(workspace.peek(), reading);
      if (settled && settled !== workspace.peek()) update(settled);
    });
  });
  const earlierFiles = computed(() => backlog.value?.files);
  effect(() => {
    if (!earlierFiles.value) return undefined;
    const controller = new AbortController();
    const { signal } = controller;
    circlet.read(inputOf({ files: earlierFiles.value }), { signal }).then(
      (reading) => signal.aborted || anchorWith(reading),
      (error) => signal.aborted || notify({ topic: "engine", tone: "problem", text: failureInWords(error) }),
    );
    return () => controller.abort();
  });
}
