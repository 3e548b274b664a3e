import {
  type ConflictReading,
  conflictLeadInWords,
  inferencesInWords,
  placeInWords,
  softName,
  type Theory,
} from "circlet";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { jumpTo } from "../editor/marks.ts";
import { decide } from "../state/decisions.ts";
import { circlet, failureInWords } from "../state/engine.ts";
import { useLight } from "../state/light.ts";
import { notify } from "../state/notices.ts";
import { tab } from "../state/view.ts";
import { focusDecisions } from "../ui/decision-choice.tsx";
import { saveVariant } from "../ui/download.ts";
import { Icon } from "../ui/icon.tsx";
import { repairWordsOf } from "../ui/repair-words.ts";
import { useAnswer } from "../ui/use-answer.ts";
import { useMore } from "../ui/use-more.tsx";
import { clipped } from "../workspace/clipped.ts";
import type { Work } from "../workspace/files.ts";
import { inputOf } from "../workspace/files.ts";
import { softNoun } from "../workspace/members.ts";
import type { WantedConflict } from "../workspace/workspace.ts";

const AT_A_TIME = 100;
const LONGEST_TEXT = 300;

/** Going from member to member, each takes the place of the last. */
function showRepairsThrough(member: number, conflict: readonly number[]): void {
  decide(member, "drop", (other) => other.choice === "drop" && conflict.includes(other.member as number));
  tab.value = "results";
  focusDecisions();
}

function Steps({
  conflict,
  theory,
  through,
}: {
  conflict: ConflictReading;
  theory: Theory;
  through: number | undefined;
}): JSX.Element {
  const steps = useMemo(() => inferencesInWords(conflict, theory), [conflict]);
  const { shown, more } = useMore(steps, AT_A_TIME, "p");
  const action = `${repairWordsOf(theory).drop} it, and see ${repairWordsOf(theory).many}`;
  const members = useMemo(() => new Set(conflict.set), [conflict]);
  return (
    <>
      <ol class="inferences">
        {shown.map(({ statement, formula, outcome, fails, opening, inCase }, index) => {
          const { kind, number, span } = theory.statement(statement);
          const isMember = kind === "soft" && members.has(number);
          const place = placeInWords(span.line, theory.instance(statement)?.binding);
          const numbered = isMember && theory.format !== "theory" && theory.firstAbsence === undefined;
          const written =
            theory.format === "theory" || theory.circuit || theory.firstAbsence !== undefined
              ? formula
              : theory.textAt(span).replace(/\s+/g, " ");
          return (
            <li key={index} class={`${isMember && number === through ? "through" : ""} ${inCase ? "in-case" : ""}`}>
              {opening && <p class="opening">{opening}</p>}
              <button
                type="button"
                class="link inference-name"
                title={`Go to ${place}`}
                onClick={() => jumpTo(span, theory.circuit?.file)}
              >
                {numbered ? `${softNoun(theory)} ${theory.circuit ? softName(number, theory) : number}` : place}
              </button>
              <span class="inference">
                <code>{clipped(formula, LONGEST_TEXT)}</code>{" "}
                <span class={fails ? "contradiction" : "muted"}>{clipped(outcome, LONGEST_TEXT)}</span>
                {written !== formula && (
                  <span class="written">
                    {numbered && `${place}: `}
                    <code>{clipped(written, LONGEST_TEXT)}</code>
                  </span>
                )}
              </span>
              {theory.firstAbsence !== undefined ? (
                <span class="hint">{isMember && "supposed"}</span>
              ) : isMember ? (
                <button
                  type="button"
                  class="small"
                  aria-label={`${softName(number, theory)}: ${action}`}
                  onClick={() => showRepairsThrough(number, conflict.set)}
                >
                  {action}
                </button>
              ) : (
                <span class="hint">{!theory.circuit && "hard"}</span>
              )}
            </li>
          );
        })}
      </ol>
      {more}
    </>
  );
}

/** One conflict, step by step. Nothing is shown where nothing conflicts. */
export function ConflictReader({
  work,
  theory,
  wanted,
}: {
  work: Work;
  theory: Theory;
  wanted: WantedConflict;
}): JSX.Element | null {
  const { among, without, through } = wanted;
  const card = useRef<HTMLElement>(null);
  const { value: conflict, failure } = useAnswer(
    (signal) => circlet.readConflict(inputOf(work), { among, without, signal, hard: work.hard }),
    [wanted],
  );
  const statements = useMemo(() => [...new Set(conflict?.steps.map(({ statement }) => statement))], [conflict]);
  const asked = wanted.arriving || among !== undefined;
  useLight(
    conflict && asked
      ? {
          statements: statements.filter((index) => index < (theory.firstAbsence ?? Number.POSITIVE_INFINITY)),
          tone: "conflict",
        }
      : undefined,
  );
  useLayoutEffect(() => {
    if (!wanted.arriving) return;
    card.current?.focus({ preventScroll: true });
    card.current?.scrollIntoView({ block: "start" });
  }, [wanted, conflict]);
  if (conflict === null && !wanted.arriving) return null;

  const save = () =>
    circlet.excerpt(inputOf(work), statements).then(
      (text) => saveVariant("conflict", text),
      (error) => notify({ topic: "file", tone: "problem", text: failureInWords(error) }),
    );
  const none =
    through === undefined
      ? "The formulas can hold together."
      : `Keeping ${softName(through, theory)} conflicts with no other formula, only with the values of the fixed or minimised atoms in that result. “Why is it minimal?” shows how.`;
  return (
    <section ref={card} class="card reader" aria-label="Read a conflict" tabIndex={-1}>
      <div class="card-head">
        <h2>Read a conflict</h2>
        {conflict && theory.traits.isWritten && !work.membersAsSoft && (
          <button type="button" class="small" onClick={save}>
            <Icon name="download" /> Download this conflict
          </button>
        )}
      </div>
      {conflict ? (
        <>
          <p>
            {through !== undefined &&
              `The ${repairWordsOf(theory).one} ${repairWordsOf(theory).drops} ${softNoun(theory)} ${softName(through, theory)} to resolve this conflict. `}
            {conflictLeadInWords(conflict)}
          </p>
          {!theory.circuit && theory.atoms.some((atom) => /^\d/.test(atom)) && (
            <p class="hint">x7 is the file's variable 7. ¬ is not, ∧ is and, ∨ is or, and → is implies.</p>
          )}
          <Steps key={conflict} conflict={conflict} theory={theory} through={through} />
        </>
      ) : (
        <p class="muted">{conflict === null ? none : (failure ?? "Looking for a small one…")}</p>
      )}
    </section>
  );
}
