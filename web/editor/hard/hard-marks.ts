// Keeps the clauses that were made hard the same clauses, however the text is edited. An edit takes the numbers out
// of the work and moves the marks' anchors; the next reading without errors puts numbers back.
import { computed, effect, signal, untracked } from "@preact/signals";
import type { Theory } from "circlet";
import { circlet, failureInWords } from "../../state/engine.ts";
import { notify } from "../../state/notices.ts";
import { theory } from "../../state/reading.ts";
import { activeText, opened, setText, type Work, work } from "../../state/work.ts";
import { type Anchor, isInText, moveAnchor } from "../../workspace/anchors.ts";
import { type Change, completeEdits, type Edit } from "../../workspace/change.ts";
import { inputOf } from "../../workspace/files.ts";
import { statementsOf } from "../../workspace/members.ts";
import { Numbering, type PlacedMark } from "../../workspace/numbering.ts";
import { MarkHistory } from "./mark-history.ts";

interface Mark extends Omit<PlacedMark, "anchors"> {
  readonly id: symbol;
  readonly anchors: readonly Anchor[];
}

/** Marks without a clause stay, in case it comes back. Undefined until the numbers of opened work are anchored. */
const marks = signal<readonly Mark[] | undefined>([]);
/** What was typed before that. */
let backlog: Change[] = [];
let history = new MarkHistory<readonly Mark[]>();

/** The marks' numbers in the latest reading, even one with errors. For showing, and never for a run. */
export const shownHard = signal<readonly number[]>([]);

/** Whether a number in the latest reading is sure to name the clause that the user sees. */
export const canMark = computed(() => marks.value !== undefined && theory.value?.hasErrors === false);

const newMark = (mark: PlacedMark): Mark => ({ ...mark, id: Symbol() });
const placed = ({ anchors, group }: Mark): PlacedMark => ({ anchors: anchors.filter(isInText), group });
const numberingOf = (reading: Theory, { files }: Work) => new Numbering(reading, files[0].text);

function follow(current: readonly Mark[], change: Change & { undoOrRedo?: boolean }): Mark[] {
  const earlier = change.undoOrRedo ? history.recall(change.after) : undefined;
  history.remember(change.before, current);
  return current.map(
    (mark) =>
      earlier?.find(({ id }) => id === mark.id) ?? {
        ...mark,
        anchors: mark.anchors.map((anchor) => moveAnchor(anchor, change)),
      },
  );
}

/** How both editors change the text. */
export function editText(after: string, edits: readonly Edit[], undoOrRedo: boolean): void {
  const before = activeText.peek();
  const current = marks.peek();
  if (after === before || current?.length === 0) {
    setText(after);
    return;
  }
  const change = {
    before,
    after,
    undoOrRedo,
    edits: completeEdits(before, after, edits),
  };
  const moved = current && follow(current, change);
  if (!moved) backlog.push(change);
  // The text first: the moved marks must never meet the reading of the old text.
  setText(after, moved?.map(placed).filter(({ anchors }) => anchors.length > 0) ?? []);
  marks.value = moved;
}

export function setHard(number: number, hard: boolean): void {
  if (!canMark.peek()) return;
  const numbering = numberingOf(theory.peek() as Theory, work.peek());
  const others = (marks.peek() ?? []).filter((mark) => numbering.numberOf(placed(mark)) !== number);
  marks.value = hard ? [...others, newMark(numbering.markOf(number))] : others;
}

export function clearHard(): void {
  marks.value = [];
}

/** Below an error, the reader may have miscounted the clauses. */
function trustedNumbers(hard: readonly number[], reading: Theory): readonly number[] {
  const errorLine = reading.diagnostics.find(({ severity }) => severity === "error")?.span.line;
  if (errorLine === undefined || reading.format === "gcnf") return hard;
  const isAbove = (index: number) => reading.statement(index).span.endLine < errorLine;
  const trusted = hard.filter((number) => statementsOf(reading, number).some(isAbove));
  const doubtful = hard.filter((number) => !trusted.includes(number));
  if (doubtful.length > 0) {
    const text = `An error in the text leaves open which clauses these numbers mean, so mark them hard again: ${doubtful.join(", ")}.`;
    notify({ topic: "file", tone: "problem", text });
  }
  return trusted;
}

async function anchorOpenedWork(present: Theory): Promise<void> {
  const source = opened.peek();
  const reading = work.peek().files === source.work.files ? present : await circlet.read(inputOf(source.work));
  if (opened.peek() !== source || marks.peek()) return;
  const numbering = numberingOf(reading, source.work);
  const anchored = trustedNumbers(source.work.hard, reading).map((number) => newMark(numbering.markOf(number)));
  marks.value = backlog.splice(0).reduce(follow, anchored);
}

function renumber(current: readonly Mark[], reading: Theory): void {
  const { hard, unnumbered, ...rest } = work.peek();
  const numbering = current.length > 0 ? numberingOf(reading, work.peek()) : undefined;
  const numbers = current.map((mark) => numbering?.numberOf(placed(mark)));
  const found = [...new Set(numbers.filter((number) => number !== undefined))];
  shownHard.value = found;
  if (reading.hasErrors) return;
  if (unnumbered || found.join() !== hard.join()) work.value = { ...rest, hard: found };
  if (!numbering || reading.format !== "gcnf") return;
  // A group's mark takes in the clauses that have joined it. A clause's does not: while a new clause is being typed
  // above it, the two are read as one.
  const regrouped = current.map((mark, index) =>
    numbers[index] === undefined ? mark : { ...mark, ...numbering.markOf(numbers[index]) },
  );
  if (JSON.stringify(regrouped) !== JSON.stringify(current)) marks.value = regrouped;
}

export function keepHardMarks(): void {
  let source = opened.peek();
  effect(() => {
    if (opened.value !== source) {
      source = opened.value;
      backlog = [];
      history = new MarkHistory();
      shownHard.value = [];
      marks.value = source.work.hard.length > 0 ? undefined : (source.work.unnumbered ?? []).map(newMark);
    }
    const current = marks.value;
    const reading = theory.value;
    if (!reading) return;
    untracked(() => {
      if (current) renumber(current, reading);
      else
        anchorOpenedWork(reading).catch((error) =>
          notify({ topic: "engine", tone: "problem", text: failureInWords(error) }),
        );
    });
  });
}
