// Which member a decision is about, in the text as it is now. Edits renumber soft formulas, so those go by signature.
import type { Decisions, Theory } from "circlet";
import { statementsOf } from "../workspace/members.ts";
import type { Decision } from "./work.ts";

const LONGEST_SIGNATURE = 200;

export interface PlacedDecision extends Decision {
  /** False while the text does not have its member. It then has no effect, until an edit brings that back. */
  readonly inText: boolean;
}

/** Stored with links and saved work, so it must stay as it is: a group's number, else a label, else the text. */
export function signatureOf(theory: Theory, number: number): string | undefined {
  const [index] = statementsOf(theory, number);
  if (index === undefined) return undefined;
  if (theory.format === "gcnf") return `{${number}}`;
  const instance = theory.instance(index);
  const name = theory.labels.get(number) ?? instance?.text ?? theory.textAt(theory.statement(index).span);
  return `${name.replace(/\s+/g, " ").slice(0, LONGEST_SIGNATURE)}${instance?.binding ? `, with ${instance.binding}` : ""}`;
}

/** Of equal formulas, the one nearest to its old place. */
function numberNow(theory: Theory, number: number, signature: string | undefined): number | undefined {
  const count = theory.counts?.softNumbers ?? 0;
  const farthest = theory.format === "gcnf" ? 0 : count;
  const start = theory.format === "gcnf" ? number : Math.min(number, count);
  for (let distance = 0; distance <= farthest; distance++) {
    const found = [start + distance, start - distance].find(
      (near) => near > 0 && signatureOf(theory, near) === signature,
    );
    if (found !== undefined) return found;
  }
  return undefined;
}

export function placeDecision(decision: Decision, theory: Theory): PlacedDecision {
  const { member, signature, choice } = decision;
  if (typeof member === "string") {
    const names = [...(choice === "forbid" ? [member] : []), ...(/^[+-]/.test(member) ? [member.slice(1)] : [])];
    return { ...decision, inText: names.some((name) => theory.network?.nodes.includes(name)) };
  }
  const number = numberNow(theory, member, signature);
  return { ...decision, member: number ?? member, inText: number !== undefined };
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
