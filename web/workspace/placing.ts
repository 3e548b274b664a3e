// The marks as one reading of the text numbers them. Only these reach the engine and the screen.
import { type Decisions, kindOf, type Theory } from "circlet";
import { type Chosen, type Decision, type Marks, mapMarks } from "./marks.ts";
import { type Member, roleOf } from "./members.ts";
import { numberingOf } from "./numbering.ts";
import { type Subject, subjectInWords } from "./subjects.ts";

export interface PlacedDecision extends Decision<Member> {
  /** False while the text does not have its member, which is then given in words. It has no effect meanwhile. */
  readonly inText: boolean;
}

export interface Placed {
  readonly hard: readonly number[];
  /** One for each decision of the marks, in their order. */
  readonly decisions: readonly PlacedDecision[];
  /** Only the values that have a control on screen. */
  readonly guess: ReadonlyMap<Member, boolean>;
  readonly chosen?: Chosen<Member> | undefined;
  readonly filter?: Member | undefined;
}

export const NOTHING_PLACED: Placed = { hard: [], decisions: [], guess: new Map() };

/** Whether a guess can give it a value. With soft formulas, the varying atoms are beside the point. */
export function isGuessable(member: Member, reading: Theory, hard: readonly number[]): boolean {
  if (typeof member === "number") return !hard.includes(member);
  if (reading.network) return /^[+-]/.test(member) && reading.network.candidates.includes(member.slice(1));
  const role = roleOf(reading, member) ?? "hide";
  return role !== "hide" && (!kindOf(reading).isRepair || role !== "vary");
}

function namesNode(choice: Decision<Member>["choice"], clamp: string, { network }: Theory): boolean {
  const names = [...(choice === "forbid" ? [clamp] : []), ...(/^[+-]/.test(clamp) ? [clamp.slice(1)] : [])];
  return names.some((name) => network?.nodes.includes(name));
}

/** `reading` must be of the text that the marks are anchored in. */
export function place(marks: Marks<Subject>, reading: Theory): Placed {
  const numbering = numberingOf(reading);
  const numbered = mapMarks({ ...marks, decisions: [] }, (subject) => numbering.memberOf(subject));
  const hard = [...new Set(numbered.hard.filter((member) => typeof member === "number"))];
  const { chosen, filter } = numbered;
  return {
    hard,
    decisions: marks.decisions.map(({ choice, member: subject }) => {
      const member = numbering.memberOf(subject);
      const inText = typeof member === "string" ? namesNode(choice, member, reading) : member !== undefined;
      return { choice, member: member ?? subjectInWords(subject, reading.texts[0] ?? ""), inText };
    }),
    guess: new Map(numbered.guess.filter(([member]) => isGuessable(member, reading, hard))),
    chosen,
    filter: typeof filter === "string" && !roleOf(reading, filter) ? undefined : filter,
  };
}

/** As the options of a search. */
export function asOptions(decisions: readonly PlacedDecision[]): Decisions {
  const inText = decisions.filter((decision) => decision.inText);
  return Object.fromEntries(
    [...Map.groupBy(inText, ({ choice }) => choice)].map(([choice, some]) => [
      choice,
      some.map(({ member }) => member),
    ]),
  );
}
