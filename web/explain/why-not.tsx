import type { Guess, Theory } from "circlet";
import { formatCount, kindOf } from "circlet";
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { circlet } from "../state/engine.ts";
import { guess, replaceGuess, setGuess } from "../state/guess.ts";
import { Choice } from "../ui/choice.tsx";
import { FilterField } from "../ui/filter-field.tsx";
import { MemberName } from "../ui/member-set.tsx";
import { standingInWords } from "../ui/preferences.ts";
import { repairWordsOf } from "../ui/repair-words.ts";
import { useAnswer } from "../ui/use-answer.ts";
import type { Work } from "../workspace/files.ts";
import { inputOf } from "../workspace/files.ts";
import { firstSoftNumbers, isMemberRole, type Member, roleOf, softText, softTitle } from "../workspace/members.ts";
import { isGuessable } from "../workspace/placing.ts";
import { useArrival } from "./use-arrival.ts";
import { VerdictBox } from "./verdict.tsx";

const MOST_SHOWN = 30;
const MOST_GUESSED_SHOWN = 300;
const FALSE_OR_TRUE = [
  { value: false, text: "false" },
  { value: true, text: "true" },
];
const OPEN = [{ value: undefined, text: "any" }, ...FALSE_OR_TRUE];
const ASSUMED = [
  { value: false, text: "leave open" },
  { value: true, text: "assume" },
];

function asGuess(values: ReadonlyMap<Member, boolean>): Guess {
  const having = (wanted: boolean) => [...values].flatMap(([member, value]) => (value === wanted ? [member] : []));
  return {
    trueAtoms: having(true).filter((member) => typeof member === "string"),
    falseAtoms: having(false).filter((member) => typeof member === "string"),
    dropped: having(true).filter((member) => typeof member === "number"),
  };
}

/** The first few members that the user can set. */
function settable(theory: Theory, { hard }: Work, filter: string): Member[] {
  const fits = (member: Member, name: string) =>
    name.includes(filter) &&
    (theory.kind !== "explanation" || roleOf(theory, name) === "minimize") &&
    isGuessable(member, theory, hard);
  const { numbers } = firstSoftNumbers(theory, MOST_SHOWN + 1, (_, number) => fits(number, softTitle(theory, number)));
  return [...numbers, ...theory.atoms.filter((name) => fits(name, name)).slice(0, MOST_SHOWN + 1)];
}

function invitationFor(theory: Theory): string {
  const { isRepair, words } = kindOf(theory);
  if (theory.circuit) return "Choose the faulty gates, and see whether that is a minimal diagnosis, and why.";
  if (theory.kind === "cutset")
    return "Choose the events that occur, and see whether that is a minimal cut set, and why.";
  if (isRepair) return "Choose what to drop, and see whether that is a minimal repair, and why.";
  if (theory.kind === "explanation")
    return "Choose what to assume, and see whether that explains what is observed, and why.";
  return `Set the atoms to make a guess, and see whether it is ${/^a/.test(words.one) ? "an" : "a"} ${words.one}, and why.`;
}

export function WhyNot({ work, theory }: { work: Work; theory: Theory }): JSX.Element {
  const [filter, setFilter] = useState("");
  useArrival();
  const values = guess.value;
  const answer = useAnswer(
    (signal) => circlet.whyNot(inputOf(work), asGuess(values), { signal, hard: work.hard }),
    [values],
  );
  const matching = useMemo(() => settable(theory, work, filter.trim()), [filter]);
  const crowded = matching.length > MOST_SHOWN || filter !== "";
  const guessed = crowded ? [...values.keys()] : [];
  const members = [...new Set([...guessed.slice(0, MOST_GUESSED_SHOWN), ...matching.slice(0, MOST_SHOWN)])];
  const optionsOf = (member: Member) => {
    if (typeof member === "number")
      return [
        { value: false, text: repairWordsOf(theory).kept },
        { value: true, text: repairWordsOf(theory).dropped },
      ];
    if (theory.kind === "explanation") return ASSUMED;
    return roleOf(theory, member) === "vary" ? OPEN : FALSE_OR_TRUE;
  };
  return (
    <section class="card" aria-label="Why, or why not?">
      <div class="card-head">
        <h2>Why, or why not?</h2>
        {crowded && (
          <FilterField label="Filter the guess" placeholder="Find others" value={filter} onChange={setFilter} />
        )}
        {values.size > 0 && (
          <button type="button" class="small" onClick={() => replaceGuess([])}>
            Clear
          </button>
        )}
      </div>
      <p>
        {invitationFor(theory)}
        {matching.length > MOST_SHOWN && " Only some are listed: find the others by name."}
        {guessed.length > MOST_GUESSED_SHOWN && ` Your guess sets ${formatCount(guessed.length)} of them.`}
      </p>
      <ul class="guess">
        {members.map((member) => (
          <li key={member}>
            <span class="guess-name">
              <MemberName member={member} summary={theory} />
              {typeof member === "number" && <code>{softText(theory, member)}</code>}
              {theory.preferences && (typeof member === "number" || isMemberRole(roleOf(theory, member))) && (
                <span class="muted">{standingInWords([member], theory)}</span>
              )}
            </span>
            <Choice<boolean | undefined>
              label={`Guess for ${typeof member === "number" ? softTitle(theory, member) : member}`}
              options={optionsOf(member)}
              value={values.get(member) ?? optionsOf(member)[0]?.value}
              onChange={(value) => setGuess(member, value)}
            />
          </li>
        ))}
      </ul>
      <VerdictBox answer={answer} theory={theory} />
    </section>
  );
}
