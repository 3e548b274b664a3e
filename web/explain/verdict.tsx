import {
  formatCount,
  kindOf,
  lossInWords,
  type MissedGoal,
  type Model,
  missedGoalInWords,
  type Theory,
  type Verdict,
} from "circlet";
import type { JSX } from "preact";
import { decisionInWords } from "../repair/decision-bar.tsx";
import { ModelText } from "../results/result-text.tsx";
import { decisions } from "../state/decisions.ts";
import { askAbout, guess } from "../state/guess.ts";
import { type Light, useLight } from "../state/light.ts";
import { pricingOf } from "../state/weights.ts";
import { MemberName, MemberSet, membersOf } from "../ui/member-set.tsx";
import type { Answer } from "../ui/use-answer.ts";
import { useMore } from "../ui/use-more.tsx";
import { type Member, roleOf } from "../workspace/members.ts";
import type { PlacedDecision } from "../workspace/placing.ts";
import { LevelTable } from "./level-table.tsx";
import { Price } from "./price.tsx";
import { StatementList } from "./statement-list.tsx";

const MOST_NECESSITIES = 40;
const MOST_GOALS = 12;

type Of<Type> = { verdict: Extract<Verdict, { type: Type }>; theory: Theory };

/** The values of Z that the engine happened to choose say nothing about a set of dropped formulas. */
function shownMembers(model: Model, theory: Theory): Member[] {
  return membersOf(model, theory).filter(
    (member) => !kindOf(theory).isRepair || typeof member === "number" || roleOf(theory, member) !== "vary",
  );
}

function MissedGoals({
  missed = [],
  theory,
}: {
  missed: readonly MissedGoal[] | undefined;
  theory: Theory;
}): JSX.Element {
  const { shown, more } = useMore(missed, MOST_GOALS);
  return (
    <ul class="formulas" aria-label="Missed goals">
      {shown.map((goal, index) => (
        <li key={index}>{missedGoalInWords(goal, theory).replace(/^in/, "In")}.</li>
      ))}
      {more}
    </ul>
  );
}

function Breaks({ verdict: { statements, missed }, theory }: Of<"breaks">): JSX.Element {
  if (statements.length === 0)
    return (
      <>
        <h3>It does not reach every goal.</h3>
        <MissedGoals missed={missed} theory={theory} />
      </>
    );
  if (theory.kind === "explanation" || !theory.traits.hasLines)
    return (
      <>
        <h3>{kindOf(theory).words.guessFails}</h3>
        <StatementList statements={statements} theory={theory} />
      </>
    );
  return (
    <>
      <h3>
        {kindOf(theory).isRepair ? "It is not enough" : `It is not ${theory.traits.modelNoun}`}: it breaks{" "}
        {statements.length === 1 ? "this line" : "one of these lines"}.
      </h3>
      {statements.length > 1 && <p>These lines cannot all hold, whatever the other atoms are.</p>}
      <StatementList statements={statements} theory={theory} />
    </>
  );
}

function Insufficient({ verdict: { statements }, theory }: Of<"insufficient">): JSX.Element {
  return (
    <>
      <h3>It explains too little.</h3>
      <p>It is consistent with the theory, but this does not follow from the two:</p>
      <StatementList statements={statements} theory={theory} />
    </>
  );
}

function Beaten({ verdict, theory }: Of<"beaten">): JSX.Element {
  const before = shownMembers(verdict.model, theory);
  const after = shownMembers(verdict.smaller, theory);
  const gained = verdict.smaller.atoms.filter((atom) => roleOf(theory, atom) === "maximize" && !before.includes(atom));
  return (
    <>
      <h3>
        {theory.kind === "explanation"
          ? "It has something to spare: a smaller set explains it all, too."
          : `It is not minimal: ${verdict.level || gained.length > 0 ? "another" : "a smaller one"} beats it.`}
      </h3>
      {verdict.level ? (
        <p>{lossInWords(verdict, theory)}</p>
      ) : (
        gained.length > 0 && (
          <p>
            The other also makes <MemberSet members={gained} summary={theory} most={12} /> true, and gives up nothing
            for it.
          </p>
        )
      )}
      <p class="example">
        <span class="muted">size {verdict.model.size}</span>{" "}
        <ModelText
          model={verdict.model}
          members={before}
          theory={theory}
          extraOf={(member) => (after.includes(member) ? "" : "lost")}
        />
        <Price ofVerdict model={verdict.model} />
      </p>
      <p class="example">
        <span class="muted">size {verdict.smaller.size}</span>{" "}
        <ModelText
          model={verdict.smaller}
          members={after}
          theory={theory}
          extraOf={(member) => (before.includes(member) ? "" : "gained")}
        />
        <Price ofVerdict model={verdict.smaller} />{" "}
        <button type="button" class="small" onClick={() => askAbout(after)}>
          Take it as the guess
        </button>
      </p>
      {verdict.level && (
        <LevelTable guess={verdict.model} other={verdict.smaller} decisive={verdict.level} theory={theory} />
      )}
    </>
  );
}

function Minimal({ verdict: { model, necessities }, theory }: Of<"minimal">): JSX.Element {
  const lead = (member: Member) => {
    if (typeof member === "number") return "Keep";
    return roleOf(theory, member) === "maximize" ? "Add" : "Take away";
  };
  const pricing = pricingOf(theory);
  const place = (member: Member) => {
    if (pricing.levelCount < 2) return "";
    const level = pricing.levelOf(member);
    return ` at level ${level}${level < pricing.levelCount ? ", whatever the later levels do" : ""}`;
  };
  return (
    <>
      <h3>{kindOf(theory).words.guessIsMinimal}</h3>
      <p class="example">
        <span class="muted">size {model.size}</span>{" "}
        <ModelText model={model} members={shownMembers(model, theory)} theory={theory} />
        <Price ofVerdict model={model} />
      </p>
      {necessities.length > 0 && theory.roles.includes("fix") && (
        <p class="muted">The fixed atoms stay as they are: only models that agree on them are compared.</p>
      )}
      {necessities.slice(0, MOST_NECESSITIES).map(({ member, statements, missed }) => (
        <div key={member} class="necessity">
          <p>
            {lead(member)} <MemberName member={member} summary={theory} />
            {place(member)}, and{" "}
            {(theory.kind !== "explanation" &&
              theory.traits.hasLines &&
              ["a goal is missed:", "this line fails:"][statements.length]) ||
              kindOf(theory).words.memberIsNeeded}
          </p>
          {statements.length > 0 && <StatementList statements={statements} theory={theory} />}
          {missed && <MissedGoals missed={missed} theory={theory} />}
        </div>
      ))}
      {necessities.length > MOST_NECESSITIES && (
        <p class="muted">The other {formatCount(necessities.length - MOST_NECESSITIES)} members are needed too.</p>
      )}
    </>
  );
}

function VerdictView({ verdict, theory }: { verdict: Verdict; theory: Theory }): JSX.Element {
  const lit: Light =
    verdict.type === "breaks"
      ? { statements: verdict.statements, tone: "conflict" }
      : { members: shownMembers(verdict.model, theory), tone: "choice" };
  // Until the user has guessed, the other sections have the editor.
  useLight(guess.value.size > 0 ? lit : undefined);
  if (verdict.type === "breaks") return <Breaks verdict={verdict} theory={theory} />;
  if (verdict.type === "insufficient") return <Insufficient verdict={verdict} theory={theory} />;
  return verdict.type === "beaten" ? (
    <Beaten verdict={verdict} theory={theory} />
  ) : (
    <Minimal verdict={verdict} theory={theory} />
  );
}

function goesAgainstGuess({ choice, member, inText }: PlacedDecision): boolean {
  const has = [member, `+${member}`, `-${member}`].some((one) => guess.value.get(one));
  return inText && has === (choice === "keep" || choice === "forbid");
}

export function VerdictBox({
  answer: { value: verdict, failure },
  theory,
}: {
  answer: Answer<Verdict>;
  theory: Theory;
}): JSX.Element {
  // Or it would look like a fault in the theory.
  const untouched = guess.value.size === 0 && (verdict?.type === "breaks" || verdict?.type === "insufficient");
  const against =
    guess.value.size > 0 ? decisions.value.filter(goesAgainstGuess).map((one) => decisionInWords(one, theory)) : [];
  return (
    <div id="verdict" class={`verdict ${untouched ? "untouched" : (verdict?.type ?? "")}`} role="status" tabIndex={-1}>
      {untouched && <p>You have not chosen anything yet. As the guess stands:</p>}
      {against.length > 0 && (
        <p class="hint offer">
          This guess goes against your decisions: {against.join(", ")}. What follows takes no account of them.
        </p>
      )}
      {verdict ? <VerdictView verdict={verdict} theory={theory} /> : <p class="muted">{failure ?? "Working…"}</p>}
    </div>
  );
}
