// The user's choice among the results is kept in the workspace, so it outlasts the tab, the run and a reload.
import { kindOf, type Result, softName } from "circlet";
import { mark, placed } from "../state/marks.ts";
import { files } from "../state/work.ts";
import type { Chosen } from "../workspace/marks.ts";
import type { Member } from "../workspace/members.ts";
import type { LiveRun } from "./live-run.ts";

/** The formulas that a result drops. Of interchangeable ones, that is the one which was chosen, or else the first. */
export function picksIn({ set, choices }: Result, chosen: Chosen<Member> | undefined): readonly number[] {
  const wanted = new Set(chosen?.members);
  return choices?.map((choice) => choice.find((number) => wanted.has(number)) ?? (choice[0] as number)) ?? set;
}

/** The numbers in results of older text name other formulas now. */
const isOfPresentText = ({ work }: LiveRun): boolean => work.files === files.peek();

export function chooseResult(
  run: LiveRun,
  result: Result,
  asWitness: boolean,
  picks = picksIn(result, placed.peek().chosen),
): void {
  const { summary } = run.state.peek();
  if (!summary || !isOfPresentText(run)) return;
  const set = kindOf(summary).madeOf === "atoms" ? picks.map((number) => softName(number, summary)) : picks;
  mark(({ subjectOf }) => ({ chosen: { members: [...set, ...result.atoms].map(subjectOf), asWitness } }));
}

export function filterResults(run: LiveRun, member: Member | undefined): void {
  if (isOfPresentText(run)) mark(({ subjectOf }) => ({ filter: member === undefined ? member : subjectOf(member) }));
}
