import { type NetworkOutline, SIGNS_IN_WORDS, type Theory } from "circlet";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { StrategyPicture } from "../networks/strategy-picture.tsx";
import { circlet } from "../state/engine.ts";
import { guess, replaceGuess } from "../state/guess.ts";
import { Choice } from "../ui/choice.tsx";
import { FilterField } from "../ui/filter-field.tsx";
import { MemberSet } from "../ui/member-set.tsx";
import { useAnswer } from "../ui/use-answer.ts";
import { useMore } from "../ui/use-more.tsx";
import type { Work } from "../workspace/files.ts";
import { inputOf } from "../workspace/files.ts";
import { useArrival } from "./use-arrival.ts";
import { VerdictBox } from "./verdict.tsx";

const MOST_SHOWN = 120;
const FEW_NODES = 12;
const SIGNS = [
  { value: "", text: "free", class: "undecided" },
  { value: "+", text: "+ on" },
  { value: "-", text: "− off" },
];

/** A strategy of the user's own: which goals it misses, and what its clamps do on the way. */
export function WhyNotStrategy({
  work,
  theory,
  network,
}: {
  work: Work;
  theory: Theory;
  network: NetworkOutline;
}): JSX.Element {
  useArrival();
  const [filter, setFilter] = useState("");
  const values = guess.value;
  const clamps = [...values.keys()].map(String);
  const answer = useAnswer((signal) => circlet.whyNot(inputOf(work), { trueAtoms: clamps }, { signal }), [values]);
  const nodes = network.candidates.filter((node) => node.toLowerCase().includes(filter.trim().toLowerCase())).sort();
  const { shown, more } = useMore(nodes, MOST_SHOWN);
  const setClamps = (next: readonly string[]) => replaceGuess(next.map((clamp) => [clamp, true]));
  return (
    <section class="card" aria-label="Why, or why not?">
      <div class="card-head">
        <h2>Why, or why not?</h2>
        {network.candidates.length > FEW_NODES && (
          <FilterField label="Filter the guess" placeholder="Find a node" value={filter} onChange={setFilter} />
        )}
        {clamps.length > 0 && (
          <button type="button" class="small" onClick={() => setClamps([])}>
            Clear
          </button>
        )}
      </div>
      <p>Try a strategy of your own, and see whether it reaches the goals.</p>
      <p class="hint">{SIGNS_IN_WORDS}</p>
      <ul class="guess">
        {shown.map((node) => (
          <li key={node}>
            <span class="guess-name">
              <code>{node}</code>
            </span>
            <Choice
              label={`Guess for ${node}`}
              options={SIGNS}
              value={clamps.find((clamp) => clamp.slice(1) === node)?.[0] ?? ""}
              onChange={(sign) =>
                setClamps([...clamps.filter((clamp) => clamp.slice(1) !== node), ...(sign ? [sign + node] : [])])
              }
            />
          </li>
        ))}
        {more}
        {nodes.length === 0 && <li class="muted">No node of that name may be clamped.</li>}
      </ul>
      {clamps.length > 0 && (
        <p>
          Your strategy: <MemberSet members={clamps} summary={theory} />
        </p>
      )}
      <VerdictBox answer={answer} theory={theory} />
      <StrategyPicture work={work} summary={theory} clamps={clamps} />
    </section>
  );
}
