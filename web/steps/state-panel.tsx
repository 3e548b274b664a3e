import {
  type BlockStep,
  blockingClauseText,
  formatCount,
  levelClauseTexts,
  literalText,
  type Summary,
  type WitnessStep,
} from "circlet";
import type { JSX } from "preact";
import { workspace } from "../state/work.ts";
import { MemberSet, membersOf } from "../ui/member-set.tsx";
import { useReading } from "../ui/use-reading.ts";
import { softText } from "../workspace/members.ts";
import type { Method } from "./methods/method.ts";
import type { Replay } from "./replay.ts";
import type { Selector } from "./selectors.ts";
import { Entry, formula, Latest, MOST_ITEMS } from "./state-entries.tsx";

function Stack({ step }: { step: WitnessStep }): JSX.Element {
  if (step.stack.length === 0) return <span class="muted">empty</span>;
  return (
    <ol class="stack">
      {step.stack.slice(-4 * MOST_ITEMS).map((entry) => (
        <li key={entry.name} class={entry.flipped ? "flipped" : ""}>
          <code>{literalText(entry)}</code>
          {entry.flipped && " flipped"}
        </li>
      ))}
    </ol>
  );
}

function Selectors({ selectors }: { selectors: readonly Selector[] }): JSX.Element {
  const theory = useReading(workspace.value).value;
  return (
    <ul>
      {selectors.slice(0, MOST_ITEMS).map(({ name, number, place }) => (
        <li key={name}>
          <span class="member role minimize">{name}</span>: {place}
          {theory && (
            <>
              : <code>{softText(theory, number)}</code>
            </>
          )}
        </li>
      ))}
      {selectors.length > MOST_ITEMS && <li class="muted">and {formatCount(selectors.length - MOST_ITEMS)} more</li>}
    </ul>
  );
}

interface StatePanelProps {
  state: Replay;
  method: Method;
  summary: Summary;
  selectors: readonly Selector[];
}

export function StatePanel({ state, method, summary, selectors }: StatePanelProps): JSX.Element {
  const { frame, start, blocks, results, waiting } = state;
  const reported = frame.kind === "report" || frame.kind === "release" ? frame.results : [];
  const clausesOf = (step: BlockStep) => [blockingClauseText(step), ...levelClauseTexts(step)];
  return (
    <section class="card" aria-label="State">
      <h2>State</h2>
      <dl class="state">
        <method.Entries state={state} />
        {selectors.length > 0 && (
          <Entry label="Drops">
            <Selectors selectors={selectors} />
          </Entry>
        )}
        {frame.kind === "witness" && (
          <Entry label="Stack" changed>
            <Stack step={frame.step} />
          </Entry>
        )}
        <Entry label="Blocking" changed={frame.kind === "block"}>
          <Latest
            start={start}
            items={blocks.flatMap(clausesOf)}
            fresh={frame.kind === "block" ? clausesOf(frame.step).length : 0}
            draw={formula}
          />
        </Entry>
        {waiting > 0 && <Entry label="Waiting">{waiting === 1 ? "1 model" : `${formatCount(waiting)} models`}</Entry>}
        <Entry label="Results" changed={reported.length > 0}>
          <Latest
            start={start}
            items={results}
            fresh={reported.length}
            draw={(result) => (
              <>
                <MemberSet members={membersOf(result, summary)} summary={summary} most={2 * MOST_ITEMS} />
                {start.weights && <span class="weight"> weight {result.weight}</span>}
              </>
            )}
          />
        </Entry>
      </dl>
    </section>
  );
}
