import {
  type BlockStep,
  blockingClauseText,
  type CoreStep,
  cardinalityText,
  formatCount,
  implicationTexts,
  levelClauseTexts,
  literalText,
  negation,
  type Summary,
  type WitnessStep,
} from "circlet";
import type { ComponentChildren, JSX } from "preact";
import { softText } from "../state/members.ts";
import { work } from "../state/work.ts";
import { MemberSet, membersOf } from "../ui/member-set.tsx";
import { useReading } from "../ui/use-reading.ts";
import { wholeCore } from "./frames.ts";
import { NameSet } from "./names.tsx";
import { meaningOf } from "./narration.ts";
import { isRanked } from "./objective.ts";
import { ObjectiveView } from "./objective-view.tsx";
import { boundInWords } from "./ranked-narration.ts";
import type { Replay } from "./replay.ts";
import type { Selector } from "./selectors.ts";

const MOST_ITEMS = 8;
const LONGEST_FORMULA = 240;

const clipped = (text: string) =>
  text.length > LONGEST_FORMULA ? `${text.slice(0, LONGEST_FORMULA - 40)} … ${text.slice(-36)}` : text;

function Entry({
  label,
  changed = false,
  children,
}: {
  label: string;
  changed?: boolean;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <div class={changed ? "changed" : ""} data-entry={label}>
      <dt>{label}</dt>
      <dd>{children}</dd>
    </div>
  );
}

/** The last few of a list that only grows. */
function Latest<T>({
  items,
  fresh,
  draw,
}: {
  items: readonly T[];
  fresh: number;
  draw(item: T): ComponentChildren;
}): JSX.Element {
  const skipped = Math.max(0, items.length - MOST_ITEMS);
  if (items.length === 0) return <span class="muted">none yet</span>;
  return (
    <ul class="latest">
      {skipped > 0 && <li class="muted">{formatCount(skipped)} earlier, and</li>}
      {items.slice(skipped).map((item, index) => (
        <li key={skipped + index}>{skipped + index >= items.length - fresh ? <ins>{draw(item)}</ins> : draw(item)}</li>
      ))}
    </ul>
  );
}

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
  const theory = useReading(work.value).value;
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

const constraintsOf = (step: CoreStep) =>
  step.fresh.length === 0 ? [] : [cardinalityText(step), implicationTexts(step).join(", ")].filter(Boolean);

interface StatePanelProps {
  state: Replay;
  summary: Summary;
  selectors: readonly Selector[];
}

export function StatePanel({ state, summary, selectors }: StatePanelProps): JSX.Element {
  const { frame, start, objective, standings, bounds, blocks, results, waiting } = state;
  const cores = state.cores.filter((step) => !state.undone.has(step));
  const relaxed = frame.kind === "relax" ? frame.step : undefined;
  const core = frame.kind === "core" || frame.kind === "relax" ? frame.step : undefined;
  const given = core?.costs?.given ?? [];
  const found =
    "step" in frame && (frame.step.type === "core" || frame.step.type === "empty-core") ? frame.step.found : undefined;
  const final = frame.kind === "end" ? [] : core?.core;
  const shrunkTo = core ? wholeCore(core) : final;
  const reported = frame.kind === "report" || frame.kind === "release" ? frame.results : [];
  const clausesOf = (step: BlockStep) => [blockingClauseText(step), ...levelClauseTexts(step)];
  const meanings = cores.flatMap((step) =>
    step.fresh.slice(0, MOST_ITEMS).map((name, index) => ({ name, step, index })),
  );
  const formula = (text: string) => <code>{clipped(text)}</code>;
  return (
    <section class="card" aria-label="State">
      <h2>State</h2>
      <dl class="state">
        <Entry label="O" changed={relaxed !== undefined || frame.kind === "start"}>
          <ObjectiveView state={state} />
        </Entry>
        <Entry label="Assumptions" changed={frame.kind === "solve"}>
          {objective.length > 0 ? formula(objective.map(negation).join(", ")) : <span class="muted">none</span>}
        </Entry>
        {found && found.length !== shrunkTo?.length && (
          <Entry label="Core as found" changed={frame.kind === "found"}>
            <NameSet names={found} start={start} />
          </Entry>
        )}
        {final && (
          <Entry label="Core" changed={!relaxed}>
            <NameSet names={final} start={start} {...(!relaxed && { standings })} />
            {given.length > 0 && (
              <>
                <span class="muted"> given that </span>
                <NameSet names={given} start={start} />
                <span class="muted"> is false</span>
              </>
            )}
          </Entry>
        )}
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
        <Entry label="Lower bound" changed={frame.kind === "core"}>
          {isRanked(start) ? boundInWords(state) : bounds[0]}
        </Entry>
        <Entry label="Constraints" changed={relaxed !== undefined && relaxed.fresh.length > 0}>
          <Latest
            items={cores.flatMap(constraintsOf)}
            fresh={relaxed ? constraintsOf(relaxed).length : 0}
            draw={formula}
          />
        </Entry>
        {meanings.length > 0 && (
          <Entry label="Meaning" changed={relaxed !== undefined && relaxed.fresh.length > 0}>
            <Latest
              items={meanings}
              fresh={0}
              draw={({ name, step, index }) => (
                <>
                  <span class="member role fresh">{name}</span>: {meaningOf(step, index)}
                </>
              )}
            />
          </Entry>
        )}
        <Entry label="Blocking" changed={frame.kind === "block"}>
          <Latest
            items={blocks.flatMap(clausesOf)}
            fresh={frame.kind === "block" ? clausesOf(frame.step).length : 0}
            draw={formula}
          />
        </Entry>
        {waiting > 0 && <Entry label="Waiting">{waiting === 1 ? "1 model" : `${formatCount(waiting)} models`}</Entry>}
        <Entry label="Results" changed={reported.length > 0}>
          <Latest
            items={results}
            fresh={reported.length}
            draw={(result) => (
              <>
                <MemberSet members={membersOf(result, summary)} summary={summary} most={16} />
                {start.weights && <span class="weight"> weight {result.weight}</span>}
              </>
            )}
          />
        </Entry>
      </dl>
    </section>
  );
}
