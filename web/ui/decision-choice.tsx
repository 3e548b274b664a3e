import { choiceInWords, type Summary } from "circlet";
import type { JSX } from "preact";
import { choiceOn, decide } from "../state/decisions.ts";
import { canMark } from "../state/marks.ts";
import type { Decision } from "../workspace/marks.ts";
import { type Member, softNoun, softTitle } from "../workspace/members.ts";
import { Choice } from "./choice.tsx";

const OF_FORMULA = [
  { value: "keep", text: "keep", class: "keep" },
  { value: undefined, text: "undecided", class: "undecided" },
  { value: "drop", text: "drop", class: "drop" },
] as const;
const OF_CLAMP = [
  { value: "forbid", text: "forbid", class: "drop" },
  { value: undefined, text: "undecided", class: "undecided" },
  { value: "require", text: "require", class: "keep" },
] as const;

/** For a control that the new results will take away, and its focus with it. */
export const focusDecisions = (): number => requestAnimationFrame(() => document.getElementById("decisions")?.focus());

interface DecisionChoiceProps {
  member: Member;
  summary: Summary;
  onDecided?(): void;
}

export function DecisionChoice({ member, summary, onDecided }: DecisionChoiceProps): JSX.Element {
  const soft = typeof member === "number";
  return (
    <Choice<Decision<Member>["choice"] | undefined>
      label={`Decision on ${soft ? `${softNoun(summary)} ${softTitle(summary, member)}` : member}`}
      options={
        soft
          ? OF_FORMULA.map((option) => ({
              ...option,
              text: option.value ? choiceInWords(option.value, summary) : option.text,
            }))
          : OF_CLAMP
      }
      value={choiceOn(member)}
      disabled={!canMark.value}
      onChange={(choice) => {
        decide(member, choice);
        onDecided?.();
      }}
    />
  );
}
