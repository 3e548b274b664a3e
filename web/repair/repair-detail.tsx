import { choiceInWords, formatCount, formatProbability, type Result, softName, type Theory } from "circlet";
import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { goToConflict } from "../state/conflict-in-view.ts";
import { askAbout } from "../state/guess.ts";
import { pricingOf } from "../state/weights.ts";
import { DecisionChoice, focusDecisions } from "../ui/decision-choice.tsx";
import { repairWordsOf } from "../ui/repair-words.ts";
import { WholeFormula } from "../ui/soft-formulas.tsx";
import { useMore } from "../ui/use-more.tsx";
import type { Work } from "../workspace/files.ts";
import { type Member, softNoun, softText } from "../workspace/members.ts";
import { ApplyDialog } from "./apply-dialog.tsx";

const AT_A_TIME = 100;
const MOST_OFFERED = 500;

interface MemberRowProps {
  choice: readonly number[];
  member: number;
  theory: Theory;
  onPick(member: number): void;
  onConflict(): void;
}

function MemberRow({ choice, member, theory, onPick, onConflict }: MemberRowProps): JSX.Element {
  const pricing = pricingOf(theory);
  const standing = [
    pricing.levelCount > 0 && `level ${pricing.levelOf(member)}`,
    pricing.showsWeight && `weight ${pricing.weightOf(member)}`,
    pricing.showsProbability && `probability ${formatProbability(pricing.probabilityOf(member))}`,
  ];
  return (
    <li>
      <span class="repair-member">
        {choice.length > 1 ? (
          <>
            <span class="hint">any one of {formatCount(choice.length)}:</span>
            <select
              aria-label={`Which of ${choice.length} interchangeable ${softNoun(theory)}s to drop`}
              value={member}
              onChange={(event) => onPick(Number(event.currentTarget.value))}
            >
              {choice.slice(0, MOST_OFFERED).map((number) => (
                <option key={number} value={number}>
                  {softName(number, theory)}: {softText(theory, number).slice(0, 60)}
                </option>
              ))}
            </select>{" "}
          </>
        ) : (
          <WholeFormula number={member} theory={theory} />
        )}{" "}
        <span class="hint">{standing.filter(Boolean).join(", ")}</span>
      </span>
      <span class="repair-actions">
        <button
          type="button"
          class="link"
          aria-label={`${softName(member, theory)}: its conflict`}
          onClick={onConflict}
        >
          its conflict
        </button>
        <DecisionChoice member={member} summary={theory} onDecided={focusDecisions} />
      </span>
    </li>
  );
}

interface RepairDetailProps {
  /** Its set has the pick from each of its choices. */
  result: Result;
  /** Makes it the chosen result, with these picks. */
  onPick(picked: readonly number[]): void;
  /** Those that its row shows. */
  atoms: readonly Member[];
  work: Work;
  theory: Theory;
  children: ComponentChildren;
}

/** What a repair drops, and what can be done with it. Of interchangeable formulas, the user picks one. */
export function RepairDetail({ result, onPick, atoms, work, theory, children }: RepairDetailProps): JSX.Element {
  const picked = result.set;
  const { shown, more } = useMore(picked, AT_A_TIME);
  const [applying, setApplying] = useState(false);
  const noun = softNoun(theory);
  const words = repairWordsOf(theory);
  // The first row chooses itself, and another may take its place while the user is away.
  const keepingChoice = (action: () => void) => () => {
    onPick(picked);
    action();
  };
  return (
    <section class="detail repair" aria-label="The chosen result">
      <div class="toolbar">
        <p class="repair-title">
          {words.drop} {formatCount(picked.length)} {noun}
          {picked.length > 1 && "s"}
          {result.weight && <span class="hint muted"> weight {result.weight}</span>}
        </p>
        {!theory.circuit && (
          <button type="button" class="primary small" onClick={keepingChoice(() => setApplying(true))}>
            Apply…
          </button>
        )}
        <button type="button" class="small" onClick={keepingChoice(() => askAbout([...picked, ...atoms]))}>
          Why is it minimal?
        </button>
      </div>
      <div class="detail-body">
        <ul class="repair-members" aria-label="Dropped">
          {shown.map((member, at) => (
            <MemberRow
              key={result.choices?.[at]?.[0] ?? member}
              choice={result.choices?.[at] ?? [member]}
              member={member}
              theory={theory}
              onPick={(next) => onPick(picked.with(at, next))}
              onConflict={keepingChoice(() => goToConflict({ without: picked.toSpliced(at, 1), through: member }))}
            />
          ))}
          {more}
        </ul>
        {children}
      </div>
      <p class="hint">
        To list only the {words.many} that spare a {noun}, choose “{choiceInWords("keep", theory)}” beside it.
      </p>
      {applying && <ApplyDialog work={work} theory={theory} dropped={picked} onClose={() => setApplying(false)} />}
    </section>
  );
}
